package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.WasmException;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.ValType;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://webassembly.github.io/spec/js-api/#runtime-exceptions */
final class JsWasmException extends JsObject {
  private static final String NAME = "WebAssembly.Exception";
  static final String PROTOTYPE = NAME + ".prototype";

  /** One that JavaScript threw, so that the same object comes back. */
  private static final class Rethrown extends WasmException {
    private final transient JsWasmException original;

    Rethrown(LiveInstance live, int tag, JsWasmException original) {
      super(live.instance, tag, WasmValues.toWasm(original.payload, original.types(), live));
      this.original = original;
    }
  }

  private final JsWasmTag tag;
  private final Object[] payload;
  private Object stack = Undefined.INSTANCE;

  private JsWasmException(
      Object newTarget, JsWasmTag tag, long[] values, @Nullable LiveInstance owner) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    this.tag = tag;
    this.payload = WasmValues.toJs(values, types(), owner);
  }

  static JsWasmException of(WasmException thrown) {
    if (thrown instanceof Rethrown again) {
      return again.original;
    }
    LiveInstance live = WasmStore.current().liveOf(thrown.instance());
    return new JsWasmException(
        Undefined.INSTANCE,
        (JsWasmTag) live.objectFor(ExternalType.TAG, thrown.tagIdx()),
        thrown.args(),
        live);
  }

  /** Null if the instance does not know its tag. */
  @Nullable WasmException toThrowIn(LiveInstance live) {
    Integer index = live.indexOf(ExternalType.TAG, tag);
    return index == null ? null : new Rethrown(live, index, this);
  }

  private List<ValType> types() {
    return tag.tag.type().params();
  }

  private static JsWasmException cast(Object value) {
    return WebIdl.cast(value, JsWasmException.class, NAME);
  }

  @Builtin(of = NAME, length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object tag, Object payload, Object options) {
    Constructors.requireNew(newTarget, NAME);
    List<ValType> types = JsWasmTag.cast(tag).tag.type().params();
    Object[] values = IteratorRecord.getIterator(payload).toList().toArray();
    if (values.length != types.size()) {
      throw Errors.typeError("Number of exception values arguments doesn't match signature in tag");
    }
    JsWasmException made =
        new JsWasmException(
            newTarget, JsWasmTag.cast(tag), WasmValues.toWasm(values, types, null), null);
    if (!Null.isNullish(options) && Conversions.toBoolean(WebIdl.member(options, "traceStack"))) {
      made.stack = Strings.of(CapturedStack.capture(null).format("Error"));
    }
    return made;
  }

  @Builtin(of = PROTOTYPE, name = "getArg", length = 2, attributes = Attributes.ALL)
  static Object getArg(Object receiver, Object tag, Object position) {
    if (!is(receiver, tag)) {
      throw Errors.typeError("First argument does not match exception tag");
    }
    Object[] payload = cast(receiver).payload;
    long index = WebIdl.count(position, "index");
    if (index >= payload.length) {
      throw Errors.rangeError("invalid index argument");
    }
    return payload[(int) index];
  }

  @Builtin(of = PROTOTYPE, name = "is", length = 1, attributes = Attributes.ALL)
  static boolean is(Object receiver, Object tag) {
    return cast(receiver).tag == JsWasmTag.cast(tag);
  }

  @Builtin(of = PROTOTYPE, name = "stack", kind = Builtin.Kind.GETTER, attributes = WebIdl.ACCESSOR)
  static Object stack(Object receiver) {
    return cast(receiver).stack;
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
