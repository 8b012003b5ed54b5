package org.ellipsisjs.intl.text;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.locale.ResolvedLocale;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.IntlOptions;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma402/#listformat-objects */
final class JsListFormat extends JsObject {
  private static final String NAME = "Intl.ListFormat";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsListFormat> CLASS = new IntlClass<>(NAME, JsListFormat.class);
  private static final List<String> TYPES = List.of("conjunction", "disjunction", "unit");

  private final ResolvedLocale locale;
  private final String type;
  private final String style;
  private final ListPrinter printer;

  private JsListFormat(JsObject prototype, List<RequestedLocale> requested, IntlOptions options) {
    super(prototype);
    locale = AvailableLocales.FORMATS.resolve(requested, options);
    type = options.choice("type", TYPES, "conjunction");
    style = options.choice("style", IntlOptions.WIDTHS, "long");
    printer = ListPrinter.of(locale, type, style);
  }

  /** https://tc39.es/ecma402/#sec-intl.listformat */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object options) {
    return new JsListFormat(
        CLASS.prototypeForNew(newTarget),
        RequestedLocale.listOf(locales),
        IntlOptions.require(options, NAME));
  }

  /** https://tc39.es/ecma402/#sec-intl.listformat.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsListFormat format = CLASS.cast(receiver, "resolvedOptions");
    return new ResultObject()
        .with("locale", format.locale.tag())
        .with("type", format.type)
        .with("style", format.style)
        .build();
  }

  /** https://tc39.es/ecma402/#sec-intl.listformat.prototype.format */
  @Builtin(of = PROTOTYPE, name = "format", length = 1)
  static String format(Object receiver, Object list) {
    return TextPart.join(CLASS.cast(receiver, "format").printer.parts(stringsOf(list)));
  }

  /** https://tc39.es/ecma402/#sec-intl.listformat.prototype.formattoparts */
  @Builtin(of = PROTOTYPE, name = "formatToParts", length = 1)
  static Object formatToParts(Object receiver, Object list) {
    return TextPart.toArray(CLASS.cast(receiver, "formatToParts").printer.parts(stringsOf(list)));
  }

  /** https://tc39.es/ecma402/#sec-intl.listformat.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  /** https://tc39.es/ecma402/#sec-createstringlistfromiterable */
  private static List<String> stringsOf(Object iterable) {
    List<String> strings = new ArrayList<>();
    if (iterable != Undefined.INSTANCE) {
      IteratorRecord.getIterator(iterable).forEach(value -> strings.add(requireString(value)));
    }
    return strings;
  }

  private static String requireString(Object value) {
    if (!(value instanceof TruffleString text)) {
      throw Errors.typeError("Iterable yielded %s which is not a string", value);
    }
    return Strings.toJava(text);
  }
}
