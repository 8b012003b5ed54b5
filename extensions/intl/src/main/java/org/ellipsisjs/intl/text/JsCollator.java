package org.ellipsisjs.intl.text;

import org.ellipsisjs.intl.locale.AvailableLocales;
import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.intl.service.IntlClass;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma402/#collator-objects */
final class JsCollator extends JsObject {
  private static final String NAME = "Intl.Collator";
  private static final String PROTOTYPE = NAME + ".prototype";
  private static final IntlClass<JsCollator> CLASS = new IntlClass<>(NAME, JsCollator.class);
  private static final PlainCalls<Collation> COLLATIONS =
      new PlainCalls<>((locales, options) -> Collation.read(locales, options, NAME));

  private final Collation collation;
  private @Nullable JsFunction boundCompare;

  private JsCollator(JsObject prototype, Collation collation) {
    super(prototype);
    this.collation = collation;
  }

  /** https://tc39.es/ecma402/#sec-intl.collator */
  @Builtin(of = NAME, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object locales, Object options) {
    return new JsCollator(CLASS.prototypeFor(newTarget), COLLATIONS.get(locales, options));
  }

  /** https://tc39.es/ecma402/#sec-intl.collator.prototype.resolvedoptions */
  @Builtin(of = PROTOTYPE, name = "resolvedOptions")
  static Object resolvedOptions(Object receiver) {
    return CLASS.cast(receiver, "resolvedOptions").collation.describe();
  }

  /** https://tc39.es/ecma402/#sec-intl.collator.prototype.compare */
  @Builtin(of = PROTOTYPE, name = "compare", kind = Builtin.Kind.GETTER)
  static Object compare(Object receiver) {
    JsCollator collator = CLASS.cast(receiver, "compare");
    if (collator.boundCompare == null) {
      collator.boundCompare =
          NativeClosure.create(
              "",
              2,
              call ->
                  collator.collation.compare(
                      Conversions.toJavaString(call.get(0)),
                      Conversions.toJavaString(call.get(1))));
    }
    return collator.boundCompare;
  }

  /** https://tc39.es/ecma402/#sec-intl.collator.supportedlocalesof */
  @Builtin(of = NAME, name = "supportedLocalesOf", length = 1)
  static Object supportedLocalesOf(Object receiver, Object locales, Object options) {
    return AvailableLocales.COLLATION.supportedLocalesOf(locales, options, NAME);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
