package org.ellipsisjs.temporal.calendar;

import org.ellipsisjs.spi.Extensions;
import org.jspecify.annotations.Nullable;

/** The service by which Intl gives Temporal what ECMA-402 adds to it. */
public interface InternationalData {
  /** The calendar of an identifier in lower case, which may be an alias. Null if there is none. */
  @Nullable TemporalCalendar calendar(String id);

  /** The primary identifier of a named time zone, given in its proper case. */
  String primaryZoneId(String id);

  /** Null without Intl. */
  static @Nullable InternationalData find() {
    return Extensions.get().service(InternationalData.class);
  }
}
