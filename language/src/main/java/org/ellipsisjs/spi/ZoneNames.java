package org.ellipsisjs.spi;

import org.ellipsisjs.runtime.date.Zone;
import org.jspecify.annotations.Nullable;

/** The service that names time zones in languages other than English. */
public interface ZoneNames {
  /** The long name in the context's locale, such as "Mitteleuropäische Sommerzeit", or null. */
  @Nullable String nameOf(Zone zone, long time, boolean isSummer);
}
