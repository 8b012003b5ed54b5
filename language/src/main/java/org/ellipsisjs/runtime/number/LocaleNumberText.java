package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Prints numbers as the en-US locale does by default: in thousands, to three decimal places. */
public final class LocaleNumberText {
  private static final int FRACTION_DIGITS = 3;

  private LocaleNumberText() {}

  @TruffleBoundary
  public static String toString(double value) {
    if (Double.isNaN(value)) {
      return "NaN";
    }
    String sign = value < 0 || Numbers.isNegativeZero(value) ? "-" : "";
    if (Double.isInfinite(value)) {
      return sign + "∞";
    }
    BigDecimal rounded =
        new BigDecimal(NumberText.toString(Math.abs(value)))
            .setScale(FRACTION_DIGITS, RoundingMode.HALF_UP);
    return sign + grouped(rounded.stripTrailingZeros().toPlainString());
  }

  @TruffleBoundary
  public static String toString(BigInteger value) {
    return (value.signum() < 0 ? "-" : "") + grouped(LargeIntegers.toString(value.abs(), 10));
  }

  private static String grouped(String digits) {
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      if (i > 0 && i < point && (point - i) % 3 == 0) {
        out.append(',');
      }
      out.append(digits.charAt(i));
    }
    return out.toString();
  }
}
