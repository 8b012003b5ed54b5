package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.wasm.types.MutabilityType;
import com.dylibso.chicory.wasm.types.ValType;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://webassembly.github.io/spec/js-api/#globals */
final class JsWasmGlobal extends JsObject {
  private static final String NAME = "WebAssembly.Global";
  static final String PROTOTYPE = NAME + ".prototype";

  final GlobalInstance global;

  /** The instance whose functions it can hold. */
  private @Nullable LiveInstance owner;

  JsWasmGlobal(Object newTarget, GlobalInstance global, @Nullable LiveInstance owner) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    this.global = global;
    this.owner = owner;
  }

  private void store(Object value) {
    ExportedFunction function = ExportedFunction.of(value);
    if (owner == null && function != null) {
      owner = function.live();
      global.setInstance(owner.instance);
    }
    global.setValue(WasmValues.toWasm(value, global.getType(), owner));
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object descriptor, Object value) {
    Constructors.requireNew(newTarget, NAME);
    boolean isMutable = Conversions.toBoolean(WebIdl.member(descriptor, "mutable"));
    ValType type = WasmValues.typeNamed(WebIdl.member(descriptor, "value"));
    GlobalInstance global =
        new GlobalInstance(0, 0, type, isMutable ? MutabilityType.Var : MutabilityType.Const);
    JsWasmGlobal made = new JsWasmGlobal(newTarget, global, null);
    made.store(value == Undefined.INSTANCE ? WasmValues.defaultOf(type) : value);
    return made;
  }

  @Builtin(of = PROTOTYPE, name = "valueOf", attributes = Attributes.ALL)
  @Builtin(of = PROTOTYPE, name = "value", kind = Builtin.Kind.GETTER, attributes = WebIdl.ACCESSOR)
  static Object value(Object receiver) {
    JsWasmGlobal self = WebIdl.cast(receiver, JsWasmGlobal.class, NAME);
    return WasmValues.toJs(self.global.getValue(), self.global.getType(), self.owner);
  }

  @Builtin(
      of = PROTOTYPE,
      name = "value",
      length = 1,
      kind = Builtin.Kind.SETTER,
      attributes = WebIdl.ACCESSOR)
  static void setValue(Object receiver, Object value) {
    JsWasmGlobal self = WebIdl.cast(receiver, JsWasmGlobal.class, NAME);
    if (self.global.getMutabilityType() != MutabilityType.Var) {
      throw Errors.typeError("Can't set the value of an immutable global.");
    }
    self.store(value);
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
