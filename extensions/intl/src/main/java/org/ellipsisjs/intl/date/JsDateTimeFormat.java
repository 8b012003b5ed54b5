package org.ellipsisjs.intl.date;

import java.util.List;
import java.util.Objects;
import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.TemporalZones;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#datetimeformat-objects */
final class JsDateTimeFormat extends JsObject {
  private static final String NAME = "Intl.DateTimeFormat";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsDateTimeFormat> CLASS =
      new IntlClass<>(NAME, JsDateTimeFormat.class);
  private static final PlainCalls<DateRequest> REQUESTS =
      new PlainCalls<>(
          (locales, options) -> DateRequest.read(locales, options, DateKind.TIME_VALUE, NAME));

  private final DateLayouts layouts;
  private final TemporalZone zone;
  private @Nullable JsFunction boundFormat;

  private JsDateTimeFormat(JsObject prototype, DateRequest request) {
    super(prototype);
    layouts = request.layouts();
    zone = Objects.requireNonNullElseGet(request.zone(), TemporalZones::local);
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    JsObject prototype = CLASS.prototypeFor(call.newTarget());
    return CLASS.chain(
        new JsDateTimeFormat(prototype, REQUESTS.get(call.get(0), call.get(1))), call);
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    JsDateTimeFormat format = CLASS.unwrap(receiver, "resolvedOptions");
    return format.layouts.describe(format.zone);
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.format */
  @Builtin(of = PROTOTYPE, name = "format", kind = Builtin.Kind.GETTER)
  static Object format(Object receiver) {
    JsDateTimeFormat format = CLASS.unwrap(receiver, "format");
    if (format.boundFormat == null) {
      format.boundFormat =
          NativeClosure.create("", 1, call -> Strings.of(format.text(call.get(0))));
    }
    return format.boundFormat;
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.formattoparts */
  @Builtin(of = PROTOTYPE, name = "formatToParts", length = 1)
  static Object formatToParts(Object receiver, Object date) {
    JsDateTimeFormat format = CLASS.cast(receiver, "formatToParts");
    DateValue value = format.valueOrNow(date);
    return TextPart.toArray(
        format.layouts.printer(value.kind()).parts(value.time(), value.zone(format.zone)));
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.formatrange */
  @Builtin(of = PROTOTYPE, name = "formatRange", length = 2)
  static String formatRange(Object receiver, Object start, Object end) {
    return TextPart.join(CLASS.cast(receiver, "formatRange").rangeParts(start, end));
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.prototype.formatrangetoparts */
  @Builtin(of = PROTOTYPE, name = "formatRangeToParts", length = 2)
  static Object formatRangeToParts(Object receiver, Object start, Object end) {
    return TextPart.toRangeArray(CLASS.cast(receiver, "formatRangeToParts").rangeParts(start, end));
  }

  /** https://tc39.es/ecma402/#sec-intl.datetimeformat.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  private String text(Object date) {
    DateValue value = valueOrNow(date);
    return layouts.printer(value.kind()).text(value.time(), value.zone(zone));
  }

  private List<TextPart> rangeParts(Object givenStart, Object givenEnd) {
    if (givenStart == Undefined.INSTANCE || givenEnd == Undefined.INSTANCE) {
      throw Errors.typeError("Invalid time value");
    }
    Object start = DateValue.toFormattable(givenStart);
    Object end = DateValue.toFormattable(givenEnd);
    if (DateValue.kindOf(start) != DateValue.kindOf(end)) {
      throw Errors.typeError("The start and the end of a range must be of the same type");
    }
    DateValue first = valueOf(start);
    return layouts
        .printer(first.kind())
        .rangeParts(first.time(), valueOf(end).time(), first.zone(zone));
  }

  private DateValue valueOrNow(Object date) {
    return date == Undefined.INSTANCE
        ? new DateValue(DateKind.TIME_VALUE, System.currentTimeMillis())
        : valueOf(DateValue.toFormattable(date));
  }

  private DateValue valueOf(Object formattable) {
    if (formattable instanceof JsZonedDateTime) {
      throw Errors.typeError(
          "Intl.DateTimeFormat does not take a Temporal.ZonedDateTime: use its toLocaleString");
    }
    return DateValue.of(formattable, layouts.calendar());
  }
}
