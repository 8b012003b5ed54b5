package org.ellipsisjs.intl.date;

import java.util.function.DoubleFunction;
import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.date.DateText;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** The methods of Date.prototype that depend on a locale. */
final class DateLocaleStrings {
  /** What one of them shows, and how the core shows that in American English. */
  private record Method(
      String name,
      DateKind kind,
      DoubleFunction<String> american,
      PlainCalls<DateRequest> requests) {
    static Method of(String shortName, DateKind kind, DoubleFunction<String> american) {
      String name = "Date.prototype." + shortName;
      return new Method(
          name,
          kind,
          american,
          new PlainCalls<>((locales, options) -> DateRequest.read(locales, options, kind, name)));
    }

    String call(Object receiver, Object locales, Object options) {
      if (!(receiver instanceof JsDate date)) {
        throw Errors.incompatibleReceiver(name, receiver);
      }
      double time = date.timeValue();
      if (Double.isNaN(time)) {
        return DateText.INVALID;
      }
      if (PlainCalls.isAmerican(locales, options)) {
        return american.apply(time);
      }
      DateRequest request = requests.get(locales, options);
      return request.layouts().printer(kind).text((long) time, request.zoneOrLocal());
    }
  }

  private static final Method BOTH =
      Method.of(
          "toLocaleString",
          DateKind.INSTANT,
          time -> DateText.localeDate(time) + ", " + DateText.localeTime(time));
  private static final Method DATE =
      Method.of("toLocaleDateString", DateKind.DATE_OF_TIME_VALUE, DateText::localeDate);
  private static final Method TIME =
      Method.of("toLocaleTimeString", DateKind.TIME_OF_TIME_VALUE, DateText::localeTime);

  private DateLocaleStrings() {}

  /** https://tc39.es/ecma402/#sup-date.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleString")
  static String toLocaleString(Object receiver, Object locales, Object options) {
    return BOTH.call(receiver, locales, options);
  }

  /** https://tc39.es/ecma402/#sup-date.prototype.tolocaledatestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleDateString")
  static String toLocaleDateString(Object receiver, Object locales, Object options) {
    return DATE.call(receiver, locales, options);
  }

  /** https://tc39.es/ecma402/#sup-date.prototype.tolocaletimestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleTimeString")
  static String toLocaleTimeString(Object receiver, Object locales, Object options) {
    return TIME.call(receiver, locales, options);
  }
}
