package org.ellipsisjs.intl.duration;

import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.temporal.convert.ToDuration;
import org.ellipsisjs.temporal.value.JsDuration;

/** https://tc39.es/ecma402/#durationformat-objects */
final class JsDurationFormat extends JsObject {
  private static final String NAME = "Intl.DurationFormat";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsDurationFormat> CLASS =
      new IntlClass<>(NAME, JsDurationFormat.class);

  private final DurationSettings settings;

  private JsDurationFormat(JsObject prototype, DurationSettings settings) {
    super(prototype);
    this.settings = settings;
  }

  /** https://tc39.es/ecma402/#sec-intl.durationformat */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object options) {
    return new JsDurationFormat(
        CLASS.prototypeForNew(newTarget), DurationSettings.read(locales, options, NAME));
  }

  /** https://tc39.es/ecma402/#sec-intl.durationformat.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    return CLASS.cast(receiver, "resolvedOptions").settings.describe();
  }

  /** https://tc39.es/ecma402/#sec-intl.durationformat.prototype.format */
  @Builtin(of = PROTOTYPE, name = "format", length = 1)
  static String format(Object receiver, Object duration) {
    return TextPart.join(
        DurationParts.of(CLASS.cast(receiver, "format").settings, ToDuration.from(duration)));
  }

  /** https://tc39.es/ecma402/#sec-intl.durationformat.prototype.formattoparts */
  @Builtin(of = PROTOTYPE, name = "formatToParts", length = 1)
  static Object formatToParts(Object receiver, Object duration) {
    return TextPart.toArray(
        DurationParts.of(
            CLASS.cast(receiver, "formatToParts").settings, ToDuration.from(duration)));
  }

  /** https://tc39.es/ecma402/#sec-intl.durationformat.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.FORMATS.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }

  /** https://tc39.es/proposal-temporal/#sup-temporal.duration.prototype.tolocalestring */
  @Builtin(of = "Temporal.Duration.prototype", name = "toLocaleString")
  static String toLocaleString(Object receiver, Object locales, Object options) {
    String method = "Temporal.Duration.prototype.toLocaleString";
    if (!(receiver instanceof JsDuration duration)) {
      throw Errors.incompatibleReceiver(method, receiver);
    }
    return TextPart.join(
        DurationParts.of(DurationSettings.read(locales, options, method), duration.fields()));
  }
}
