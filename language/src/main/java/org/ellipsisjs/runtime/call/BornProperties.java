package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.FixedLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The properties that a function is born with. Code that makes closures may ask for them often. */
final class BornProperties {
  private static final FixedLayout NAMED =
      new FixedLayout(ObjectKind.FUNCTION, Attributes.CONFIGURABLE, Keys.LENGTH, Keys.NAME);
  private static final FixedLayout WITH_PROTOTYPE = NAMED.with(Keys.PROTOTYPE, Attributes.WRITABLE);
  private static final FixedLayout SLOPPY =
      NAMED
          .withAccessor(Keys.ARGUMENTS, Attributes.NONE)
          .withAccessor(Keys.CALLER, Attributes.NONE)
          .with(Keys.PROTOTYPE, Attributes.WRITABLE);
  private static final FixedLayout PROTOTYPE =
      new FixedLayout(ObjectKind.PLAIN, Attributes.NOT_ENUMERABLE, Keys.CONSTRUCTOR);

  private BornProperties() {}

  static void define(JsFunction function, TruffleString name) {
    Object length = function.initialLength();
    switch (function.code.form()) {
      case SLOPPY_FUNCTION ->
          SLOPPY.fill(
              function,
              length,
              name,
              getter(function, Intrinsic.SLOPPY_ARGUMENTS),
              getter(function, Intrinsic.SLOPPY_CALLER),
              prototypeFor(function));
      case STRICT_FUNCTION -> WITH_PROTOTYPE.fill(function, length, name, prototypeFor(function));
      case GENERATOR ->
          WITH_PROTOTYPE.fill(
              function, length, name, heir(function, Intrinsic.GENERATOR_PROTOTYPE));
      case ASYNC_GENERATOR ->
          WITH_PROTOTYPE.fill(
              function, length, name, heir(function, Intrinsic.ASYNC_GENERATOR_PROTOTYPE));
      case METHOD, CLASS, BUILTIN_CONSTRUCTOR -> NAMED.fill(function, length, name);
    }
  }

  private static Accessor getter(JsFunction function, Intrinsic which) {
    return new Accessor(function.realm.intrinsic(which), Undefined.INSTANCE);
  }

  private static JsObject prototypeFor(JsFunction constructor) {
    JsObject prototype = heir(constructor, Intrinsic.OBJECT_PROTOTYPE);
    PROTOTYPE.fill(prototype, constructor);
    return prototype;
  }

  private static JsObject heir(JsFunction function, Intrinsic parent) {
    return new PlainObject(function.realm.intrinsic(parent));
  }
}
