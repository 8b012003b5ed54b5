package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.value.JsBigInt;

/** https://tc39.es/ecma262/#sec-ecmascript-language-types-bigint-type: the operators. */
public final class BigInts {
  /** The same as V8's. */
  public static final int MAX_BITS = 1 << 30;

  private BigInts() {}

  public static void checkSize(long bits) {
    if (bits > MAX_BITS) {
      throw Errors.rangeError("Maximum BigInt size exceeded");
    }
    Limits.beforeAllocating(bits / Byte.SIZE);
  }

  @TruffleBoundary
  public static JsBigInt add(JsBigInt left, JsBigInt right) {
    return checked(left.value().add(right.value()));
  }

  @TruffleBoundary
  public static JsBigInt subtract(JsBigInt left, JsBigInt right) {
    return checked(left.value().subtract(right.value()));
  }

  @TruffleBoundary
  public static JsBigInt multiply(JsBigInt left, JsBigInt right) {
    checkSize((long) left.value().bitLength() + right.value().bitLength() - 1);
    return checked(LargeIntegers.multiply(left.value(), right.value()));
  }

  @TruffleBoundary
  public static JsBigInt divide(JsBigInt left, JsBigInt right) {
    return new JsBigInt(LargeIntegers.divide(left.value(), divisor(right)));
  }

  @TruffleBoundary
  public static JsBigInt remainder(JsBigInt left, JsBigInt right) {
    return new JsBigInt(LargeIntegers.remainder(left.value(), divisor(right)));
  }

  @TruffleBoundary
  public static JsBigInt exponentiate(JsBigInt base, JsBigInt exponent) {
    BigInteger power = exponent.value();
    if (power.signum() < 0) {
      throw Errors.rangeError("Exponent must be non-negative");
    }
    if (power.signum() == 0) {
      return new JsBigInt(BigInteger.ONE);
    }
    BigInteger magnitude = base.value().abs();
    if (magnitude.bitLength() <= 1) {
      return power.testBit(0) ? base : new JsBigInt(magnitude);
    }
    int dropped = Math.max(0, magnitude.bitLength() - Long.SIZE);
    double log2 =
        dropped + StrictMath.log(magnitude.shiftRight(dropped).doubleValue()) / StrictMath.log(2);
    checkSize((long) (log2 * power.doubleValue() + 1));
    return checked(LargeIntegers.power(base.value(), power.intValue()));
  }

  @TruffleBoundary
  public static JsBigInt leftShift(JsBigInt left, JsBigInt right) {
    return shift(left, right.value());
  }

  @TruffleBoundary
  public static JsBigInt signedRightShift(JsBigInt left, JsBigInt right) {
    return shift(left, right.value().negate());
  }

  @TruffleBoundary
  public static JsBigInt and(JsBigInt left, JsBigInt right) {
    return new JsBigInt(left.value().and(right.value()));
  }

  @TruffleBoundary
  public static JsBigInt or(JsBigInt left, JsBigInt right) {
    return new JsBigInt(left.value().or(right.value()));
  }

  @TruffleBoundary
  public static JsBigInt xor(JsBigInt left, JsBigInt right) {
    return new JsBigInt(left.value().xor(right.value()));
  }

  @TruffleBoundary
  public static JsBigInt negate(JsBigInt operand) {
    return new JsBigInt(operand.value().negate());
  }

  @TruffleBoundary
  public static JsBigInt not(JsBigInt operand) {
    return new JsBigInt(operand.value().not());
  }

  private static JsBigInt shift(JsBigInt operand, BigInteger leftward) {
    BigInteger value = operand.value();
    if (value.signum() == 0) {
      return operand;
    }
    int distance =
        leftward.bitLength() < Integer.SIZE - 1
            ? leftward.intValue()
            : leftward.signum() * Integer.MAX_VALUE;
    checkSize((long) value.bitLength() + distance);
    return new JsBigInt(value.shiftLeft(distance));
  }

  private static BigInteger divisor(JsBigInt operand) {
    if (operand.isZero()) {
      throw Errors.rangeError("Division by zero");
    }
    return operand.value();
  }

  private static JsBigInt checked(BigInteger value) {
    checkSize(value.bitLength());
    return new JsBigInt(value);
  }
}
