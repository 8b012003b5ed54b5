package org.ellipsisjs.intl.date;

import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.runtime.date.Zone;
import org.ellipsisjs.spi.ZoneNames;
import org.jspecify.annotations.Nullable;

/** The names of zones for {@code Date.prototype.toString}. */
public final class LocalZoneNames implements ZoneNames {
  @Override
  public @Nullable String nameOf(Zone zone, long time, boolean isSummer) {
    String id = TimeZone.getCanonicalID(zone.id());
    if (id == null) {
      return null;
    }
    return TimeZoneNames.getInstance(AvailableLocales.FORMATS.lookup(List.of()).finish().toIcu())
        .getDisplayName(
            id,
            isSummer ? TimeZoneNames.NameType.LONG_DAYLIGHT : TimeZoneNames.NameType.LONG_STANDARD,
            time);
  }
}
