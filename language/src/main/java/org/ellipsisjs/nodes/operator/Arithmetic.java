package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.number.BigInts;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.NumericOperator;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Strings;

/** The arithmetic operators: on ints while the results stay ints, and then on doubles. */
public final class Arithmetic {
  private Arithmetic() {}

  /** {@code +} */
  public abstract static class Add extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      return Math.addExact(left, right);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return left + right;
    }

    @Specialization
    static TruffleString strings(
        TruffleString left, TruffleString right, @Shared @Cached TruffleString.ConcatNode concat) {
      Strings.checkLength((long) Strings.length(left) + Strings.length(right));
      return concat.execute(left, right, Strings.UTF_16, true);
    }

    @Specialization
    static TruffleString stringAndInt(
        TruffleString left,
        int right,
        @Shared @Cached TruffleString.ConcatNode concat,
        @Shared @Cached TruffleString.FromLongNode digits) {
      return strings(left, digits.execute(right, Strings.UTF_16, true), concat);
    }

    @Specialization
    static TruffleString intAndString(
        int left,
        TruffleString right,
        @Shared @Cached TruffleString.ConcatNode concat,
        @Shared @Cached TruffleString.FromLongNode digits) {
      return strings(digits.execute(left, Strings.UTF_16, true), right, concat);
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.ADD, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.ADD);
    }
  }

  /** {@code -} */
  public abstract static class Subtract extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      return Math.subtractExact(left, right);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return left - right;
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.SUBTRACT, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.SUBTRACT);
    }
  }

  /** {@code *} */
  public abstract static class Multiply extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      int product = Math.multiplyExact(left, right);
      return requireInt(product, product != 0 || (left | right) >= 0);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return left * right;
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.MULTIPLY, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.MULTIPLY);
    }
  }

  /** {@code /} */
  public abstract static class Divide extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      int divisor = requireInt(right, right > 0);
      return requireInt(left / divisor, left % divisor == 0);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return left / right;
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.DIVIDE, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.DIVIDE);
    }
  }

  /** {@code %} */
  public abstract static class Remainder extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      int remainder = left % requireInt(right, right != 0);
      return requireInt(remainder, left >= 0 || remainder != 0);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return Numbers.remainder(left, right);
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.REMAINDER, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.REMAINDER);
    }
  }

  /** {@code **} */
  public abstract static class Exponentiate extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
      double power = Numbers.exponentiate(left, right);
      return requireInt((int) power, Numbers.isInt(power));
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
      return Numbers.exponentiate(left, right);
    }

    @Fallback
    Object any(Object left, Object right) {
      return applyToAny(NumericOperator.EXPONENTIATE, left, right);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, Form.NUMERIC, NumericOperator.EXPONENTIATE);
    }
  }

  /** Unary {@code -} */
  public abstract static class Negate extends UnaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ofInt(int value) {
      return requireInt(-value, (value & Integer.MAX_VALUE) != 0);
    }

    @Specialization(replaces = "ofInt")
    static double ofDouble(double value) {
      return -value;
    }

    @Fallback
    static Object any(Object value) {
      Object numeric = Conversions.toNumeric(value);
      return numeric instanceof JsBigInt big
          ? BigInts.negate(big)
          : Numbers.of(-Numbers.doubleValue(numeric));
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, NumericOperator.MULTIPLY, -1);
    }
  }

  /** The new value of {@code ++} or {@code --}. */
  public abstract static class Increment extends UnaryNode {
    private final int step;

    Increment(int step) {
      this.step = step;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    int ofInt(int value) {
      return Math.addExact(value, step);
    }

    @Specialization(replaces = "ofInt")
    double ofDouble(double value) {
      return value + step;
    }

    @Fallback
    Object any(Object value) {
      Object numeric = Conversions.toNumeric(value);
      return numeric instanceof JsBigInt big
          ? BigInts.add(big, JsBigInt.of(step))
          : Numbers.of(Numbers.doubleValue(numeric) + step);
    }

    @Override
    public int lower(Lowering out) {
      return lowerAs(out, NumericOperator.SUBTRACT, -step);
    }
  }

  /** Gives up an int specialisation whose result would be a fraction, too large or -0. */
  static int requireInt(int value, boolean isExact) {
    if (!isExact) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      throw new ArithmeticException();
    }
    return value;
  }
}
