package org.ellipsisjs.builtins.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.ellipsisjs.builtins.global.UsEnglish;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.BigInts;
import org.ellipsisjs.runtime.number.LargeIntegers;
import org.ellipsisjs.runtime.number.LocaleNumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-bigint-objects */
final class BigIntObjects {
  private static final String INVALID_WIDTH = "Invalid value: not (convertible to) a safe integer";

  private BigIntObjects() {}

  /** https://tc39.es/ecma262/#sec-bigint-constructor-number-value */
  @Builtin(owner = Intrinsic.BIG_INT, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static JsBigInt construct(Object newTarget, Object value) {
    if (newTarget != Undefined.INSTANCE) {
      throw Errors.typeError("BigInt is not a constructor");
    }
    Object primitive = Conversions.toPrimitive(value, Conversions.Hint.NUMBER);
    return Numbers.isNumber(primitive)
        ? numberToBigInt(Numbers.doubleValue(primitive))
        : Conversions.toBigInt(primitive);
  }

  /** https://tc39.es/ecma262/#sec-numbertobigint */
  private static JsBigInt numberToBigInt(double number) {
    if (!Double.isFinite(number) || Math.rint(number) != number) {
      throw Errors.rangeError(
          "The number %s cannot be converted to a BigInt because it is not an integer", number);
    }
    return Math.abs(number) < 0x1p63
        ? JsBigInt.of((long) number)
        : new JsBigInt(new BigDecimal(number).toBigInteger());
  }

  /** https://tc39.es/ecma262/#sec-bigint.asuintn */
  @Builtin(owner = Intrinsic.BIG_INT, name = "asUintN", length = 2)
  static JsBigInt asUintN(Object receiver, Object bits, Object bigint) {
    long width = Conversions.toIndex(bits, INVALID_WIDTH);
    BigInteger value = Conversions.toBigInt(bigint).value();
    return new JsBigInt(
        value.signum() >= 0 && value.bitLength() <= width ? value : lowBits(value, width));
  }

  /** https://tc39.es/ecma262/#sec-bigint.asintn */
  @Builtin(owner = Intrinsic.BIG_INT, name = "asIntN", length = 2)
  static JsBigInt asIntN(Object receiver, Object bits, Object bigint) {
    long width = Conversions.toIndex(bits, INVALID_WIDTH);
    BigInteger value = Conversions.toBigInt(bigint).value();
    if (value.bitLength() < width) {
      return new JsBigInt(value);
    }
    BigInteger low = lowBits(value, width);
    boolean negative = width > 0 && low.bitLength() == width;
    return new JsBigInt(negative ? low.subtract(BigInteger.ONE.shiftLeft((int) width)) : low);
  }

  /** https://tc39.es/ecma262/#sec-bigint.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.BIG_INT_PROTOTYPE, name = "toLocaleString")
  static String toLocaleString(Object receiver, Object locales, Object options) {
    UsEnglish.require("toLocaleString", locales, options);
    return LocaleNumberText.toString(thisBigIntValue(receiver, "toLocaleString").value());
  }

  /** https://tc39.es/ecma262/#sec-bigint.prototype.tostring */
  @Builtin(owner = Intrinsic.BIG_INT_PROTOTYPE, name = "toString")
  static String toString(Object receiver, Object requestedRadix) {
    BigInteger value = thisBigIntValue(receiver, "toString").value();
    int radix = NumberPrototype.toRadix(requestedRadix);
    return LargeIntegers.toString(value, radix);
  }

  /** https://tc39.es/ecma262/#sec-bigint.prototype.valueof */
  @Builtin(owner = Intrinsic.BIG_INT_PROTOTYPE, name = "valueOf")
  static JsBigInt valueOf(Object receiver) {
    return thisBigIntValue(receiver, "valueOf");
  }

  /** https://tc39.es/ecma262/#sec-bigint.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.BIG_INT_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "BigInt";
  }

  private static BigInteger lowBits(BigInteger value, long width) {
    BigInts.checkSize(width);
    return value.and(BigInteger.ONE.shiftLeft((int) width).subtract(BigInteger.ONE));
  }

  /** https://tc39.es/ecma262/#sec-thisbigintvalue */
  private static JsBigInt thisBigIntValue(Object receiver, String method) {
    if ((receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver)
        instanceof JsBigInt big) {
      return big;
    }
    throw Errors.typeError("BigInt.prototype.%s requires that 'this' be a BigInt", method);
  }
}
