package org.ellipsisjs.temporal.value;

import java.time.LocalTime;

/** A value that has a wall-clock time. */
public sealed interface TimeOfDay permits JsPlainTime, JsPlainDateTime, JsZonedDateTime {
  LocalTime time();
}
