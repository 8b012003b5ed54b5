package org.ellipsisjs.intl.date;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.ULocale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.intl.locale.LocalePreferences;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the pattern of one set of options for each kind of value. Contexts and threads share it.
 */
final class DateLayouts {
  private static final IntlCache<DateSettings, DateLayouts> LAYOUTS = new IntlCache<>();

  private final DateSettings settings;
  private final String calendar;
  private final String hourCycle;
  private final ULocale locale;
  private final Map<DateKind, DatePrinter> printers = new ConcurrentHashMap<>();

  private DateLayouts(DateSettings settings) {
    this.settings = settings;
    String dataLocale = settings.locale().dataLocale();
    calendar =
        settings.calendar() != null ? settings.calendar() : LocalePreferences.calendar(dataLocale);
    locale =
        settings.locale().toIcu().setKeywordValue("calendar", ULocale.toLegacyType("ca", calendar));
    if (settings.hour12() != null) {
      hourCycle = settings.hour12() ? LocalePreferences.twelveHourCycle(dataLocale) : "h23";
    } else {
      hourCycle =
          settings.hourCycle() != null
              ? settings.hourCycle()
              : LocalePreferences.hourCycle(dataLocale);
    }
  }

  static DateLayouts of(DateSettings settings) {
    return LAYOUTS.get(settings, DateLayouts::new);
  }

  String calendar() {
    return calendar;
  }

  /** A TypeError if the options ask for nothing that this kind of value has. */
  DatePrinter printer(DateKind kind) {
    DatePrinter printer = printers.get(kind);
    if (printer == null) {
      SimpleDateFormat format = settings.hasStyle() ? ofStyles(kind) : ofComponents(kind);
      if (format == null) {
        throw Errors.typeError("The options ask for no component that this kind of value has");
      }
      printer = new DatePrinter(format, locale.setKeywordValue("hours", hourCycle), calendar);
      printers.put(kind, printer);
    }
    return printer;
  }

  private @Nullable SimpleDateFormat ofComponents(DateKind kind) {
    String skeleton = kind.complete(settings.components());
    return skeleton == null ? null : ofSkeleton(skeleton);
  }

  /** https://tc39.es/proposal-temporal/#sec-adjustdatetimestyleformat */
  private @Nullable SimpleDateFormat ofStyles(DateKind kind) {
    String dateStyle = kind.takesDateStyle() ? settings.dateStyle() : null;
    String timeStyle = kind.takesTimeStyle() ? settings.timeStyle() : null;
    if (dateStyle == null && timeStyle == null) {
      return null;
    }

    SimpleDateFormat format =
        (SimpleDateFormat)
            DateFormat.getDateTimeInstance(
                new DayCalendar(calendar, locale),
                dateStyle == null ? DateFormat.NONE : DateSettings.STYLES.indexOf(dateStyle),
                timeStyle == null ? DateFormat.NONE : DateSettings.STYLES.indexOf(timeStyle),
                locale);
    String skeleton = DatePatterns.skeletonOf(format.toPattern());
    if (timeStyle != null && skeleton.indexOf(hourLetter()) < 0) {
      return ofSkeleton(kind.restrict(skeleton.replaceAll("[bB]", "")));
    }
    String allowed = kind.restrict(skeleton);
    return allowed.equals(DateKind.INSTANT.restrict(skeleton)) ? format : ofSkeleton(allowed);
  }

  private SimpleDateFormat ofSkeleton(String skeleton) {
    String withEras = DayCalendar.hasEras(calendar) ? skeleton : skeleton.replace("G", "");
    String pattern = DatePatterns.best(locale, DatePatterns.withHours(withEras, hourLetter()));
    return new SimpleDateFormat(DatePatterns.withHours(pattern, hourLetter()), locale);
  }

  private char hourLetter() {
    return LocalePreferences.HOUR_LETTERS.charAt(LocalePreferences.HOUR_CYCLES.indexOf(hourCycle));
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.resolvedoptions */
  JsObject describe(TemporalZone zone) {
    String shown = printer(DateKind.TIME_VALUE).skeleton();
    // Node does not list the era that a calendar's patterns bring unasked.
    String skeleton = settings.components().contains("G") ? shown : shown.replace("G", "");
    ResultObject result =
        new ResultObject()
            .with("locale", settings.locale().tag())
            .with("calendar", calendar)
            .with("numberingSystem", settings.locale().numberingSystem())
            .with("timeZone", zone.id());
    if (!DateComponent.HOUR.within(skeleton).isEmpty()) {
      result.with("hourCycle", hourCycle).with("hour12", hourCycle.startsWith("h1"));
    }
    if (!settings.hasStyle()) {
      DateComponent.ALL.forEach(each -> result.with(each.option(), each.widthIn(skeleton)));
    }
    return result
        .with("dateStyle", settings.dateStyle())
        .with("timeStyle", settings.timeStyle())
        .build();
  }
}
