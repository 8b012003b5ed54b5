package org.ellipsisjs.temporal.iso;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/proposal-temporal/#table-temporal-units, from the largest to the smallest. */
public enum TemporalUnit {
  YEAR(0, 0),
  MONTH(0, 0),
  WEEK(0, 0),
  DAY(86_400_000_000_000L, 0),
  HOUR(3_600_000_000_000L, 24),
  MINUTE(60_000_000_000L, 60),
  SECOND(1_000_000_000L, 60),
  MILLISECOND(1_000_000L, 1000),
  MICROSECOND(1000L, 1000),
  NANOSECOND(1L, 1000);

  public static final List<TemporalUnit> ALL = List.of(values());

  private static final Map<String, TemporalUnit> BY_NAME = new HashMap<>();

  static {
    for (TemporalUnit unit : ALL) {
      BY_NAME.put(unit.singular, unit);
      BY_NAME.put(unit.plural, unit);
    }
  }

  private final long nanoseconds;
  private final int countInNext;
  private final String singular = name().toLowerCase(Locale.ROOT);
  private final String plural = singular + "s";

  TemporalUnit(long nanoseconds, int countInNext) {
    this.nanoseconds = nanoseconds;
    this.countInNext = countInNext;
  }

  /** In the singular or the plural. Null if there is none. */
  public static @Nullable TemporalUnit named(String name) {
    return BY_NAME.get(name);
  }

  /** Its length, or zero for a calendar unit. */
  public long nanoseconds() {
    return nanoseconds;
  }

  /** How many make the next larger unit, or zero for a date unit. */
  public int countInNext() {
    return countInNext;
  }

  public String singular() {
    return singular;
  }

  public String plural() {
    return plural;
  }

  /** Its place in {@link #ALL}. */
  @SuppressWarnings("EnumOrdinal")
  public int index() {
    return ordinal();
  }

  public boolean isLargerThan(TemporalUnit other) {
    return compareTo(other) < 0;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-iscalendarunit */
  public boolean isCalendarUnit() {
    return isLargerThan(DAY);
  }

  public boolean isDateUnit() {
    return isLargerThan(HOUR);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-largeroftwotemporalunits */
  public TemporalUnit orLarger(TemporalUnit other) {
    return isLargerThan(other) ? this : other;
  }
}
