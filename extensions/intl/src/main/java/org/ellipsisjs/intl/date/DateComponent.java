package org.ellipsisjs.intl.date;

import java.util.List;
import org.ellipsisjs.intl.service.IntlOptions;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma402/#table-datetimeformat-components. A set of them with their widths is
 * written as one of ICU's skeletons, such as "yMMMd", in which "j" stands for the hour.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
enum DateComponent {
  WEEKDAY("weekday", "Eec", "narrow long short", "EEEEE EEEE E"),
  ERA("era", "G", "narrow long short", "GGGGG GGGG G"),
  YEAR("year", "yYurU", "2-digit numeric", "yy y"),
  MONTH("month", "ML", "narrow long short 2-digit numeric", "MMMMM MMMM MMM MM M"),
  DAY("day", "d", "2-digit numeric", "dd d"),
  DAY_PERIOD("dayPeriod", "Bb", "narrow long short", "BBBBB BBBB B"),
  HOUR("hour", "jhHkK", "2-digit numeric", "jj j"),
  MINUTE("minute", "m", "2-digit numeric", "mm m"),
  SECOND("second", "s", "2-digit numeric", "ss s"),
  FRACTION("fractionalSecondDigits", "S", "3 2 1", "SSS SS S"),
  ZONE(
      "timeZoneName",
      "zOv",
      "long short longOffset shortOffset longGeneric shortGeneric",
      "zzzz z OOOO O vvvv v");

  static final List<DateComponent> ALL = List.of(values());

  private final String option;
  private final String letters;
  private final List<String> widths;

  /** The skeleton of each width. The last is also that of a length that has no width. */
  private final List<String> skeletons;

  DateComponent(String option, String letters, String widths, String skeletons) {
    this.option = option;
    this.letters = letters;
    this.widths = List.of(widths.split(" ", -1));
    this.skeletons = List.of(skeletons.split(" ", -1));
  }

  String option() {
    return option;
  }

  boolean hasLetter(char letter) {
    return letters.indexOf(letter) >= 0;
  }

  /** The skeleton of its option, which is empty if that is absent. */
  String read(IntlOptions options) {
    if (this == FRACTION) {
      return "S".repeat(options.number(option, 1, 3, 0));
    }
    String width = options.choice(option, widths);
    return width == null ? "" : skeletons.get(widths.indexOf(width));
  }

  /** The letters that it has in a skeleton, up to the first that differs. Empty if it has none. */
  String within(String skeleton) {
    int start = 0;
    while (start < skeleton.length() && !hasLetter(skeleton.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < skeleton.length() && skeleton.charAt(end) == skeleton.charAt(start)) {
      end++;
    }
    return skeleton.substring(start, end);
  }

  /** The value of the option that gives what the skeleton has. Null if it has nothing. */
  @Nullable Object widthIn(String skeleton) {
    String found = within(skeleton);
    if (found.isEmpty() || this == FRACTION) {
      return found.isEmpty() ? null : found.length();
    }
    String usual = this == ZONE ? found : letters.substring(0, 1).repeat(found.length());
    int index = skeletons.indexOf(usual);
    return widths.get(index < 0 ? widths.size() - 1 : index);
  }

  /** The skeleton with only those components whose first letters are given. */
  static String keep(String skeleton, String firstLetters) {
    StringBuilder kept = new StringBuilder();
    for (DateComponent component : ALL) {
      if (firstLetters.indexOf(component.letters.charAt(0)) >= 0) {
        kept.append(component.within(skeleton));
      }
    }
    return kept.toString();
  }
}
