package org.ellipsisjs.intl.locale;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#sec-intl-locale-constructor */
final class LocaleConstructor {
  /** The values of the key "fw", from Sunday as day 0 to Sunday as day 7. */
  static final List<String> WEEKDAYS =
      List.of("sun", "mon", "tue", "wed", "thu", "fri", "sat", "sun");

  private LocaleConstructor() {}

  /** https://tc39.es/ecma402/#sec-Intl.Locale */
  @Builtin(of = "Intl.Locale", length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object tag, Object givenOptions) {
    JsObject prototype = JsLocale.CLASS.prototypeForNew(newTarget);
    String missing = "First argument to Intl.Locale constructor can't be empty or missing";
    if (!(tag instanceof TruffleString || tag instanceof JsObject)) {
      throw Errors.typeError(missing);
    }
    String text =
        tag instanceof JsLocale other ? other.locale().text() : Conversions.toJavaString(tag);
    IntlOptions options = IntlOptions.coerce(givenOptions, "locale");
    if (text.isEmpty()) {
      throw Errors.rangeError(missing);
    }
    RequestedLocale locale = RequestedLocale.of(text);
    if (givenOptions != Undefined.INSTANCE) {
      LanguageTag changed = withKeywords(updateLanguageId(locale.tag(), options), options);
      locale = RequestedLocale.of(changed.toString());
    }
    return new JsLocale(prototype, locale);
  }

  /** https://tc39.es/ecma402/#sec-updatelanguageid */
  private static LanguageTag updateLanguageId(LanguageTag tag, IntlOptions options) {
    String language = checked(options.string("language"), Subtags::isLanguage);
    String script = checked(options.string("script"), Subtags::isScript);
    String region = checked(options.string("region"), Subtags::isRegion);
    String variants = checked(options.string("variants"), LocaleConstructor::areVariants);
    return new LanguageTag(
        Objects.requireNonNullElse(language, tag.language()),
        Objects.requireNonNullElse(script, tag.script()),
        Objects.requireNonNullElse(region, tag.region()),
        variants == null ? tag.variants() : Subtags.split(variants),
        tag.extensions());
  }

  private static boolean areVariants(String text) {
    return Subtags.split(text).stream().allMatch(Subtags::isVariant)
        && TagParser.parse("und-" + text) != null;
  }

  /** https://tc39.es/ecma402/#sec-makelocalerecord */
  private static LanguageTag withKeywords(LanguageTag tag, IntlOptions options) {
    Map<String, @Nullable Object> chosen = new HashMap<>();
    chosen.put("ca", checked(options.string("calendar"), Subtags::isType));
    chosen.put("co", checked(options.string("collation"), Subtags::isType));
    chosen.put("fw", checked(weekdayName(options.string("firstDayOfWeek")), Subtags::isType));
    chosen.put("hc", options.choice("hourCycle", LocalePreferences.HOUR_CYCLES));
    chosen.put("kf", options.choice("caseFirst", LocalePreferences.CASE_FIRSTS));
    chosen.put("kn", options.flag("numeric"));
    chosen.put("nu", checked(options.string("numberingSystem"), Subtags::isType));
    UnicodeExtension unicode = tag.unicode();
    chosen.forEach(
        (key, value) -> {
          if (value != null) {
            unicode.keywords().put(key, value.toString());
          }
        });
    return tag.withExtension('u', unicode.toString());
  }

  /** https://tc39.es/ecma402/#sec-weekdaytouvalue */
  private static @Nullable String weekdayName(@Nullable String day) {
    int number = day == null || day.length() != 1 ? -1 : day.charAt(0) - '0';
    return number >= 0 && number < WEEKDAYS.size() ? WEEKDAYS.get(number) : day;
  }

  private static @Nullable String checked(@Nullable String value, Predicate<String> isValid) {
    if (value != null && !isValid.test(value)) {
      throw RequestedLocale.malformed();
    }
    return value;
  }
}
