package org.ellipsisjs.intl;

import org.ellipsisjs.intl.locale.RequestedLocale;
import org.ellipsisjs.intl.service.ResultObject;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Realm;

/** https://tc39.es/ecma402/#intl-object */
final class IntlNamespace {
  private IntlNamespace() {}

  /** https://tc39.es/ecma402/#sec-intl.getcanonicallocales */
  @Builtin(of = "Intl", name = "getCanonicalLocales", length = 1)
  static Object getCanonicalLocales(Object receiver, Object locales) {
    return ResultObject.arrayOf(
        RequestedLocale.listOf(locales).stream().map(RequestedLocale::text).toList());
  }

  /** https://tc39.es/ecma402/#sec-intl.supportedvaluesof */
  @Builtin(of = "Intl", name = "supportedValuesOf", length = 1)
  static Object supportedValuesOf(Object receiver, Object key) {
    return ResultObject.arrayOf(SupportedValues.of(Conversions.toJavaString(key)));
  }

  /** https://tc39.es/ecma402/#sec-constructor-properties-of-the-intl-object */
  @Builtin(of = "Intl", name = "DateTimeFormat", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "NumberFormat", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "Collator", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "PluralRules", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "RelativeTimeFormat", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "ListFormat", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "Locale", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "DisplayNames", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "Segmenter", kind = Builtin.Kind.VALUE)
  @Builtin(of = "Intl", name = "DurationFormat", kind = Builtin.Kind.VALUE)
  static Object constructor(Arguments call) {
    return Realm.current()
        .namedIntrinsic("Intl." + ((BuiltinCode) call.callee().code()).definition().name());
  }

  @Builtin(of = "Intl", name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Intl";
  }
}
