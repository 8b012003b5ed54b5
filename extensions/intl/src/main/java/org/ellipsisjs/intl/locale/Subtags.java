package org.ellipsisjs.intl.locale;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The shapes of the pieces of a language tag, in any case. */
public final class Subtags {
  private Subtags() {}

  public static List<String> split(String text) {
    return Arrays.asList(text.split("-", -1));
  }

  static boolean isLanguage(String text) {
    return isLetters(text, 2, 8) && text.length() != 4;
  }

  public static boolean isScript(String text) {
    return isLetters(text, 4, 4);
  }

  public static boolean isRegion(String text) {
    return isLetters(text, 2, 2) || consists(text, 3, 3, Subtags::isDigit);
  }

  static boolean isVariant(String text) {
    return isAlphanumeric(text, 4, 8) && (text.length() > 4 || isDigit(text.charAt(0)));
  }

  /** The value of a Unicode keyword, such as "islamic-civil". */
  public static boolean isType(String text) {
    return split(text).stream().allMatch(subtag -> isAlphanumeric(subtag, 3, 8));
  }

  public static boolean isLetters(String text, int least, int most) {
    return consists(text, least, most, Subtags::isLetter);
  }

  static boolean isAlphanumeric(String text, int least, int most) {
    return consists(text, least, most, c -> isLetter(c) || isDigit(c));
  }

  public static boolean isAscii(String text) {
    return consists(text, 0, Integer.MAX_VALUE, c -> c < 0x80);
  }

  public static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  public static String title(String text) {
    return text.isEmpty() ? text : upper(text.substring(0, 1)) + lower(text.substring(1));
  }

  private static boolean consists(String text, int least, int most, IntPredicate allowed) {
    if (text.length() < least || text.length() > most) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (!allowed.test(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
