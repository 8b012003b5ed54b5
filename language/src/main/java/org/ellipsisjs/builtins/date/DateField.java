package org.ellipsisjs.builtins.date;

import java.time.LocalDateTime;
import org.ellipsisjs.runtime.date.TimeValues;

/** The parts of a date, in the order of the constructor's arguments, and then the weekday. */
enum DateField {
  YEAR,
  MONTH,
  DATE,
  HOURS,
  MINUTES,
  SECONDS,
  MILLISECONDS,
  WEEKDAY;

  /** How many of the fields make a date. */
  static final int INDEPENDENT = 7;

  /** Its place in what {@link #split} returns. */
  @SuppressWarnings("EnumOrdinal") // The order is the specification's.
  int index() {
    return ordinal();
  }

  double of(double time) {
    return Double.isNaN(time) ? time : split(time)[index()];
  }

  static double[] split(double time) {
    LocalDateTime fields = TimeValues.fieldsOf(time);
    return new double[] {
      fields.getYear(),
      fields.getMonthValue() - 1,
      fields.getDayOfMonth(),
      fields.getHour(),
      fields.getMinute(),
      fields.getSecond(),
      Math.floorMod((long) time, TimeValues.MS_PER_SECOND),
      fields.getDayOfWeek().getValue() % 7
    };
  }

  static double join(double[] fields) {
    return TimeValues.makeDate(
        TimeValues.makeDay(fields[0], fields[1], fields[2]),
        TimeValues.makeTime(fields[3], fields[4], fields[5], fields[6]));
  }
}
