package org.ellipsisjs.temporal.iso;

import java.time.LocalTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The six fields of a time of day, some of which may be unset or out of range. */
public final class TimeFields {
  public static final List<TemporalUnit> UNITS =
      TemporalUnit.ALL.subList(TemporalUnit.HOUR.index(), TemporalUnit.ALL.size());

  private final Map<TemporalUnit, Double> values = new EnumMap<>(TemporalUnit.class);

  public static int get(LocalTime time, TemporalUnit unit) {
    return (int) (time.toNanoOfDay() / unit.nanoseconds() % unit.countInNext());
  }

  public void set(TemporalUnit unit, double value) {
    values.put(unit, value);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-regulatetime */
  public LocalTime toTime(LocalTime defaults, Overflow overflow) {
    long nanoseconds = 0;
    for (TemporalUnit unit : UNITS) {
      Double value = values.get(unit);
      int count =
          value == null
              ? get(defaults, unit)
              : overflow.regulate(unit.singular(), value, 0, unit.countInNext() - 1);
      nanoseconds += count * unit.nanoseconds();
    }
    return LocalTime.ofNanoOfDay(nanoseconds);
  }
}
