package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.text.DateIntervalInfo;
import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;

/** Formats the ends of a range. It mends the patterns that ICU4J chooses for them by itself. */
final class RangeEndFormat extends SimpleDateFormat {
  private static final long serialVersionUID = 1;

  private final String timeOfIcu;
  private final String time;

  private RangeEndFormat(String skeleton, ULocale locale) {
    super(DatePatterns.generator(locale).getBestPattern(skeleton), locale);
    // ICU asks for the time with one letter for each field but the seconds.
    String timeFields = DateComponent.keep(skeleton, "jmsSz").replaceAll("([^sS])\\1+", "$1");
    timeOfIcu = DateTimePatternGenerator.getInstance(locale).getBestPattern(timeFields);
    time = DatePatterns.generator(locale).getBestPattern(timeFields);
    applyPattern(toPattern());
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
    super.applyPattern(DatePatterns.withCalendarYears(time.contains(timeOfIcu) ? pattern : pattern.replace(timeOfIcu, time)));
  }
}
