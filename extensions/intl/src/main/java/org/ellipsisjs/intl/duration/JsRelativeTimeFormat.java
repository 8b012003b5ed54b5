package org.ellipsisjs.intl.duration;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DisplayContext;
import com.ibm.icu.text.FormattedValue;
import com.ibm.icu.text.RelativeDateTimeFormatter;
import com.ibm.icu.util.ULocale;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.NumberingSystems;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.number.NumberParts;
import org.ellipsisjs.intl.service.FieldRegions;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;

/** https://tc39.es/ecma402/#relativetimeformat-objects */
final class JsRelativeTimeFormat extends JsObject {
  private record Wording(ResolvedLocale locale, String style) {}

  private static final String NAME = "Intl.RelativeTimeFormat";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsRelativeTimeFormat> CLASS =
      new IntlClass<>(NAME, JsRelativeTimeFormat.class);
  private static final List<String> NUMERICS = List.of("always", "auto");
  private static final List<String> UNITS =
      List.of("second", "minute", "hour", "day", "week", "month", "quarter", "year");
  private static final IntlCache<Wording, RelativeDateTimeFormatter> FORMATTERS = new IntlCache<>();

  private final Wording wording;
  private final String numeric;
  private final RelativeDateTimeFormatter formatter;

  private JsRelativeTimeFormat(
      JsObject prototype, List<RequestedLocale> requested, IntlOptions options) {
    super(prototype);
    ResolvedLocale locale = AvailableLocales.resolveWithDigits(requested, options);
    wording = new Wording(locale, options.choice("style", IntlOptions.WIDTHS, "long"));
    numeric = options.choice("numeric", NUMERICS, "always");
    formatter = FORMATTERS.get(wording, JsRelativeTimeFormat::open);
  }

  /** https://tc39.es/ecma402/#sec-intl.relativetimeformat */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object options) {
    return new JsRelativeTimeFormat(
        CLASS.prototypeForNew(newTarget),
        RequestedLocale.listOf(locales),
        IntlOptions.coerce(options, NAME));
  }

  /** https://tc39.es/ecma402/#sec-intl.relativetimeformat.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsRelativeTimeFormat format = CLASS.cast(receiver, "resolvedOptions");
    return new ResultObject()
        .with("locale", format.wording.locale.tag())
        .with("style", format.wording.style)
        .with("numeric", format.numeric)
        .with("numberingSystem", format.wording.locale.numberingSystem())
        .build();
  }

  /** https://tc39.es/ecma402/#sec-intl.relativetimeformat.prototype.format */
  @Builtin(of = PROTOTYPE, name = "format", length = 2)
  static String format(Object receiver, Object value, Object unit) {
    return TextPart.join(partition(receiver, value, unit, "format"));
  }

  /** https://tc39.es/ecma402/#sec-intl.relativetimeformat.prototype.formattoparts */
  @Builtin(of = PROTOTYPE, name = "formatToParts", length = 2)
  static Object formatToParts(Object receiver, Object value, Object unit) {
    return TextPart.toArray(partition(receiver, value, unit, "formatToParts"));
  }

  /** https://tc39.es/ecma402/#sec-intl.relativetimeformat.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  /** https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern */
  private static List<TextPart> partition(
      Object receiver, Object givenValue, Object givenUnit, String method) {
    JsRelativeTimeFormat format = CLASS.cast(receiver, method);
    double value = Conversions.toNumber(givenValue);
    String name = Conversions.toJavaString(givenUnit);
    if (!Double.isFinite(value)) {
      throw Errors.rangeError("Value need to be finite number for %s.%s()", PROTOTYPE, method);
    }
    String unit = name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    if (!UNITS.contains(unit)) {
      throw Errors.rangeError("Invalid unit argument for %s.%s() '%s'", PROTOTYPE, method, name);
    }
    var icuUnit = RelativeDateTimeFormatter.RelativeDateTimeUnit.valueOf(Subtags.upper(unit));
    FormattedValue text =
        format.numeric.equals("auto")
            ? format.formatter.formatToValue(value, icuUnit)
            : format.formatter.formatNumericToValue(value, icuUnit);
    return FieldRegions.partsOf(text, field -> NumberParts.typeOf(field, value)).stream()
        .map(part -> part.isLiteral() ? part : part.from(unit))
        .toList();
  }

  private static RelativeDateTimeFormatter open(Wording wording) {
    ULocale locale = wording.locale.toIcu();
    DecimalFormat numbers = NumberingSystems.decimalFormat(locale);
    numbers.setMinimumGroupingDigits(DecimalFormat.MINIMUM_GROUPING_DIGITS_AUTO);
    var style = RelativeDateTimeFormatter.Style.valueOf(Subtags.upper(wording.style));
    return RelativeDateTimeFormatter.getInstance(
        locale, numbers, style, DisplayContext.CAPITALIZATION_NONE);
  }
}
