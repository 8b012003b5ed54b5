package org.ellipsisjs.intl.number;

import com.ibm.icu.text.CurrencyMetaInfo;
import java.util.List;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.error.Errors;
import org.jspecify.annotations.Nullable;

/**
 * What a number counts: nothing, a percentage, a currency or a unit. What does not apply is null.
 */
public record NumberStyle(
    String name,
    @Nullable String currency,
    @Nullable String currencyDisplay,
    @Nullable String currencySign,
    @Nullable String unit,
    @Nullable String unitDisplay) {
  public static final NumberStyle DECIMAL =
      new NumberStyle("decimal", null, null, null, null, null);

  /** https://tc39.es/ecma402/#table-sanctioned-single-unit-identifiers */
  public static final List<String> UNITS =
      List.of(
          ("acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon "
                  + "gigabit gigabyte gram hectare hour inch kilobit kilobyte kilogram kilometer "
                  + "liter megabit megabyte meter microsecond mile mile-scandinavian milliliter "
                  + "millimeter millisecond minute month nanosecond ounce percent petabyte pound "
                  + "second stone terabit terabyte week yard year")
              .split(" ", -1));

  static final String PER = "-per-";

  private static final List<String> NAMES = List.of("decimal", "percent", "currency", "unit");
  private static final List<String> CURRENCY_DISPLAYS =
      List.of("code", "symbol", "narrowSymbol", "name");
  private static final List<String> CURRENCY_SIGNS = List.of("standard", "accounting");
  private static final IntlCache<String, DigitOptions.Range> MINOR_UNITS = new IntlCache<>();

  public static NumberStyle ofUnit(String unit, String display) {
    return new NumberStyle("unit", null, null, null, unit, display);
  }

  /** https://tc39.es/ecma402/#sec-setnumberformatunitoptions */
  static NumberStyle read(IntlOptions options) {
    String name = options.choice("style", NAMES, "decimal");
    String currency = options.string("currency");
    if (currency == null && name.equals("currency")) {
      throw Errors.typeError("Currency code is required with currency style.");
    } else if (currency != null && !Subtags.isLetters(currency, 3, 3)) {
      throw Errors.rangeError("Invalid currency code : %s", currency);
    }
    String currencyDisplay = options.choice("currencyDisplay", CURRENCY_DISPLAYS, "symbol");
    String currencySign = options.choice("currencySign", CURRENCY_SIGNS, "standard");
    String unit = options.string("unit");
    if (unit == null && name.equals("unit")) {
      throw Errors.typeError("Invalid unit argument for %s() ''", options.method());
    } else if (unit != null && !isUnit(unit)) {
      throw Errors.rangeError("Invalid unit argument for %s() '%s'", options.method(), unit);
    }
    String unitDisplay = options.choice("unitDisplay", IntlOptions.WIDTHS, "short");
    if (currency != null && name.equals("currency")) {
      return new NumberStyle(
          name, Subtags.upper(currency), currencyDisplay, currencySign, null, null);
    }
    return unit != null && name.equals("unit")
        ? ofUnit(unit, unitDisplay)
        : new NumberStyle(name, null, null, null, null, null);
  }

  /** https://tc39.es/ecma402/#sec-iswellformedunitidentifier */
  private static boolean isUnit(String unit) {
    int per = unit.indexOf(PER);
    return per < 0
        ? UNITS.contains(unit)
        : UNITS.contains(unit.substring(0, per))
            && UNITS.contains(unit.substring(per + PER.length()));
  }

  boolean isPercent() {
    return name.equals("percent");
  }

  DigitOptions.Range usualFraction(String notation) {
    return currency != null && notation.equals("standard")
        ? MINOR_UNITS.get(currency, NumberStyle::minorUnits)
        : new DigitOptions.Range(0, isPercent() ? 0 : 3);
  }

  /** https://tc39.es/ecma402/#sec-currencydigits */
  private static DigitOptions.Range minorUnits(String currency) {
    int digits = CurrencyMetaInfo.getInstance().currencyDigits(currency).fractionDigits;
    return new DigitOptions.Range(digits, digits);
  }

  void describe(ResultObject result) {
    result
        .with("style", name)
        .with("currency", currency)
        .with("currencyDisplay", currencyDisplay)
        .with("currencySign", currencySign)
        .with("unit", unit)
        .with("unitDisplay", unitDisplay);
  }
}
