package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.number.BigInts;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.NumericOperator;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Undefined;

/** The bitwise and shift operators. */
public final class Bitwise {
  private Bitwise() {}

  /** All those with two operands whose result is an int32. */
  public abstract static class Signed extends BinaryNode {
    private final NumericOperator operator;

    Signed(NumericOperator operator) {
      this.operator = operator;
    }

    @Specialization
    final int ints(int left, int right) {
      NumericOperator which = operator;
      return which == NumericOperator.OR
          ? left | right
          : which == NumericOperator.AND
              ? left & right
              : which == NumericOperator.XOR
                  ? left ^ right
                  : which == NumericOperator.LEFT_SHIFT ? left << right : left >> right;
    }

    @Specialization
    final int doubleAndInt(double left, int right) {
      return ints(Numbers.toInt32(left), right);
    }

    @Specialization
    final int doubles(double left, double right) {
      return ints(Numbers.toInt32(left), Numbers.toInt32(right));
    }

    // Code compiled from C combines conditions with these, and coerces with "| 0".
    @Specialization
    final int booleans(boolean left, boolean right) {
      return ints(left ? 1 : 0, right ? 1 : 0);
    }

    @Specialization
    final int booleanAndInt(boolean left, int right) {
      return ints(left ? 1 : 0, right);
    }

    @Specialization
    final int intAndBoolean(int left, boolean right) {
      return ints(left, right ? 1 : 0);
    }

    @Specialization
    final int undefinedAndInt(Undefined left, int right) {
      return ints(0, right);
    }

    @Fallback
    final Object any(Object left, Object right) {
      return applyToAny(operator, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, operator);
    }
  }

  /** {@code >>>} */
  public abstract static class UnsignedShift extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      return Arithmetic.requireInt(left >>> right, (left >>> right) >= 0);
    }

    @Specialization(replaces = "ints")
    static double large(int left, int right) {
      return (double) Integer.toUnsignedLong(left >>> right);
    }

    @Specialization
    static Object doubles(double left, double right) {
      return Numbers.of(Integer.toUnsignedLong(Numbers.toInt32(left) >>> Numbers.toInt32(right)));
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.UNSIGNED_RIGHT_SHIFT, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.UNSIGNED_RIGHT_SHIFT);
    }
  }

  /** {@code ~} */
  public abstract static class Not extends UnaryNode {
    @Specialization
    static int ofInt(int value) {
      return ~value;
    }

    @Specialization
    static int ofDouble(double value) {
      return ~Numbers.toInt32(value);
    }

    @Fallback
    static Object any(Object value) {
      Object numeric = Conversions.toNumeric(value);
      return numeric instanceof JsBigInt big
          ? BigInts.not(big)
          : (Object) ~Conversions.toInt32(numeric);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, NumericOperator.XOR, -1);
    }
  }

  /**
   * A sum or difference inside the operand of a bitwise operator, as in {@code (a + b + c) | 0}.
   * Ints add up in a long, which is exact, so an overflow does not turn the site over to doubles.
   */
  public abstract static class WideSum extends BinaryNode {
    private final boolean subtracts;

    WideSum(boolean subtracts) {
      this.subtracts = subtracts;
    }

    @Specialization
    final long ints(int left, int right) {
      return more(left, right);
    }

    @Specialization
    final long more(long left, int right) {
      return subtracts ? left - right : left + right;
    }

    @Specialization
    final double doubles(double left, double right) {
      return subtracts ? left - right : left + right;
    }

    @Specialization
    final double moreDouble(long left, double right) {
      return doubles((double) left, right);
    }

    @Fallback
    final Object any(Object left, Object right) {
      return generalSum(subtracts, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, subtracts ? NumericOperator.SUBTRACT : NumericOperator.ADD);
    }
  }

  /**
   * The last addition of such a sum, where ints may wrap. It may stand for a whole {@code sum | 0}.
   */
  public abstract static class TruncatedSum extends BinaryNode {
    private final boolean subtracts;
    private final boolean orZero;

    TruncatedSum(boolean subtracts, boolean orZero) {
      this.subtracts = subtracts;
      this.orZero = orZero;
    }

    @Specialization
    final int ints(int left, int right) {
      return subtracts ? left - right : left + right;
    }

    @Specialization
    final int more(long left, int right) {
      return ints((int) left, right);
    }

    @Specialization
    final int doubles(double left, double right) {
      return Numbers.toInt32(subtracts ? left - right : left + right);
    }

    @Specialization
    final int moreDouble(long left, double right) {
      return doubles((double) left, right);
    }

    @Fallback
    final Object any(Object left, Object right) {
      Object sum = generalSum(subtracts, left, right);
      return orZero ? NumericOperator.OR.apply(sum, 0) : sum;
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(
          out, Form.TRUNCATED, subtracts ? NumericOperator.SUBTRACT : NumericOperator.ADD);
    }
  }

  private static Object generalSum(boolean subtracts, Object left, Object right) {
    return (subtracts ? NumericOperator.SUBTRACT : NumericOperator.ADD)
        .apply(left instanceof Long sum ? Numbers.of(sum) : left, right);
  }
}
