package org.ellipsisjs.intl.locale;

import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.value.Undefined;

/** What {@code Intl.Locale} tells of a locale's customs. Node 20 has getters for the methods. */
final class LocaleInfo {
  private static final int DAYS_IN_WEEK = 7;

  private LocaleInfo() {}

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getCalendars */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getCalendars")
  @Builtin(of = JsLocale.PROTOTYPE, name = "calendars", kind = Builtin.Kind.GETTER)
  static Object getCalendars(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getCalendars");
    return chosenOr(tag, "ca", () -> LocalePreferences.calendars(tag));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getCollations */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getCollations")
  @Builtin(of = JsLocale.PROTOTYPE, name = "collations", kind = Builtin.Kind.GETTER)
  static Object getCollations(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getCollations");
    return chosenOr(
        tag, "co", () -> LocalePreferences.collations(dataLocale(AvailableLocales.COLLATION, tag)));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getHourCycles */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getHourCycles")
  @Builtin(of = JsLocale.PROTOTYPE, name = "hourCycles", kind = Builtin.Kind.GETTER)
  static Object getHourCycles(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getHourCycles");
    return chosenOr(tag, "hc", () -> List.of(LocalePreferences.hourCycle(tag)));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getNumberingSystems */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getNumberingSystems")
  @Builtin(of = JsLocale.PROTOTYPE, name = "numberingSystems", kind = Builtin.Kind.GETTER)
  static Object getNumberingSystems(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getNumberingSystems");
    return chosenOr(
        tag,
        "nu",
        () -> List.of(NumberingSystems.defaultOf(dataLocale(AvailableLocales.FORMATS, tag))));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getTimeZones */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getTimeZones")
  @Builtin(of = JsLocale.PROTOTYPE, name = "timeZones", kind = Builtin.Kind.GETTER)
  static Object getTimeZones(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getTimeZones");
    return tag.region().isEmpty()
        ? Undefined.INSTANCE
        : ResultObject.arrayOf(PrimaryZones.ofRegion(tag.region()));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getTextInfo */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getTextInfo")
  @Builtin(of = JsLocale.PROTOTYPE, name = "textInfo", kind = Builtin.Kind.GETTER)
  static Object getTextInfo(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "getTextInfo");
    return new ResultObject()
        .with("direction", tag.toIcu().isRightToLeft() ? "rtl" : "ltr")
        .build();
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.getWeekInfo */
  @Builtin(of = JsLocale.PROTOTYPE, name = "getWeekInfo")
  static Object getWeekInfo(Object receiver) {
    return describeWeek(JsLocale.tagOf(receiver, "getWeekInfo")).build();
  }

  @Builtin(of = JsLocale.PROTOTYPE, name = "weekInfo", kind = Builtin.Kind.GETTER)
  static Object weekInfo(Object receiver) {
    LanguageTag tag = JsLocale.tagOf(receiver, "weekInfo");
    return describeWeek(tag)
        .with("minimalDays", LocalePreferences.week(tag).minimalDaysInFirstWeek)
        .build();
  }

  private static ResultObject describeWeek(LanguageTag tag) {
    Calendar.WeekData week = LocalePreferences.week(tag);
    int chosen =
        LocaleConstructor.WEEKDAYS.lastIndexOf(Objects.requireNonNullElse(tag.keyword("fw"), ""));
    Set<Integer> weekend = new TreeSet<>();
    for (int i = 0; i <= Math.floorMod(week.weekendCease - week.weekendOnset, DAYS_IN_WEEK); i++) {
      weekend.add(isoDay(week.weekendOnset + i));
    }
    return new ResultObject()
        .with("firstDay", chosen > 0 ? chosen : isoDay(week.firstDayOfWeek))
        .with("weekend", ResultObject.arrayOf(weekend));
  }

  private static int isoDay(int icuDay) {
    return Math.floorMod(icuDay - Calendar.MONDAY, DAYS_IN_WEEK) + 1;
  }

  private static Object chosenOr(LanguageTag tag, String key, Supplier<List<String>> usual) {
    String chosen = tag.keyword(key);
    return ResultObject.arrayOf(chosen != null ? List.of(chosen) : usual.get());
  }

  private static ULocale dataLocale(AvailableLocales available, LanguageTag tag) {
    String found = available.match(RequestedLocale.of(tag));
    return found == null ? ULocale.ROOT : ULocale.forLanguageTag(found);
  }
}
