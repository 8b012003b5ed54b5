package org.ellipsisjs.intl.number;

import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#numberformat-objects */
final class JsNumberFormat extends JsObject {
  private static final String NAME = "Intl.NumberFormat";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsNumberFormat> CLASS =
      new IntlClass<>(NAME, JsNumberFormat.class);
  private static final PlainCalls<NumberPrinter> PRINTERS =
      new PlainCalls<>((locales, options) -> NumberPrinter.read(locales, options, NAME));

  private final NumberPrinter printer;
  private @Nullable JsFunction boundFormat;

  private JsNumberFormat(JsObject prototype, NumberPrinter printer) {
    super(prototype);
    this.printer = printer;
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    JsObject prototype = CLASS.prototypeFor(call.newTarget());
    return CLASS.chain(new JsNumberFormat(prototype, PRINTERS.get(call.get(0), call.get(1))), call);
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    return CLASS.unwrap(receiver, "resolvedOptions").printer.settings().describe();
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.prototype.format */
  @Builtin(of = PROTOTYPE, name = "format", kind = Builtin.Kind.GETTER)
  static Object format(Object receiver) {
    JsNumberFormat format = CLASS.unwrap(receiver, "format");
    if (format.boundFormat == null) {
      format.boundFormat =
          NativeClosure.create("", 1, call -> Strings.of(format.printer.text(call.get(0))));
    }
    return format.boundFormat;
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formattoparts */
  @Builtin(of = PROTOTYPE, name = "formatToParts", length = 1)
  static Object formatToParts(Object receiver, Object value) {
    return TextPart.toArray(
        CLASS.cast(receiver, "formatToParts").printer.parts(MathematicalValues.of(value)));
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formatrange */
  @Builtin(of = PROTOTYPE, name = "formatRange", length = 2)
  static String formatRange(Object receiver, Object start, Object end) {
    NumberPrinter printer = CLASS.cast(receiver, "formatRange").printer;
    return printer.formatRange(NumberRange.of(start, end, "")).toString();
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formatrangetoparts */
  @Builtin(of = PROTOTYPE, name = "formatRangeToParts", length = 2)
  static Object formatRangeToParts(Object receiver, Object start, Object end) {
    NumberPrinter printer = CLASS.cast(receiver, "formatRangeToParts").printer;
    return TextPart.toRangeArray(NumberRangeParts.of(printer, NumberRange.of(start, end, "")));
  }

  /** https://tc39.es/ecma402/#sec-intl.numberformat.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
