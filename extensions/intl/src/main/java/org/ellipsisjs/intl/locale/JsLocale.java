package org.ellipsisjs.intl.locale;

import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma402/#locale-objects */
final class JsLocale extends JsObject {
  static final IntlClass<JsLocale> CLASS = new IntlClass<>("Intl.Locale", JsLocale.class);
  static final String PROTOTYPE = "Intl.Locale.prototype";

  private final RequestedLocale locale;

  JsLocale(JsObject prototype, RequestedLocale locale) {
    super(prototype);
    this.locale = locale;
  }

  RequestedLocale locale() {
    return locale;
  }

  static LanguageTag tagOf(Object receiver, String method) {
    return CLASS.cast(receiver, method).locale.tag();
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.toString */
  @Builtin(of = PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    return CLASS.cast(receiver, "toString").locale.text();
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.maximize */
  @Builtin(of = PROTOTYPE, name = "maximize")
  static Object maximize(Object receiver) {
    return create(tagOf(receiver, "maximize").maximize());
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.minimize */
  @Builtin(of = PROTOTYPE, name = "minimize")
  static Object minimize(Object receiver) {
    return create(tagOf(receiver, "minimize").minimize());
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.language */
  @Builtin(of = PROTOTYPE, name = "language", kind = Builtin.Kind.GETTER)
  static String language(Object receiver) {
    return tagOf(receiver, "language").language();
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.script */
  @Builtin(of = PROTOTYPE, name = "script", kind = Builtin.Kind.GETTER)
  static Object script(Object receiver) {
    return unlessEmpty(tagOf(receiver, "script").script());
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.region */
  @Builtin(of = PROTOTYPE, name = "region", kind = Builtin.Kind.GETTER)
  static Object region(Object receiver) {
    return unlessEmpty(tagOf(receiver, "region").region());
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.variants */
  @Builtin(of = PROTOTYPE, name = "variants", kind = Builtin.Kind.GETTER)
  static Object variants(Object receiver) {
    return unlessEmpty(String.join("-", tagOf(receiver, "variants").variants()));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.baseName */
  @Builtin(of = PROTOTYPE, name = "baseName", kind = Builtin.Kind.GETTER)
  static String baseName(Object receiver) {
    return tagOf(receiver, "baseName").baseName();
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.calendar */
  @Builtin(of = PROTOTYPE, name = "calendar", kind = Builtin.Kind.GETTER)
  static Object calendar(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "calendar").keyword("ca"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.caseFirst */
  @Builtin(of = PROTOTYPE, name = "caseFirst", kind = Builtin.Kind.GETTER)
  static Object caseFirst(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "caseFirst").keyword("kf"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.collation */
  @Builtin(of = PROTOTYPE, name = "collation", kind = Builtin.Kind.GETTER)
  static Object collation(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "collation").keyword("co"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.firstDayOfWeek */
  @Builtin(of = PROTOTYPE, name = "firstDayOfWeek", kind = Builtin.Kind.GETTER)
  static Object firstDayOfWeek(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "firstDayOfWeek").keyword("fw"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.hourCycle */
  @Builtin(of = PROTOTYPE, name = "hourCycle", kind = Builtin.Kind.GETTER)
  static Object hourCycle(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "hourCycle").keyword("hc"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.numberingSystem */
  @Builtin(of = PROTOTYPE, name = "numberingSystem", kind = Builtin.Kind.GETTER)
  static Object numberingSystem(Object receiver) {
    return ResultObject.orUndefined(tagOf(receiver, "numberingSystem").keyword("nu"));
  }

  /** https://tc39.es/ecma402/#sec-Intl.Locale.prototype.numeric */
  @Builtin(of = PROTOTYPE, name = "numeric", kind = Builtin.Kind.GETTER)
  static boolean numeric(Object receiver) {
    return "".equals(tagOf(receiver, "numeric").keyword("kn"));
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return CLASS.name();
  }

  private static JsLocale create(LanguageTag tag) {
    return new JsLocale(CLASS.prototypeFor(Undefined.INSTANCE), RequestedLocale.of(tag));
  }

  private static Object unlessEmpty(String text) {
    return text.isEmpty() ? Undefined.INSTANCE : Strings.of(text);
  }
}
