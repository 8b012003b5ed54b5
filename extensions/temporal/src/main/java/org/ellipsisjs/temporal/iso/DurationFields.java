package org.ellipsisjs.temporal.iso;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import org.ellipsisjs.runtime.error.Errors;

/** The ten numbers of a duration. They are whole, of one sign and within the limits. */
public final class DurationFields {
  private static final double MAX_CALENDAR_UNITS = 0x1p32;
  private static final long MAX_SECONDS = 1L << 53;

  public static final DurationFields BLANK = of();

  private final double[] values;
  private final int sign;

  /** The hours and all below them. */
  private final Duration time;

  /** https://tc39.es/proposal-temporal/#sec-temporal-isvalidduration */
  private DurationFields(double[] values) {
    this.values = values;
    this.sign = commonSign(values);
    Duration sum = Duration.ZERO;
    for (TemporalUnit unit : TemporalUnit.ALL) {
      double value = get(unit);
      // This first check is rough, and keeps the exact one from overflowing.
      if (unit.isCalendarUnit()
          ? Math.abs(value) >= MAX_CALENDAR_UNITS
          : Math.abs(value) * unit.nanoseconds() > 2.0 * MAX_SECONDS * Nanoseconds.PER_SECOND) {
        throw IsoLimits.outOfRange("Duration");
      }
      if (value != 0 && !unit.isDateUnit()) {
        sum = sum.plus(lengthOf(value, unit));
      }
    }
    this.time = sum;
    checkTime(sum.plusDays(whole(TemporalUnit.DAY)));
  }

  /** Whole numbers from years to nanoseconds, of which the last may be left out. */
  public static DurationFields of(double... values) {
    double[] all = new double[TemporalUnit.ALL.size()];
    for (int i = 0; i < values.length; i++) {
      // The sum turns -0 into 0.
      all[i] = values[i] + 0.0;
    }
    return new DurationFields(all);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-temporaldurationfrominternal */
  public static DurationFields balance(InternalDuration duration, TemporalUnit largest) {
    DateDuration date = duration.date();
    double[] values = new double[TemporalUnit.ALL.size()];
    int sign = Nanoseconds.sign(duration.time());
    Duration size = duration.time().abs();
    TemporalUnit top = largest.isDateUnit() ? TemporalUnit.DAY : largest;
    for (TemporalUnit unit : TemporalUnit.ALL.subList(top.index(), values.length)) {
      values[unit.index()] = sign * (unit == top ? countIn(size, unit) : digitOf(size, unit));
    }
    values[0] = (double) date.years();
    values[1] = (double) date.months();
    values[2] = (double) date.weeks();
    values[3] += (double) date.days();
    return of(values);
  }

  /** How many whole units there are, as the nearest double. */
  private static double countIn(Duration size, TemporalUnit unit) {
    if (unit.nanoseconds() < Nanoseconds.PER_SECOND) {
      return Nanoseconds.of(size).divide(BigInteger.valueOf(unit.nanoseconds())).doubleValue();
    }
    long count = size.toSeconds() / (unit.nanoseconds() / Nanoseconds.PER_SECOND);
    return (double) count;
  }

  /** How many are left when the larger units have been taken. */
  private static double digitOf(Duration size, TemporalUnit unit) {
    long inDay =
        size.getSeconds() % IsoLimits.SECONDS_PER_DAY * Nanoseconds.PER_SECOND + size.getNano();
    return (double) (inDay / unit.nanoseconds() % unit.countInNext());
  }

  /** Refuses a time duration of 2^53 seconds or more. */
  public static Duration checkTime(Duration time) {
    if (time.abs().toSeconds() >= MAX_SECONDS) {
      throw IsoLimits.outOfRange("Duration");
    }
    return time;
  }

  private static int commonSign(double[] values) {
    int sign = 0;
    for (double value : values) {
      if (value * sign < 0) {
        throw Errors.rangeError("The fields of a duration must not have mixed signs");
      }
      sign = value == 0 ? sign : (int) Math.signum(value);
    }
    return sign;
  }

  private static Duration lengthOf(double count, TemporalUnit unit) {
    if (Math.abs(count) * unit.nanoseconds() < 0x1p62) {
      return Duration.ofNanos(((long) count) * unit.nanoseconds());
    }
    return Nanoseconds.toDuration(
        new BigDecimal(count).toBigInteger().multiply(BigInteger.valueOf(unit.nanoseconds())));
  }

  public double get(TemporalUnit unit) {
    return values[unit.index()];
  }

  private long whole(TemporalUnit unit) {
    return (long) get(unit);
  }

  /** A copy, from years to nanoseconds. */
  public double[] toArray() {
    return values.clone();
  }

  /** https://tc39.es/proposal-temporal/#sec-durationsign */
  public int sign() {
    return sign;
  }

  /** Itself if the factor is 1, and its negation if that is -1. */
  public DurationFields times(int factor) {
    return factor == 1 ? this : of(Arrays.stream(values).map(value -> value * factor).toArray());
  }

  public DurationFields abs() {
    return times(sign < 0 ? -1 : 1);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-defaulttemporallargestunit */
  public TemporalUnit largestUnit() {
    for (TemporalUnit unit : TemporalUnit.ALL) {
      if (get(unit) != 0) {
        return unit;
      }
    }
    return TemporalUnit.NANOSECOND;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-tointernaldurationrecord */
  public InternalDuration toInternal() {
    return new InternalDuration(
        new DateDuration(
            whole(TemporalUnit.YEAR),
            whole(TemporalUnit.MONTH),
            whole(TemporalUnit.WEEK),
            whole(TemporalUnit.DAY)),
        time);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-todatedurationrecordwithouttime */
  public DateDuration toDateDuration() {
    InternalDuration internal = toInternal();
    return internal.date().withDays(Nanoseconds.wholeDays(internal.timeWithDays()));
  }
}
