package org.ellipsisjs.intl.duration;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.number.DigitOptions;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.jspecify.annotations.Nullable;

/**
 * The resolved options of a {@code DurationFormat}.
 *
 * @param units from years to nanoseconds
 * @param fractionalDigits null for as many as there are
 */
record DurationSettings(
    ResolvedLocale locale,
    String style,
    List<UnitOptions> units,
    @Nullable Integer fractionalDigits) {
  private static final List<String> STYLES = List.of("long", "short", "narrow", "digital");
  private static final int MAX_FRACTION = 9;

  /** https://tc39.es/ecma402/#sec-Intl.DurationFormat */
  static DurationSettings read(Object locales, Object givenOptions, String method) {
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.require(givenOptions, method);
    ResolvedLocale locale = AvailableLocales.resolveWithDigits(requested, options);
    String style = options.choice("style", STYLES, "short");
    List<UnitOptions> units = new ArrayList<>();
    UnitOptions larger = null;
    for (TemporalUnit unit : TemporalUnit.ALL) {
      larger = UnitOptions.read(options, unit, style, larger);
      units.add(larger);
    }
    int digits = options.number("fractionalDigits", 0, MAX_FRACTION, -1);
    return new DurationSettings(locale, style, units, digits < 0 ? null : digits);
  }

  UnitOptions of(TemporalUnit unit) {
    return units.get(unit.index());
  }

  DigitOptions.Range fraction() {
    return fractionalDigits == null
        ? new DigitOptions.Range(0, MAX_FRACTION)
        : new DigitOptions.Range(fractionalDigits, fractionalDigits);
  }

  JsObject describe() {
    ResultObject result =
        new ResultObject()
            .with("locale", locale.tag())
            .with("numberingSystem", locale.numberingSystem())
            .with("style", style);
    for (UnitOptions each : units) {
      result
          .with(each.unit().plural(), each.isFractional() ? "numeric" : each.style())
          .with(each.unit().plural() + "Display", each.display());
    }
    return result.with("fractionalDigits", fractionalDigits).build();
  }
}
