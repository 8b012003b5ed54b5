package org.ellipsisjs.intl.calendar;

import com.ibm.icu.util.IslamicCalendar;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import org.ellipsisjs.temporal.iso.IsoLimits;

/** Saudi Arabia's calendar in the years for which ICU has its table, and the civil one outside. */
final class UmmAlQuraMonths extends HijriMonths {
  private static final int FIRST_YEAR = 1300;
  private static final int LAST_YEAR = 1600;

  private final int[] starts = new int[(LAST_YEAR - FIRST_YEAR + 1) * 12];

  UmmAlQuraMonths() {
    super("islamic-umalqura", CIVIL_EPOCH);
    IslamicCalendar table = new IslamicCalendar(TimeZone.GMT_ZONE, ULocale.ROOT);
    table.setCalculationType(IslamicCalendar.CalculationType.ISLAMIC_UMALQURA);
    for (int i = 0; i < starts.length; i++) {
      table.clear();
      table.set(FIRST_YEAR + i / 12, i % 12, 1);
      starts[i] = (int) Math.floorDiv(table.getTimeInMillis(), IsoLimits.SECONDS_PER_DAY * 1000L);
    }
  }

  @Override
  public long startOfMonth(int year, int month) {
    return year < FIRST_YEAR || year > LAST_YEAR
        ? super.startOfMonth(year, month)
        : starts[(year - FIRST_YEAR) * 12 + month - 1];
  }
}
