package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.number.BigInts;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-applystringornumericbinaryoperator: the general path. */
public enum NumericOperator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  EXPONENTIATE,
  LEFT_SHIFT,
  SIGNED_RIGHT_SHIFT,
  UNSIGNED_RIGHT_SHIFT,
  AND,
  OR,
  XOR;

  @TruffleBoundary
  public Object apply(Object leftValue, Object rightValue) {
    Object left = leftValue;
    Object right = rightValue;
    if (this == ADD) {
      left = addend(leftValue, rightValue);
      right = addend(rightValue, left);
      if (left instanceof TruffleString || right instanceof TruffleString) {
        return Strings.concat(Conversions.toString(left), Conversions.toString(right));
      }
    }
    left = Conversions.toNumeric(left);
    right = Conversions.toNumeric(right);
    if (left instanceof JsBigInt x && right instanceof JsBigInt y) {
      return onBigInts(x, y);
    }
    if (left instanceof JsBigInt || right instanceof JsBigInt) {
      throw Errors.typeError("Cannot mix BigInt and other types, use explicit conversions");
    }
    return Numbers.of(onNumbers(Numbers.doubleValue(left), Numbers.doubleValue(right)));
  }

  /** A Java number is a number beside another, and keeps its own digits beside text. */
  private static Object addend(Object value, Object other) {
    boolean counts =
        ForeignObject.isNumber(value)
            && (other instanceof JsObject
                ? ForeignObject.isNumber(other)
                    || (other instanceof PrimitiveWrapper && !(other instanceof StringObject))
                : !(other instanceof TruffleString));
    return Conversions.toPrimitive(
        value, counts ? Conversions.Hint.NUMBER : Conversions.Hint.DEFAULT);
  }

  private double onNumbers(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case REMAINDER -> x % y;
      case EXPONENTIATE -> Numbers.exponentiate(x, y);
      case LEFT_SHIFT -> Numbers.toInt32(x) << Numbers.toInt32(y);
      case SIGNED_RIGHT_SHIFT -> Numbers.toInt32(x) >> Numbers.toInt32(y);
      case UNSIGNED_RIGHT_SHIFT ->
          (double) Integer.toUnsignedLong(Numbers.toInt32(x) >>> Numbers.toInt32(y));
      case AND -> Numbers.toInt32(x) & Numbers.toInt32(y);
      case OR -> Numbers.toInt32(x) | Numbers.toInt32(y);
      case XOR -> Numbers.toInt32(x) ^ Numbers.toInt32(y);
    };
  }

  private JsBigInt onBigInts(JsBigInt x, JsBigInt y) {
    return switch (this) {
      case ADD -> BigInts.add(x, y);
      case SUBTRACT -> BigInts.subtract(x, y);
      case MULTIPLY -> BigInts.multiply(x, y);
      case DIVIDE -> BigInts.divide(x, y);
      case REMAINDER -> BigInts.remainder(x, y);
      case EXPONENTIATE -> BigInts.exponentiate(x, y);
      case LEFT_SHIFT -> BigInts.leftShift(x, y);
      case SIGNED_RIGHT_SHIFT -> BigInts.signedRightShift(x, y);
      case UNSIGNED_RIGHT_SHIFT ->
          throw Errors.typeError("BigInts have no unsigned right shift, use >> instead");
      case AND -> BigInts.and(x, y);
      case OR -> BigInts.or(x, y);
      case XOR -> BigInts.xor(x, y);
    };
  }
}
