package org.ellipsisjs.temporal.iso;

/** https://tc39.es/proposal-temporal/#sec-temporal-date-duration-records */
public record DateDuration(long years, long months, long weeks, long days) {
  public static final DateDuration ZERO = ofDays(0);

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
}
