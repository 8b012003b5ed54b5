package org.ellipsisjs.intl.date;

import org.ellipsisjs.intl.locale.Subtags;

/** Reads and changes https://unicode.org/reports/tr35/tr35-dates.html#Date_Format_Patterns */
final class DatePatterns {
  private static final char QUOTE = '\'';

  private DatePatterns() {}

  /** The letters of its fields, in their order. */
  static String skeletonOf(String pattern) {
    StringBuilder letters = new StringBuilder();
    boolean isQuoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      isQuoted ^= c == QUOTE;
      if (!isQuoted && Subtags.isLetter(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }

  /** A pattern or a skeleton, with another letter for the hour. */
  static String withHours(String pattern, char letter) {
    char[] changed = pattern.toCharArray();
    boolean isQuoted = false;
    for (int i = 0; i < changed.length; i++) {
      isQuoted ^= changed[i] == QUOTE;
      if (!isQuoted && DateComponent.HOUR.hasLetter(changed[i])) {
        changed[i] = letter;
      }
    }
    return new String(changed);
  }
}
