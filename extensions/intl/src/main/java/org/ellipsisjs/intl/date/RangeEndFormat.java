package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.DateIntervalInfo;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats the ends of a range. It mends the patterns that ICU4J chooses for them by itself. */
final class RangeEndFormat extends SimpleDateFormat {
  private static final long serialVersionUID = 1;

  private final Pattern timeOfIcu;
  private final String time;

  private RangeEndFormat(String skeleton, ULocale locale) {
    super(DatePatterns.generator(locale).getBestPattern(skeleton), locale);
    // ICU asks for the time with one letter for each field but the seconds.
    String timeFields = DateComponent.keep(skeleton, "jmsSz").replaceAll("([^sS])\\1+", "$1");
    String chosen = DateTimePatternGenerator.getInstance(locale).getBestPattern(timeFields);
    timeOfIcu = Pattern.compile("(?<![A-Za-z])" + Pattern.quote(chosen) + "(?![A-Za-z])");
    time = DatePatterns.generator(locale).getBestPattern(timeFields);
    super.applyPattern(DatePatterns.withCalendarYears(toPattern()));
  }

  /** The format of ranges whose ends would each be shown by the pattern. */
  @SuppressWarnings("deprecation") // No other constructor takes a format, and so our calendar.
  static DateIntervalFormat rangesOf(String pattern, ULocale locale, DayCalendar calendar) {
    String skeleton = DatePatterns.generator(locale).getSkeleton(pattern);
    SimpleDateFormat ends = new RangeEndFormat(skeleton, locale);
    calendar.install(ends, locale);
    return new DateIntervalFormat(skeleton, new DateIntervalInfo(locale), ends);
  }

  @Override
  public void applyPattern(String pattern) {
    // What is mended already stays, although the other may be a part of it.
    String mended =
        pattern.contains(time)
            ? pattern
            : timeOfIcu.matcher(pattern).replaceFirst(Matcher.quoteReplacement(time));
    super.applyPattern(DatePatterns.withCalendarYears(mended));
  }
}
