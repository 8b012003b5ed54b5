package org.ellipsisjs.temporal.text;

import java.time.Duration;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.TemporalUnit;

/** Durations in the form of ISO 8601, such as "P1Y2MT3.5S". */
public final class DurationText {
  /** The letter of each unit from years to seconds. */
  private static final String DESIGNATORS = "YMWDHMS";

  private DurationText() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-parsetemporaldurationstring */
  public static DurationFields parse(String text) {
    IsoScanner in = new IsoScanner(text);
    int sign = in.sign();
    double[] values = new double[TemporalUnit.ALL.size()];
    if (in.takeLetter('P')) {
      int dateParts = readParts(in, values, TemporalUnit.YEAR, TemporalUnit.DAY);
      int lastParts =
          dateParts >= 0 && in.takeLetter('T')
              ? readParts(in, values, TemporalUnit.HOUR, TemporalUnit.SECOND)
              : dateParts;
      if (lastParts > 0 && in.atEnd()) {
        return DurationFields.of(values).times(sign < 0 ? -1 : 1);
      }
    }
    throw Errors.rangeError("Invalid duration: %s", text);
  }

  /** Returns how many numbers it read, or -1 if one has no fitting unit. */
  private static int readParts(
      IsoScanner in, double[] values, TemporalUnit first, TemporalUnit last) {
    int count = 0;
    for (int index = first.index(); in.atDigit(); index++) {
      double whole = in.wholeNumber();
      int fraction = first.isDateUnit() ? IsoScanner.NONE : in.fraction();
      while (index <= last.index() && !in.takeLetter(DESIGNATORS.charAt(index))) {
        index++;
      }
      if (index > last.index()) {
        return -1;
      }
      values[index] = whole;
      count++;
      if (fraction != IsoScanner.NONE) {
        spread(fraction, TemporalUnit.ALL.get(index), values);
        break;
      }
    }
    return count;
  }

  /** Turns billionths of a unit into the smaller units. */
  private static void spread(int billionths, TemporalUnit of, double[] values) {
    long nanoseconds = billionths * (of.nanoseconds() / Nanoseconds.PER_SECOND);
    for (TemporalUnit unit : TemporalUnit.ALL.subList(of.index() + 1, values.length)) {
      values[unit.index()] = (double) (nanoseconds / unit.nanoseconds() % unit.countInNext());
    }
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-temporaldurationtostring */
  public static String print(DurationFields duration, int precision) {
    DurationFields size = duration.abs();
    String date = parts(size, TemporalUnit.YEAR, TemporalUnit.DAY);
    String time = parts(size, TemporalUnit.HOUR, TemporalUnit.MINUTE);
    Duration seconds =
        size.toInternal()
            .time()
            .minusHours((long) size.get(TemporalUnit.HOUR))
            .minusMinutes((long) size.get(TemporalUnit.MINUTE));
    if (!seconds.isZero() || size.sign() == 0 || precision != IsoText.AUTO) {
      time += seconds.getSeconds() + IsoText.fraction(seconds.getNano(), precision) + "S";
    }
    return (duration.sign() < 0 ? "-P" : "P") + date + (time.isEmpty() ? "" : "T" + time);
  }

  private static String parts(DurationFields size, TemporalUnit first, TemporalUnit last) {
    StringBuilder text = new StringBuilder();
    for (TemporalUnit unit : TemporalUnit.ALL.subList(first.index(), last.index() + 1)) {
      if (size.get(unit) != 0) {
        text.append((long) size.get(unit)).append(DESIGNATORS.charAt(unit.index()));
      }
    }
    return text.toString();
  }
}
