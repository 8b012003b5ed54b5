package org.ellipsisjs.wasm;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;

/** https://webassembly.github.io/spec/js-api/#error-objects */
final class WasmErrors {
  private static final String COMPILE = "WebAssembly.CompileError";
  private static final String LINK = "WebAssembly.LinkError";
  private static final String RUNTIME = "WebAssembly.RuntimeError";
  private static final String PROTOTYPE = ".prototype";

  private WasmErrors() {}

  static JsException compile(String message) {
    return create(COMPILE, message);
  }

  static JsException link(String message) {
    return create(LINK, message);
  }

  static JsException runtime(String message) {
    return create(RUNTIME, message);
  }

  private static JsException create(String type, String message) {
    Headroom.require();
    constructorNamed(type);
    JsObject prototype = Realm.current().namedIntrinsic(type + PROTOTYPE);
    return new JsException(
        new JsError(prototype, Strings.of(message), CapturedStack.capture(null)));
  }

  /** An extension's class extends nothing, until this has made it extend Error. */
  static JsObject constructorNamed(String type) {
    Realm realm = Realm.current();
    return realm.state(
        type,
        JsObject.class,
        () -> {
          JsObject constructor = realm.namedIntrinsic(type);
          constructor.setPrototypeOf(realm.intrinsic(Intrinsic.ERROR));
          JsObject prototype = realm.namedIntrinsic(type + PROTOTYPE);
          prototype.setPrototypeOf(realm.intrinsic(Intrinsic.ERROR_PROTOTYPE));
          prototype.ensurePopulated();
          prototype.define(
              Keys.NAME,
              Strings.of(type.substring(type.indexOf('.') + 1)),
              Attributes.NOT_ENUMERABLE);
          prototype.define(Keys.MESSAGE, Strings.EMPTY, Attributes.NOT_ENUMERABLE);
          return constructor;
        });
  }

  @Builtin(of = COMPILE, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(of = LINK, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(of = RUNTIME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    Object newTarget = call.newTarget() == Undefined.INSTANCE ? call.callee() : call.newTarget();
    return Calls.construct(
        Realm.current().intrinsic(Intrinsic.ERROR), newTarget, call.get(0), call.get(1));
  }
}
