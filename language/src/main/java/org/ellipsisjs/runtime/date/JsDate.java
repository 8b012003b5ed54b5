package org.ellipsisjs.runtime.date;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-properties-of-date-instances */
public final class JsDate extends JsObject {
  private double timeValue;

  public JsDate(JsObject prototype, double timeValue) {
    super(prototype);
    this.timeValue = timeValue;
  }

  /** Milliseconds since 1970 began in UTC, or NaN for an invalid date. */
  public double timeValue() {
    return timeValue;
  }

  public void setTimeValue(double value) {
    timeValue = value;
  }

  /** https://tc39.es/ecma262/#sec-date-time-string-format, or "Invalid Date". */
  @TruffleBoundary
  public String toIsoString() {
    return Double.isNaN(timeValue) ? DateText.INVALID : DateText.iso(timeValue);
  }
}
