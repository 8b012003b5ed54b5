package org.ellipsisjs.intl.number;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Strings;

/**
 * https://tc39.es/ecma402/#sec-tointlmathematicalvalue. A value is an {@code Integer}, a {@code
 * BigDecimal}, or a {@code Double} that is zero or not finite.
 */
final class MathematicalValues {
  /** ICU takes quadratic time over the digits, and cannot be interrupted. */
  private static final int MAX_BIG_INT_BITS = 1 << 16;

  /** More than a format can show of a number that is within the range of a double. */
  private static final int MAX_DIGITS = 450;

  private MathematicalValues() {}

  static Number of(Object value) {
    Object primitive = Conversions.toPrimitive(value, Conversions.Hint.NUMBER);
    if (primitive instanceof Integer integer) {
      return integer;
    }
    if (primitive instanceof JsBigInt big) {
      if (big.value().bitLength() > MAX_BIG_INT_BITS) {
        throw Errors.rangeError(
            "A BigInt of more than %s bits is too large to format", MAX_BIG_INT_BITS);
      }
      return new BigDecimal(big.value());
    }
    double number = Conversions.toNumber(primitive);
    return primitive instanceof TruffleString text && hasDigits(number)
        ? ofLiteral(Strings.trim(Strings.toJava(text)), number)
        : ofDouble(number);
  }

  /** ICU would take the JDK's digits of a double, which before JDK 19 are not always the fewest. */
  private static Number ofDouble(double number) {
    return hasDigits(number) ? new BigDecimal(NumberText.toString(number)) : (Number) number;
  }

  private static boolean hasDigits(double number) {
    return number != 0 && Double.isFinite(number);
  }

  /** The text is known to be a literal, and to be near the double. */
  private static BigDecimal ofLiteral(String text, double near) {
    if (text.length() > 2 && text.charAt(0) == '0' && "bBoOxX".indexOf(text.charAt(1)) >= 0) {
      return new BigDecimal(Objects.requireNonNull(NumberParser.stringToBigInt(text)));
    }
    StringBuilder digits = new StringBuilder("0.");
    for (int i = 0; i < text.length() && text.charAt(i) != 'e' && text.charAt(i) != 'E'; i++) {
      char c = text.charAt(i);
      boolean isNonZero = c >= '1' && c <= '9';
      // Of the digits that are left out, one stays to show that the value is no tie.
      if (digits.length() < MAX_DIGITS
          ? isNonZero || (c == '0' && digits.length() > 2)
          : isNonZero && digits.length() == MAX_DIGITS) {
        digits.append(c);
      }
    }
    BigDecimal fraction = new BigDecimal(digits.toString());
    long exponent = Math.round(Math.log10(Math.abs(near)) - Math.log10(fraction.doubleValue()));
    return (near < 0 ? fraction.negate() : fraction).scaleByPowerOfTen((int) exponent);
  }
}
