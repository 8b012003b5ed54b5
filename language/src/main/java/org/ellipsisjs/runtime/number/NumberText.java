package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** https://tc39.es/ecma262/#sec-numeric-types-number-tostring */
public final class NumberText {
  private NumberText() {}

  @TruffleBoundary
  public static String toString(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == (long) value && Math.abs(value) <= Numbers.MAX_SAFE_INTEGER) {
      return Long.toString((long) value);
    }
    if (value < 0) {
      return "-" + toString(-value);
    }
    BigDecimal decimal = shortest(value);
    String digits = decimal.unscaledValue().toString();
    int point = digits.length() - decimal.scale();
    if (point > -6 && point <= 21) {
      return decimal.toPlainString();
    }
    String fraction = digits.length() > 1 ? "." + digits.substring(1) : "";
    return digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + (point - 1);
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
