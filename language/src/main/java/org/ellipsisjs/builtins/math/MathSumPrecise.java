package org.ellipsisjs.builtins.math;

import java.math.BigInteger;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-math.sumprecise */
final class MathSumPrecise {
  /** Every finite double is a whole number of units of two to this power. */
  private static final int UNIT_EXPONENT = -1074;

  private static final int FRACTION_BITS = 52;

  private BigInteger units = BigInteger.ZERO;

  /** The sum of the zeros, infinities and NaNs, for which ordinary addition is already exact. */
  private double special = -0.0;

  private MathSumPrecise() {}

  /** https://tc39.es/ecma262/#sec-math.sumprecise */
  @Builtin(owner = Intrinsic.MATH, name = "sumPrecise", length = 1)
  static double sumPrecise(Object receiver, Object items) {
    MathSumPrecise sum = new MathSumPrecise();
    IteratorRecord.getIterator(items).forEach(sum::add);
    return sum.rounded();
  }

  private void add(Object item) {
    if (!Numbers.isNumber(item)) {
      throw Errors.typeError("Iterator value %s is not a number", item);
    }
    double value = Numbers.doubleValue(item);
    if (value == 0 || !Double.isFinite(value)) {
      special += value;
      return;
    }
    special += 0.0;
    int lastPlace = Math.max(Math.getExponent(value) - FRACTION_BITS, UNIT_EXPONENT);
    long significand = (long) Math.scalb(value, -lastPlace);
    units = units.add(BigInteger.valueOf(significand).shiftLeft(lastPlace - UNIT_EXPONENT));
  }

  private double rounded() {
    if (special != 0 || units.signum() == 0) {
      return special;
    }
    // The lowest bit kept records whether anything was dropped, so that there is one rounding.
    int dropped = Math.max(0, units.bitLength() - Long.SIZE);
    BigInteger leading = units.shiftRight(dropped);
    if (units.getLowestSetBit() < dropped) {
      leading = leading.setBit(0);
    }
    return Math.scalb(leading.doubleValue(), dropped + UNIT_EXPONENT);
  }
}
