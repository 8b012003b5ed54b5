package org.ellipsisjs.temporal.text;

import java.util.function.IntPredicate;

/** A place in a text. What fails to read something leaves the place as it was. */
final class IsoScanner {
  static final int NONE = -1;

  private final String text;
  private int position;

  IsoScanner(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean at(char unit) {
    return !atEnd() && text.charAt(position) == unit;
  }

  boolean atDigit() {
    return !atEnd() && isDigit(text.charAt(position));
  }

  private static boolean isDigit(int unit) {
    return unit >= '0' && unit <= '9';
  }

  boolean take(char unit) {
    boolean found = at(unit);
    position += found ? 1 : 0;
    return found;
  }

  /** In either case. */
  boolean takeLetter(char upper) {
    return take(upper) || take(Character.toLowerCase(upper));
  }

  String takeWhile(IntPredicate belongs) {
    int start = position;
    while (!atEnd() && belongs.test(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  /** 1 or -1, or zero if there is none. */
  int sign() {
    if (take('-')) {
      return -1;
    }
    return take('+') ? 1 : 0;
  }

  /** A number of just so many digits that is at most {@code max}, or {@link #NONE}. */
  int digits(int count, int max) {
    int value = 0;
    for (int i = position; i < position + count; i++) {
      if (i == text.length() || !isDigit(text.charAt(i))) {
        return NONE;
      }
      value = value * 10 + text.charAt(i) - '0';
    }
    if (value > max) {
      return NONE;
    }
    position += count;
    return value;
  }

  /** There must be a digit here. */
  double wholeNumber() {
    return Double.parseDouble(takeWhile(IsoScanner::isDigit));
  }

  /** A point or a comma and up to nine digits, in billionths, or {@link #NONE}. */
  int fraction() {
    int start = position;
    String digits = take('.') || take(',') ? takeWhile(IsoScanner::isDigit) : "";
    if (digits.isEmpty() || digits.length() > 9) {
      position = start;
      return NONE;
    }
    return Integer.parseInt(digits + "0".repeat(9 - digits.length()));
  }
}
