package org.ellipsisjs.wasm;

import com.dylibso.chicory.wasm.types.FunctionType;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://webassembly.github.io/spec/js-api/#exported-function-exotic-objects */
record ExportedFunction(LiveInstance live, int index) implements NativeClosure.Body {
  static @Nullable ExportedFunction of(Object value) {
    return value instanceof JsFunction function
            && function.data() instanceof NativeClosure closure
            && closure.body() instanceof ExportedFunction exported
        ? exported
        : null;
  }

  static ExportedFunction require(Object value) {
    ExportedFunction exported = of(value);
    if (exported == null) {
      throw Errors.typeError(
          "%s is not null or a function that WebAssembly exports", Errors.quote(value));
    }
    return exported;
  }

  JsFunction toFunction() {
    return NativeClosure.create(Integer.toString(index), type().params().size(), this);
  }

  FunctionType type() {
    return live.instance.type(live.instance.functionType(index));
  }

  long[] callRaw(long[] arguments) {
    return live.instance.getMachine().call(index, arguments);
  }

  @Override
  public Object call(Arguments call) {
    FunctionType type = type();
    long[] arguments = WasmValues.toWasm(call.from(0), type.params(), live);
    Object[] results =
        WasmValues.toJs(WasmCalls.run(() -> callRaw(arguments)), type.returns(), live);
    return switch (results.length) {
      case 0 -> Undefined.INSTANCE;
      case 1 -> results[0];
      default -> JsArray.of(results);
    };
  }
}
