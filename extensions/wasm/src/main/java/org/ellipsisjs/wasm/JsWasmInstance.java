package org.ellipsisjs.wasm;

import com.dylibso.chicory.wasm.types.Export;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.Integrity;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.value.Keys;

/** https://webassembly.github.io/spec/js-api/#instances */
final class JsWasmInstance extends JsObject {
  private static final String NAME = "WebAssembly.Instance";
  static final String PROTOTYPE = NAME + ".prototype";

  private final JsObject exports = new PlainObject(null);

  private JsWasmInstance(Object newTarget) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
  }

  static JsWasmInstance instantiate(Object newTarget, JsWasmModule module, Object imports) {
    LiveInstance live = new LiveInstance(module.code, imports);
    JsWasmInstance instance = new JsWasmInstance(newTarget);
    for (Export export : module.exportList()) {
      instance.exports.define(
          Keys.of(export.name()),
          live.objectFor(export.exportType(), export.index()),
          Attributes.ALL);
    }
    Integrity.setLevel(instance.exports, true);
    return instance;
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object module, Object imports) {
    Constructors.requireNew(newTarget, NAME);
    return instantiate(newTarget, JsWasmModule.cast(module), imports);
  }

  @Builtin(
      of = PROTOTYPE,
      name = "exports",
      kind = Builtin.Kind.GETTER,
      attributes = WebIdl.ACCESSOR)
  static Object exports(Object receiver) {
    return WebIdl.cast(receiver, JsWasmInstance.class, NAME).exports;
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
