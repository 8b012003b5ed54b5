package org.ellipsisjs.intl.number;

import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * The resolved options of a {@code NumberFormat}.
 *
 * @param compactDisplay null unless the notation is compact
 * @param grouping "false" where there is none
 */
public record NumberSettings(
    ResolvedLocale locale,
    NumberStyle style,
    DigitOptions digits,
    String notation,
    @Nullable String compactDisplay,
    String grouping,
    String signDisplay) {
  static final List<String> NOTATIONS = List.of("standard", "scientific", "engineering", "compact");

  private static final List<String> COMPACT_DISPLAYS = List.of("short", "long");
  private static final List<String> GROUPINGS = List.of("min2", "auto", "always");
  private static final List<String> SIGN_DISPLAYS =
      List.of("auto", "never", "always", "exceptZero", "negative");

  /** https://tc39.es/ecma402/#sec-intl.numberformat */
  static NumberSettings read(Object locales, Object givenOptions, String method) {
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.coerce(givenOptions, method);
    ResolvedLocale locale = AvailableLocales.resolveWithDigits(requested, options);
    NumberStyle style = NumberStyle.read(options);
    String notation = options.choice("notation", NOTATIONS, "standard");
    DigitOptions digits = DigitOptions.read(options, style.usualFraction(notation), notation);
    String compactDisplay = readCompactDisplay(options, notation);
    String grouping = readGrouping(options, compactDisplay != null ? "min2" : "auto");
    String signDisplay = options.choice("signDisplay", SIGN_DISPLAYS, "auto");
    return new NumberSettings(
        locale, style, digits, notation, compactDisplay, grouping, signDisplay);
  }

  static @Nullable String readCompactDisplay(IntlOptions options, String notation) {
    String display = options.choice("compactDisplay", COMPACT_DISPLAYS, "short");
    return notation.equals("compact") ? display : null;
  }

  /** https://tc39.es/ecma402/#sec-getbooleanorstringnumberformatoption */
  private static String readGrouping(IntlOptions options, String fallback) {
    Object value = options.get("useGrouping");
    if (value == Undefined.INSTANCE) {
      return fallback;
    }
    if (value instanceof Boolean || !Conversions.toBoolean(value)) {
      return Conversions.toBoolean(value) ? "always" : "false";
    }
    String text = Conversions.toJavaString(value);
    return text.equals("true") || text.equals("false")
        ? fallback
        : options.oneOf("useGrouping", text, GROUPINGS);
  }

  NumberSettings withNoUnit() {
    return new NumberSettings(
        locale, NumberStyle.DECIMAL, digits, notation, compactDisplay, grouping, signDisplay);
  }

  JsObject describe() {
    ResultObject result =
        new ResultObject()
            .with("locale", locale.tag())
            .with("numberingSystem", locale.numberingSystem());
    style.describe(result);
    digits.describeCounts(result);
    result
        .with("useGrouping", grouping.equals("false") ? false : grouping)
        .with("notation", notation)
        .with("compactDisplay", compactDisplay)
        .with("signDisplay", signDisplay);
    digits.describeRounding(result);
    return result.build();
  }
}
