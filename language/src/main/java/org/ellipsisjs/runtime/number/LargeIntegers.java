package org.ellipsisjs.runtime.number;

import java.math.BigInteger;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.value.Strings;

/**
 * The operations that take more than linear time, on integers of any size. The JDK's cannot be
 * interrupted, so they only get pieces that are soon done, with a safepoint between them.
 */
public final class LargeIntegers {
  private static final int PIECE_BITS = 1 << 19;

  /** With an operand or a quotient so short, the time is linear. */
  private static final int SHORT_BITS = 128;

  private record Division(BigInteger quotient, BigInteger remainder) {}

  private LargeIntegers() {}

  static BigInteger multiply(BigInteger left, BigInteger right) {
    int longer = Math.max(left.bitLength(), right.bitLength());
    int shorter = Math.min(left.bitLength(), right.bitLength());
    if (longer <= PIECE_BITS || shorter <= SHORT_BITS) {
      return left.multiply(right);
    }
    Safepoint.poll(null);
    int half = longer / 2;
    if (shorter <= half) {
      BigInteger split = left.bitLength() == longer ? left : right;
      BigInteger whole = left.bitLength() == longer ? right : left;
      return multiply(split.shiftRight(half), whole)
          .shiftLeft(half)
          .add(multiply(lowBits(split, half), whole));
    }
    // Karatsuba's three products.
    BigInteger leftHigh = left.shiftRight(half);
    BigInteger leftLow = lowBits(left, half);
    BigInteger rightHigh = right.shiftRight(half);
    BigInteger rightLow = lowBits(right, half);
    BigInteger high = multiply(leftHigh, rightHigh);
    BigInteger low = multiply(leftLow, rightLow);
    BigInteger middle =
        multiply(leftHigh.add(leftLow), rightHigh.add(rightLow)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    if (dividend.bitLength() <= PIECE_BITS) {
      return dividend.divide(divisor);
    }
    BigInteger quotient = divideMagnitudes(dividend.abs(), divisor.abs()).quotient;
    return dividend.signum() == divisor.signum() ? quotient : quotient.negate();
  }

  static BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    if (dividend.bitLength() <= PIECE_BITS) {
      return dividend.remainder(divisor);
    }
    BigInteger remainder = divideMagnitudes(dividend.abs(), divisor.abs()).remainder;
    return dividend.signum() < 0 ? remainder.negate() : remainder;
  }

  /** The base is not zero. */
  static BigInteger power(BigInteger base, int exponent) {
    if ((long) base.bitLength() * exponent <= PIECE_BITS || exponent == 0) {
      return base.pow(exponent);
    }
    int twos = base.getLowestSetBit();
    if (twos > 0) {
      return power(base.shiftRight(twos), exponent).shiftLeft(twos * exponent);
    }
    BigInteger root = power(base, exponent / 2);
    BigInteger square = multiply(root, root);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  public static String toString(BigInteger value, int radix) {
    if (value.bitLength() <= PIECE_BITS) {
      return value.toString(radix);
    }
    int digits = (int) (value.bitLength() * Math.log(2) / Math.log(radix));
    Strings.checkLength(digits);
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    appendDigits(value.abs(), radix, 0, text);
    return text.toString();
  }

  private static void appendDigits(BigInteger value, int radix, int width, StringBuilder text) {
    Safepoint.poll(null);
    if (value.bitLength() <= PIECE_BITS) {
      String digits = value.toString(radix);
      text.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
      return;
    }
    int lowDigits = (int) (value.bitLength() * Math.log(2) / Math.log(radix) / 2);
    Division halves = divideMagnitudes(value, power(BigInteger.valueOf(radix), lowDigits));
    appendDigits(halves.quotient, radix, width - lowDigits, text);
    appendDigits(halves.remainder, radix, lowDigits, text);
  }

  private static Division divideMagnitudes(BigInteger dividend, BigInteger divisor) {
    Safepoint.poll(null);
    int quotientBits = dividend.bitLength() - divisor.bitLength();
    if (dividend.bitLength() <= PIECE_BITS
        || Math.min(quotientBits, divisor.bitLength()) <= SHORT_BITS) {
      BigInteger[] result = dividend.divideAndRemainder(divisor);
      return new Division(result[0], result[1]);
    }
    int twos = divisor.getLowestSetBit();
    if (twos == divisor.bitLength() - 1) {
      return new Division(dividend.shiftRight(twos), lowBits(dividend, twos));
    }
    int dropped = divisor.bitLength() - quotientBits - Long.SIZE;
    if (dropped > 0) {
      // The leading bits alone give the quotient, or one more.
      BigInteger estimate =
          divideMagnitudes(dividend.shiftRight(dropped), divisor.shiftRight(dropped)).quotient;
      BigInteger rest = dividend.subtract(multiply(estimate, divisor));
      return rest.signum() < 0
          ? new Division(estimate.subtract(BigInteger.ONE), rest.add(divisor))
          : new Division(estimate, rest);
    }
    int half = quotientBits / 2;
    Division high = divideMagnitudes(dividend.shiftRight(half), divisor);
    Division low =
        divideMagnitudes(high.remainder.shiftLeft(half).add(lowBits(dividend, half)), divisor);
    return new Division(high.quotient.shiftLeft(half).add(low.quotient), low.remainder);
  }

  /** Never negative, so that it completes what {@code shiftRight} leaves. */
  private static BigInteger lowBits(BigInteger value, int count) {
    return value.subtract(value.shiftRight(count).shiftLeft(count));
  }
}
