package org.ellipsisjs.temporal.iso;

import java.time.Duration;

/** https://tc39.es/proposal-temporal/#sec-temporal-internal-duration-records */
public record InternalDuration(DateDuration date, Duration time) {

  public static InternalDuration of(Duration time) {
    return new InternalDuration(DateDuration.ZERO, time);
  }

  public static InternalDuration of(DateDuration date) {
    return new InternalDuration(date, Duration.ZERO);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-internaldurationsign */
  public int sign() {
    return date.sign() != 0 ? date.sign() : Nanoseconds.sign(time);
  }

  /** The time, with the days as 24 hours each. */
  public Duration timeWithDays() {
    return time.plusDays(date.days());
  }
}
