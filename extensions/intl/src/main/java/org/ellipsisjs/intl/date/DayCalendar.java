package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.intl.locale.NumberingSystems;
import org.ellipsisjs.temporal.calendar.CalendarDate;
import org.ellipsisjs.temporal.calendar.Calendars;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.MonthCode;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Shows ICU's formats the days of Temporal's calendars, so that the two agree. It only turns times
 * into fields. Its superclass gives the weekday and the time of day.
 */
final class DayCalendar extends GregorianCalendar {
  private static final long serialVersionUID = 1;
  private static final int JULIAN_DAY_OF_1970 = 2_440_588;
  private static final int YEARS_IN_CYCLE = 60;

  /** The Gregorian year in which the first year of some Chinese cycle begins. */
  private static final int START_OF_A_CYCLE = 1984;

  /** ICU's numbers of eras. Any other is the first of its calendar. */
  private static final Map<String, Integer> ERAS =
      Map.of(
          "ce", 1, "roc", 1, "bh", 1, "meiji", 232, "taisho", 233, "showa", 234, "heisei", 235,
          "reiwa", 236);

  private final String id;
  private final String type;

  /** Null for the Gregorian calendar, which the superclass knows. */
  private final transient @Nullable TemporalCalendar rules;

  /** The locale has ICU's name for the calendar as a keyword. */
  DayCalendar(String id, ULocale locale) {
    super(TimeZone.GMT_ZONE, locale);
    this.id = id;
    this.type = locale.getKeywordValue("calendar");
    this.rules = id.equals("gregory") || id.equals("iso8601") ? null : Calendars.named(id);
    setGregorianChange(Date.from(Instant.ofEpochMilli(Long.MIN_VALUE)));
  }

  boolean isGregorian() {
    return rules == null;
  }

  static boolean hasEras(String id) {
    return !id.equals("chinese") && !id.equals("dangi");
  }

  /** Gives a format the calendar, and what ICU lacks to show its eras and years. */
  void install(SimpleDateFormat format, ULocale locale) {
    if (id.equals("japanese")) {
      DateFormatSymbols own = format.getDateFormatSymbols();
      DateFormatSymbols common =
          new DateFormatSymbols(locale.setKeywordValue("calendar", "gregorian"));
      own.setEras(startingWith(common.getEras(), own.getEras()));
      own.setEraNames(startingWith(common.getEraNames(), own.getEraNames()));
      own.setNarrowEras(startingWith(common.getNarrowEras(), own.getNarrowEras()));
      format.setDateFormatSymbols(own);
    }
    if (rules != null && !(format.getNumberFormat('y') instanceof RuleBasedNumberFormat)) {
      keepMinusSign(format, locale);
    }
    format.setCalendar(this);
  }

  /** ICU4J writes only the first character of the sign of a year, which may be an invisible one. */
  private static void keepMinusSign(SimpleDateFormat format, ULocale locale) {
    if (DecimalFormatSymbols.getInstance(locale).getMinusSignString().length() > 1) {
      format.setNumberFormat("y", NumberingSystems.decimalFormat(locale));
    }
  }

  private static String[] startingWith(String[] first, String[] names) {
    System.arraycopy(first, 0, names, 0, first.length);
    return names;
  }

  @Override
  public String getType() {
    // The superclass asks before the field is set.
    return Objects.requireNonNullElse(type, "gregorian");
  }

  /** The two ends of a range may have different offsets. */
  @Override
  public boolean isEquivalentTo(Calendar other) {
    return other instanceof DayCalendar days && days.id.equals(id);
  }

  @Override
  protected void handleComputeFields(int julianDay) {
    super.handleComputeFields(julianDay);
    if (rules == null) {
      return;
    }
    LocalDate iso = LocalDate.ofEpochDay((long) julianDay - JULIAN_DAY_OF_1970);
    CalendarDate date = rules.dateOf(iso);
    MonthCode month = rules.monthCode(date.year(), date.month());
    Era era = rules.eraOf(iso);
    if (era == null) {
      internalSet(ERA, Math.floorDiv(date.year() - START_OF_A_CYCLE, YEARS_IN_CYCLE));
      internalSet(YEAR, Math.floorMod(date.year() - START_OF_A_CYCLE, YEARS_IN_CYCLE) + 1);
      internalSet(EXTENDED_YEAR, date.year());
      internalSet(IS_LEAP_MONTH, month.leap() ? 1 : 0);
    } else {
      boolean isSecond = era.code().equals("am") && !id.equals("hebrew");
      internalSet(ERA, isSecond ? 1 : ERAS.getOrDefault(era.code(), 0));
      internalSet(YEAR, era.eraYearOf(date.year()));
    }
    // ICU keeps a number for the Hebrew leap month in every year.
    boolean skipsOne = id.equals("hebrew") && (month.leap() || month.number() > 5);
    internalSet(MONTH, skipsOne ? month.number() : month.number() - 1);
    internalSet(DAY_OF_MONTH, date.day());
  }
}
