package org.ellipsisjs.intl.number;

import com.ibm.icu.number.FormattedNumber;
import com.ibm.icu.text.PluralRules;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.locale.Subtags;
import org.ellipsisjs.intl.service.IntlCache;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma402/#pluralrules-objects */
final class JsPluralRules extends JsObject {
  private static final String NAME = "Intl.PluralRules";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsPluralRules> CLASS = new IntlClass<>(NAME, JsPluralRules.class);
  private static final List<String> TYPES = List.of("cardinal", "ordinal");
  private static final List<String> CATEGORIES =
      List.of("zero", "one", "two", "few", "many", "other");
  private static final IntlCache<List<String>, PluralRules> RULES = new IntlCache<>();

  private final String type;
  private final PluralRules rules;

  /** A category depends on the digits that would be shown. */
  private final NumberPrinter printer;

  private JsPluralRules(JsObject prototype, String type, NumberSettings settings) {
    super(prototype);
    this.type = type;
    this.printer = NumberPrinter.of(settings);
    this.rules =
        RULES.get(
            List.of(settings.locale().dataLocale(), type),
            key ->
                PluralRules.forLocale(
                    settings.locale().toIcu(),
                    PluralRules.PluralType.valueOf(Subtags.upper(type))));
  }

  /** https://tc39.es/ecma402/#sec-intl.pluralrules */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object givenOptions) {
    JsObject prototype = CLASS.prototypeForNew(newTarget);
    List<RequestedLocale> requested = RequestedLocale.listOf(locales);
    IntlOptions options = IntlOptions.coerce(givenOptions, NAME);
    ResolvedLocale locale = AvailableLocales.PLURALS.resolve(requested, options);
    String type = options.choice("type", TYPES, "cardinal");
    String notation = options.choice("notation", NumberSettings.NOTATIONS, "standard");
    String compactDisplay = NumberSettings.readCompactDisplay(options, notation);
    NumberStyle style = NumberStyle.DECIMAL;
    DigitOptions digits = DigitOptions.read(options, style.usualFraction(notation), notation);
    return new JsPluralRules(
        prototype,
        type,
        new NumberSettings(locale, style, digits, notation, compactDisplay, "false", "auto"));
  }

  /** https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsPluralRules plurals = CLASS.cast(receiver, "resolvedOptions");
    NumberSettings settings = plurals.printer.settings();
    ResultObject result =
        new ResultObject()
            .with("locale", settings.locale().tag())
            .with("type", plurals.type)
            .with("notation", settings.notation())
            .with("compactDisplay", settings.compactDisplay());
    settings.digits().describeCounts(result);
    List<String> used = CATEGORIES.stream().filter(plurals.rules.getKeywords()::contains).toList();
    settings.digits().describeRounding(result.with("pluralCategories", ResultObject.arrayOf(used)));
    return result.build();
  }

  /** https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.select */
  @Builtin(of = PROTOTYPE, name = "select", length = 1)
  static String select(Object receiver, Object value) {
    JsPluralRules plurals = CLASS.cast(receiver, "select");
    return plurals.rules.select(plurals.printer.format(MathematicalValues.of(value)));
  }

  /** https://tc39.es/ecma402/#sec-intl.pluralrules.prototype.selectrange */
  @Builtin(of = PROTOTYPE, name = "selectRange", length = 2)
  static String selectRange(Object receiver, Object start, Object end) {
    JsPluralRules plurals = CLASS.cast(receiver, "selectRange");
    NumberRange range = NumberRange.of(start, end, "Range");
    FormattedNumber first = plurals.printer.format(range.start());
    return first.toString().equals(plurals.printer.format(range.end()).toString())
        ? plurals.rules.select(first)
        : plurals.rules.select(plurals.printer.formatRange(range));
  }

  /** https://tc39.es/ecma402/#sec-intl.pluralrules.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.PLURALS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
