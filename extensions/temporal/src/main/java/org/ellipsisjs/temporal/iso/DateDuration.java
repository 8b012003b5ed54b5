package org.ellipsisjs.temporal.iso;

/** https://tc39.es/proposal-temporal/#sec-temporal-date-duration-records */
public record DateDuration(long years, long months, long weeks, long days) {
  static final DateDuration ZERO = ofDays(0);

  public static DateDuration ofDays(long days) {
    return new DateDuration(0, 0, 0, days);
  }

  public DateDuration withDays(long newDays) {
    return new DateDuration(years, months, weeks, newDays);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-datedurationsign */
  public int sign() {
    // No two fields have opposite signs.
    return Long.signum(years + months + weeks + days);
  }

  public boolean isZero() {
    return years == 0 && months == 0 && weeks == 0 && days == 0;
  }

  /** The count of a date unit. */
  public long get(TemporalUnit unit) {
    return switch (unit) {
      case YEAR -> years;
      case MONTH -> months;
      case WEEK -> weeks;
      default -> days;
    };
  }

  /** Its larger units, then so many of a date unit, and nothing smaller. */
  public DateDuration endingIn(TemporalUnit unit, long count) {
    return switch (unit) {
      case YEAR -> new DateDuration(count, 0, 0, 0);
      case MONTH -> new DateDuration(years, count, 0, 0);
      case WEEK -> new DateDuration(years, months, count, 0);
      default -> withDays(count);
    };
  }
}
