package org.ellipsisjs.spark.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import org.apache.spark.sql.types.DataType;

/** Converts Spark's days and microseconds since 1970. */
final class Times {
  private static final int SECONDS_IN_A_DAY = 86_400;

  /** The furthest that a JavaScript Date can be from 1970, in microseconds. */
  private static final long FURTHEST_DATE = 8_640_000_000_000_000_000L;

  private Times() {}

  static Object dateToScript(Object days, boolean temporal) {
    LocalDate date = LocalDate.ofEpochDay((Integer) days);
    if (temporal && Math.abs(date.toEpochDay()) > FURTHEST_DATE / 1_000_000 / SECONDS_IN_A_DAY) {
      throw new Unfit("is " + date + ", which is beyond JavaScript's dates");
    }
    return temporal ? date : date.toString();
  }

  static Object timestampToScript(Object micros, boolean temporal) {
    Instant instant = withinRange((Long) micros);
    if (!temporal && (Long) micros % 1000 != 0) {
      throw new Unfit(
          "is "
              + instant
              + ", and a Date has no microseconds; set temporal, or use"
              + " date_trunc('MILLISECOND', ...)");
    }
    return instant;
  }

  static Object localToScript(Object micros, boolean temporal) {
    LocalDateTime time = LocalDateTime.ofInstant(withinRange((Long) micros), ZoneOffset.UTC);
    return temporal ? time : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }

  private static Instant withinRange(long micros) {
    Instant instant = Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    if (micros > FURTHEST_DATE || micros < -FURTHEST_DATE) {
      throw new Unfit("is " + instant + ", which is beyond JavaScript's dates");
    }
    return instant;
  }

  static Object toDate(Object value, DataType type) {
    try {
      if ((value instanceof String text ? LocalDate.parse(text) : value) instanceof LocalDate day) {
        return Math.toIntExact(day.toEpochDay());
      } else if (value instanceof Instant instant
          && instant.equals(instant.truncatedTo(ChronoUnit.DAYS))) {
        return Math.toIntExact(instant.getEpochSecond() / SECONDS_IN_A_DAY);
      }
    } catch (DateTimeException | ArithmeticException unfit) {
      throw notADate(value, type);
    }
    throw notADate(value, type);
  }

  private static Unfit notADate(Object value, DataType type) {
    return Unfit.of(value, type, "; return text such as 2024-12-31, or a Date at midnight UTC");
  }

  static Object toTimestamp(Object value, DataType type) {
    String advice = "; return a Date, or text such as 2024-12-31T23:59:00Z";
    if (value instanceof Instant instant) {
      return micros(instant, value, type);
    } else if (value instanceof ZonedDateTime zoned) {
      return micros(zoned.toInstant(), value, type);
    } else if (value instanceof String text) {
      try {
        return micros(OffsetDateTime.parse(text).toInstant(), value, type);
      } catch (DateTimeException malformed) {
        throw Unfit.of(value, type, advice);
      }
    }
    throw Unfit.of(value, type, advice);
  }

  static Object toLocal(Object value, DataType type) {
    String advice = "; return text such as 2024-12-31T23:59:00";
    try {
      Object time = value instanceof String text ? LocalDateTime.parse(text) : value;
      if (time instanceof LocalDateTime local) {
        return micros(local.toInstant(ZoneOffset.UTC), value, type);
      }
    } catch (DateTimeException malformed) {
      throw Unfit.of(value, type, advice);
    }
    throw Unfit.of(value, type, advice);
  }

  private static long micros(Instant instant, Object value, DataType type) {
    if (instant.getNano() % 1000 != 0) {
      throw Unfit.of(value, type, "; round it to microseconds");
    }
    try {
      long whole = Math.multiplyExact(instant.getEpochSecond(), 1_000_000L);
      return Math.addExact(whole, instant.getNano() / 1000);
    } catch (ArithmeticException overflow) {
      throw Unfit.of(value, type);
    }
  }
}
