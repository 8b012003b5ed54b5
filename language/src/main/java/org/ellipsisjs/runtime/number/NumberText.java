package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Prints numbers in base ten. */
public final class NumberText {
  private static final int MOST_PLAIN_DIGITS = 21;
  private static final int LEAST_PLAIN_EXPONENT = -6;
  private static final int LONGEST_WITH_POINT = 32;

  private NumberText() {}

  /** https://tc39.es/ecma262/#sec-numeric-types-number-tostring */
  @TruffleBoundary
  public static String toString(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) < 0x1p53 && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    double magnitude = Math.abs(value);
    if (magnitude >= 1e-5 && magnitude < 0x1p53) {
      ShortestDecimal decimal = ShortestDecimal.of(magnitude);
      String text = withPoint(decimal.significand(), -decimal.exponent());
      return value < 0 ? "-".concat(text) : text;
    }
    return Digits.shortest(value).plainUpTo(MOST_PLAIN_DIGITS);
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.tofixed */
  @TruffleBoundary
  public static String toFixed(double value, int fractionDigits) {
    if (Double.isNaN(value) || Math.abs(value) >= 1e21) {
      return toString(value);
    }
    String text = fixedMagnitude(Math.abs(value), fractionDigits);
    return value < 0 ? "-".concat(text) : text;
  }

  private static String fixedMagnitude(double magnitude, int fractionDigits) {
    if (fractionDigits <= PowerOfTen.LARGEST_EXACT) {
      double scaled = magnitude * PowerOfTen.exact(fractionDigits);
      double overHalf = scaled - Math.floor(scaled) - 0.5;
      // Rounding the product can reach a tie but never cross one, where ties are doubles.
      if (scaled < 0x1p51 && overHalf != 0) {
        return withPoint((long) scaled + (overHalf > 0 ? 1 : 0), fractionDigits);
      }
    }
    return new BigDecimal(magnitude).setScale(fractionDigits, RoundingMode.HALF_UP).toPlainString();
  }

  /** The digits, with a point before so many of them and at least a zero before the point. */
  private static String withPoint(long digits, int fractionDigits) {
    byte[] text = new byte[LONGEST_WITH_POINT];
    int at = text.length;
    long rest = digits;
    for (int count = 0; rest != 0 || count <= fractionDigits; count++) {
      if (count == fractionDigits && count > 0) {
        text[--at] = '.';
      }
      long tens = rest / 10;
      text[--at] = (byte) ('0' + rest - 10 * tens);
      rest = tens;
    }
    return new String(text, at, text.length - at, StandardCharsets.ISO_8859_1);
  }

  /** As many digits as the finite value needs, with an exponent. */
  @TruffleBoundary
  public static String toExponential(double value) {
    return (value == 0 ? Digits.rounded(0, 1) : Digits.shortest(value)).exponential();
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.toexponential, for a finite value. */
  @TruffleBoundary
  public static String toExponential(double value, int fractionDigits) {
    return Digits.rounded(value, fractionDigits + 1).exponential();
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.toprecision, for a finite value. */
  @TruffleBoundary
  public static String toPrecision(double value, int precision) {
    return Digits.rounded(value, precision).plainUpTo(precision);
  }

  /** Digits with the point after the first, times ten to the exponent. */
  private record Digits(boolean negative, String text, int exponent) {
    static Digits shortest(double value) {
      ShortestDecimal decimal = ShortestDecimal.of(Math.abs(value));
      String text = Long.toString(decimal.significand());
      return new Digits(value < 0, text, decimal.exponent() + text.length() - 1);
    }

    static Digits rounded(double value, int count) {
      BigDecimal decimal =
          new BigDecimal(Math.abs(value)).round(new MathContext(count, RoundingMode.HALF_UP));
      String text = decimal.unscaledValue().toString();
      return new Digits(
          value < 0, text + "0".repeat(count - text.length()), text.length() - 1 - decimal.scale());
    }

    /** Without an exponent, unless that takes too many digits before or zeros after the point. */
    String plainUpTo(int wholeDigits) {
      if (exponent < LEAST_PLAIN_EXPONENT || exponent >= wholeDigits) {
        return exponential();
      }
      StringBuilder out = signed();
      int point = exponent + 1;
      if (point <= 0) {
        out.append("0.").append("0".repeat(-point)).append(text);
      } else if (point >= text.length()) {
        out.append(text).append("0".repeat(point - text.length()));
      } else {
        out.append(text, 0, point).append('.').append(text, point, text.length());
      }
      return out.toString();
    }

    String exponential() {
      StringBuilder out = signed().append(text.charAt(0));
      if (text.length() > 1) {
        out.append('.').append(text, 1, text.length());
      }
      return out.append(exponent < 0 ? "e" : "e+").append(exponent).toString();
    }

    private StringBuilder signed() {
      return new StringBuilder(32).append(negative ? "-" : "");
    }
  }
}
