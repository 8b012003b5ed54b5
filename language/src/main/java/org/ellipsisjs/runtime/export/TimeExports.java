package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** A Temporal value is the date, time, zone or duration that Java has for it. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class TimeExports extends ObjectExports {
  private TimeExports() {}

  @ExportMessage
  static boolean isDate(JsObject value) {
    return partOf(value, LocalDate.class) != null;
  }

  @ExportMessage
  static boolean isTime(JsObject value) {
    return partOf(value, LocalTime.class) != null;
  }

  @ExportMessage
  static boolean isTimeZone(JsObject value) {
    return partOf(value, ZoneId.class) != null;
  }

  @ExportMessage
  static boolean isDuration(JsObject value) {
    return partOf(value, Duration.class) != null;
  }

  @ExportMessage
  static LocalDate asDate(JsObject value) throws UnsupportedMessageException {
    return require(partOf(value, LocalDate.class));
  }

  @ExportMessage
  static LocalTime asTime(JsObject value) throws UnsupportedMessageException {
    return require(partOf(value, LocalTime.class));
  }

  @ExportMessage
  static ZoneId asTimeZone(JsObject value) throws UnsupportedMessageException {
    return require(partOf(value, ZoneId.class));
  }

  @ExportMessage
  static Duration asDuration(JsObject value) throws UnsupportedMessageException {
    return require(partOf(value, Duration.class));
  }

  @TruffleBoundary
  private static <T> @Nullable T partOf(JsObject value, Class<T> type) {
    Object part = ((JavaTimeValue) value).toJava(type);
    if (part == null
        && ((JavaTimeValue) value).toJava(Object.class) instanceof TemporalAccessor nearest) {
      TemporalQuery<?> query =
          type == LocalDate.class
              ? TemporalQueries.localDate()
              : type == LocalTime.class ? TemporalQueries.localTime() : TemporalQueries.zone();
      part = unambiguous(nearest).query(query);
    }
    return type.isInstance(part) ? type.cast(part) : null;
  }

  /** Interop makes an instant of the parts, and takes the first of two equal times on the clock. */
  private static TemporalAccessor unambiguous(TemporalAccessor value) {
    if (value instanceof ZonedDateTime zoned && !zoned.equals(zoned.withEarlierOffsetAtOverlap())) {
      return zoned.toOffsetDateTime();
    }
    return value instanceof Instant instant ? instant.atZone(ZoneOffset.UTC) : value;
  }

  private static <T> T require(@Nullable T part) throws UnsupportedMessageException {
    if (part == null) {
      throw UnsupportedMessageException.create();
    }
    return part;
  }
}
