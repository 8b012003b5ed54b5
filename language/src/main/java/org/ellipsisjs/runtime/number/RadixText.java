package org.ellipsisjs.runtime.number;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Prints numbers in other bases. The specification leaves the digits open; these are V8's. */
public final class RadixText {
  private RadixText() {}

  @TruffleBoundary
  public static String toString(double value, int radix) {
    if (radix == 10 || !Double.isFinite(value)) {
      return NumberText.toString(value);
    }
    if (value == (int) value) {
      return Integer.toString((int) value, radix);
    }
    double magnitude = Math.abs(value);
    double whole = Math.floor(magnitude);
    StringBuilder fraction = new StringBuilder();
    if (appendFraction(magnitude, radix, fraction)) {
      whole++;
    }
    String text = wholeDigits(whole, radix) + (fraction.length() == 0 ? "" : "." + fraction);
    return value < 0 ? "-" + text : text;
  }

  /** Stops when the digits identify the double. True if rounding carries into the whole part. */
  private static boolean appendFraction(double magnitude, int radix, StringBuilder digits) {
    double rest = magnitude - Math.floor(magnitude);
    double tolerance = Math.max(Math.ulp(magnitude) / 2, Double.MIN_VALUE);
    while (rest >= tolerance) {
      rest *= radix;
      tolerance *= radix;
      int digit = (int) rest;
      rest -= digit;
      digits.append(Character.forDigit(digit, radix));
      boolean closerToNext = rest > 0.5 || (rest == 0.5 && digit % 2 == 1);
      if (closerToNext && rest + tolerance > 1) {
        return increment(digits, radix);
      }
    }
    return false;
  }

  private static boolean increment(StringBuilder digits, int radix) {
    for (int last = digits.length() - 1; last >= 0; last--) {
      int digit = Character.digit(digits.charAt(last), radix) + 1;
      digits.setLength(last);
      if (digit < radix) {
        digits.append(Character.forDigit(digit, radix));
        return false;
      }
    }
    return true;
  }

  private static String wholeDigits(double whole, int radix) {
    if (whole < 0x1p53) {
      return Long.toString((long) whole, radix);
    }
    StringBuilder reversed = new StringBuilder();
    double rest = whole;
    // Places below the precision of a double print as zeros.
    while (rest / radix >= 0x1p53) {
      rest /= radix;
      reversed.append('0');
    }
    while (rest > 0) {
      double digit = rest % radix;
      reversed.append(Character.forDigit((int) digit, radix));
      rest = (rest - digit) / radix;
    }
    return reversed.reverse().toString();
  }
}
