package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.object.JsObject;

/** A valid Date is an instant, in UTC. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class DateExports extends ObjectExports {
  private DateExports() {}

  @ExportMessage(name = "isDate")
  @ExportMessage(name = "isTime")
  @ExportMessage(name = "isTimeZone")
  static boolean isValid(JsObject date) {
    return !Double.isNaN(((JsDate) date).timeValue());
  }

  @ExportMessage
  @TruffleBoundary
  static Instant asInstant(JsObject date) throws UnsupportedMessageException {
    if (!isValid(date)) {
      throw UnsupportedMessageException.create();
    }
    return Instant.ofEpochMilli((long) ((JsDate) date).timeValue());
  }

  @ExportMessage
  @TruffleBoundary
  static LocalDate asDate(JsObject date) throws UnsupportedMessageException {
    return LocalDate.ofInstant(asInstant(date), ZoneOffset.UTC);
  }

  @ExportMessage
  @TruffleBoundary
  static LocalTime asTime(JsObject date) throws UnsupportedMessageException {
    return LocalTime.ofInstant(asInstant(date), ZoneOffset.UTC);
  }

  @ExportMessage
  @TruffleBoundary
  static ZoneId asTimeZone(JsObject date) throws UnsupportedMessageException {
    return asInstant(date).atZone(ZoneOffset.UTC).getZone();
  }
}
