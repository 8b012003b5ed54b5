package org.ellipsisjs.intl.date;

import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.LocaleMatch;
import org.ellipsisjs.intl.locale.LocalePreferences;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.TemporalZones;
import org.jspecify.annotations.Nullable;

/**
 * What https://tc39.es/ecma402/#sec-createdatetimeformat makes of its arguments.
 *
 * @param zone null for the context's
 */
record DateRequest(DateLayouts layouts, @Nullable TemporalZone zone) {
  private static final List<String> FORMAT_MATCHERS = List.of("basic", "best fit");

  /** Calendars that the standard replaces with one that has exact rules. */
  private static final List<String> BY_SIGHTING = List.of("islamic", "islamic-rgsa");

  /** The kind is what a method of a value formats, or else {@link DateKind#TIME_VALUE}. */
  static DateRequest read(Object locales, Object givenOptions, DateKind kind, String method) {
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.coerce(givenOptions, method);
    options.checkLocaleMatcher();
    String givenCalendar = LocaleMatch.typeOption(options, "calendar");
    String digits = LocaleMatch.typeOption(options, "numberingSystem");
    Boolean hour12 = options.flag("hour12");
    String givenCycle = options.choice("hourCycle", LocalePreferences.HOUR_CYCLES);
    LocaleMatch match = AvailableLocales.FORMATS.lookup(requested);
    String calendar = resolveCalendar(match, givenCalendar);
    String hourCycle =
        hour12 != null
            ? null
            : match.resolve("hc", givenCycle, LocalePreferences.HOUR_CYCLES::contains);
    ResolvedLocale locale = match.withNumberingSystem(digits);
    TemporalZone zone = readZone(options, kind);
    StringBuilder components = new StringBuilder();
    for (DateComponent component : DateComponent.ALL) {
      components.append(component.read(options));
    }
    options.choice("formatMatcher", FORMAT_MATCHERS);
    String dateStyle = options.choice("dateStyle", DateSettings.STYLES);
    String timeStyle = options.choice("timeStyle", DateSettings.STYLES);
    DateSettings settings =
        new DateSettings(
            locale, calendar, hourCycle, hour12, components.toString(), dateStyle, timeStyle);
    if (settings.hasStyle()) {
      checkStyles(settings, kind);
    }
    return new DateRequest(DateLayouts.of(settings), zone);
  }

  /** The context's zone may have a name that is not the primary one. */
  TemporalZone zoneOrLocal() {
    return zone != null ? zone : TemporalZone.of(LocalZone.current());
  }

  private static @Nullable String resolveCalendar(LocaleMatch match, @Nullable String option) {
    String calendar =
        match.resolve(
            "ca",
            option,
            name -> LocalePreferences.CALENDARS.contains(name) || BY_SIGHTING.contains(name));
    return calendar != null && BY_SIGHTING.contains(calendar) ? "islamic-umalqura" : calendar;
  }

  private static @Nullable TemporalZone readZone(IntlOptions options, DateKind kind) {
    Object value = options.get("timeZone");
    if (value == Undefined.INSTANCE) {
      return null;
    }
    if (kind == DateKind.ZONED_DATE_TIME) {
      throw Errors.typeError("Invalid option : timeZone, since a ZonedDateTime has its own");
    }
    return TemporalZones.named(Conversions.toJavaString(value));
  }

  private static void checkStyles(DateSettings settings, DateKind kind) {
    for (DateComponent component : DateComponent.ALL) {
      if (!component.within(settings.components()).isEmpty()) {
        String style = settings.dateStyle() != null ? "dateStyle" : "timeStyle";
        throw Errors.typeError("Can't set option %s when %s is used", component.option(), style);
      }
    }
    if (settings.timeStyle() != null && !kind.takesTimeStyle()) {
      throw Errors.typeError("Invalid option : timeStyle");
    }
    if (settings.dateStyle() != null && !kind.takesDateStyle()) {
      throw Errors.typeError("Invalid option : dateStyle");
    }
  }
}
