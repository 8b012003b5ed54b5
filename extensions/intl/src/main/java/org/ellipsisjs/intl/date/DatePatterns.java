package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.TextPart;

/** Reads and changes https://unicode.org/reports/tr35/tr35-dates.html#Date_Format_Patterns */
final class DatePatterns {
  private static final char QUOTE = '\'';

  private static final IntlCache<ULocale, DateTimePatternGenerator> GENERATORS = new IntlCache<>();

  private DatePatterns() {}

  /** The locale's pattern that is nearest to a skeleton. */
  static String best(ULocale locale, String skeleton) {
    return generator(locale)
        .getBestPattern(skeleton, DateTimePatternGenerator.MATCH_HOUR_FIELD_LENGTH);
  }

  static DateTimePatternGenerator generator(ULocale locale) {
    return GENERATORS.get(locale, DatePatterns::generatorOf);
  }

  /**
   * ICU4J takes the long style of time for a double of the full one, and drops it. Node has both.
   */
  private static DateTimePatternGenerator generatorOf(ULocale locale) {
    DateTimePatternGenerator generator = DateTimePatternGenerator.getInstance(locale);
    ULocale withOwnHours = locale.setKeywordValue("hours", null);
    String longTime =
        ((SimpleDateFormat) DateFormat.getTimeInstance(DateFormat.LONG, withOwnHours)).toPattern();
    if (!generator.getSkeletons(null).containsKey(generator.getSkeleton(longTime))) {
      generator.addPattern(longTime, true, new DateTimePatternGenerator.PatternInfo());
    }
    return generator.freeze();
  }

  /** Its fields, and the literals between them with no quotes. */
  static List<TextPart> split(String pattern) {
    List<TextPart> pieces = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    boolean isQuoted = false;
    for (int at = 0, end; at < pattern.length(); at = end) {
      char c = pattern.charAt(at);
      end = at + 1;
      if (pattern.startsWith("''", at)) {
        literal.append(QUOTE);
        end++;
      } else if (c == QUOTE) {
        isQuoted = !isQuoted;
      } else if (isQuoted || !Subtags.isLetter(c)) {
        literal.append(c);
      } else {
        while (end < pattern.length() && pattern.charAt(end) == c) {
          end++;
        }
        moveLiteral(literal, pieces);
        pieces.add(new TextPart("field", pattern.substring(at, end), null));
      }
    }
    moveLiteral(literal, pieces);
    return pieces;
  }

  private static void moveLiteral(StringBuilder literal, List<TextPart> pieces) {
    if (!literal.isEmpty()) {
      pieces.add(TextPart.literal(literal.toString()));
      literal.setLength(0);
    }
  }

  /** The letters of its fields, in their order. */
  static String skeletonOf(String pattern) {
    return TextPart.join(split(pattern).stream().filter(piece -> !piece.isLiteral()).toList());
  }

  /** A pattern or a skeleton, with another letter for the hour. */
  static String withHours(String pattern, char letter) {
    return replace(pattern, c -> DateComponent.HOUR.hasLetter((char) c), letter);
  }

  /** A few locales have the year of the week where they mean the year of the day. */
  static String withCalendarYears(String pattern) {
    return replace(pattern, c -> c == 'Y', 'y');
  }

  private static String replace(String pattern, IntPredicate isReplaced, char letter) {
    char[] changed = pattern.toCharArray();
    boolean isQuoted = false;
    for (int i = 0; i < changed.length; i++) {
      isQuoted ^= changed[i] == QUOTE;
      if (!isQuoted && isReplaced.test(changed[i])) {
        changed[i] = letter;
      }
    }
    return new String(changed);
  }
}
