package org.ellipsisjs.temporal.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/proposal-temporal/#sec-temporal-iso-date-time-parse-records
 *
 * @param date with a stand-in for each field that the text's form lacks
 * @param utc whether it has a "Z", in which case the offset is zero
 * @param zone the annotation
 * @param calendar the annotation, or "iso8601"
 */
public record ParsedIso(
    LocalDate date,
    @Nullable LocalTime time,
    boolean utc,
    @Nullable UtcOffset offset,
    @Nullable String zone,
    String calendar) {
  public LocalDateTime dateTime() {
    return date.atTime(time == null ? LocalTime.MIDNIGHT : time);
  }
}
