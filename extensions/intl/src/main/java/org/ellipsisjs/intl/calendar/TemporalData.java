package org.ellipsisjs.intl.calendar;

import com.ibm.icu.util.TimeZone;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.temporal.calendar.Era;
import org.ellipsisjs.temporal.calendar.GregorianMonths;
import org.ellipsisjs.temporal.calendar.InternationalData;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.jspecify.annotations.Nullable;

/** What Temporal gets from Intl. */
public final class TemporalData implements InternationalData {
  public static final TemporalData INSTANCE = new TemporalData();

  /** The names that ECMA-402 makes links to "UTC". */
  private static final Set<String> UTC_NAMES = Set.of("Etc/UTC", "Etc/GMT", "GMT");

  private final Map<String, TemporalCalendar> calendars = new ConcurrentHashMap<>();

  private TemporalData() {}

  @Override
  public @Nullable TemporalCalendar calendar(String id) {
    String canonical =
        switch (id) {
          case "ethiopic-amete-alem" -> "ethioaa";
          case "islamicc" -> "islamic-civil";
          default -> id;
        };
    return calendars.computeIfAbsent(canonical, TemporalData::create);
  }

  private static @Nullable TemporalCalendar create(String id) {
    Era ce = Era.from("ce", 1).alsoCalled("ad");
    Era bce = Era.before("bce").alsoCalled("bc");
    return switch (id) {
      case "buddhist" -> new GregorianMonths(id, -543, List.of(Era.from("be", 1)));
      case "chinese" -> new LunisolarMonths(id, Observatory.CHINA);
      case "coptic" -> new CopticMonths(id, LocalDate.of(284, 8, 29), List.of(Era.from("am", 1)));
      case "dangi" -> new LunisolarMonths(id, Observatory.KOREA);
      case "ethioaa" ->
          new CopticMonths(id, LocalDate.of(-5492, 7, 17), List.of(Era.from("aa", 1)));
      case "ethiopic" ->
          new CopticMonths(
              id, LocalDate.of(8, 8, 27), List.of(Era.from("am", 1), Era.from("aa", -5499)));
      case "gregory" -> new GregorianMonths(id, 0, List.of(ce, bce));
      case "hebrew" -> new HebrewMonths();
      case "indian" -> new IndianMonths();
      case "islamic-civil" -> new HijriMonths(id, HijriMonths.CIVIL_EPOCH);
      case "islamic-tbla" -> new HijriMonths(id, HijriMonths.CIVIL_EPOCH - 1);
      case "islamic-umalqura" -> new UmmAlQuraMonths();
      case "japanese" -> new GregorianMonths(id, 0, japaneseEras(ce, bce));
      case "persian" -> new PersianMonths();
      case "roc" -> new GregorianMonths(id, 1911, List.of(Era.from("roc", 1), Era.before("broc")));
      default -> null;
    };
  }

  private static List<Era> japaneseEras(Era ce, Era bce) {
    return List.of(
        reign("reiwa", 2019, LocalDate.of(2019, 5, 1)),
        reign("heisei", 1989, LocalDate.of(1989, 1, 8)),
        reign("showa", 1926, LocalDate.of(1926, 12, 25)),
        reign("taisho", 1912, LocalDate.of(1912, 7, 30)),
        // Japan took up these months in the sixth year of Meiji.
        reign("meiji", 1868, LocalDate.of(1873, 1, 1)),
        ce,
        bce);
  }

  private static Era reign(String code, int firstYear, LocalDate start) {
    return new Era(code, null, firstYear, 1, start.toEpochDay());
  }

  /** https://tc39.es/ecma402/#sec-availablenamedtimezoneidentifiers */
  @Override
  public String primaryZoneId(String id) {
    String primary = Objects.requireNonNullElse(TimeZone.getIanaID(id), id);
    return UTC_NAMES.contains(primary) ? "UTC" : primary;
  }
}
