package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.ChicoryInterruptedException;
import com.dylibso.chicory.runtime.WasmException;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.types.FunctionType;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;

/** Carries calls, traps and exceptions between the two languages. */
final class WasmCalls {
  private WasmCalls() {}

  static <T> T run(Supplier<T> code) {
    // Only a thread that is in its context can be stopped there.
    Agent.current().ensureEntered();
    try {
      return code.get();
    } catch (WasmException thrown) {
      throw new JsException(JsWasmException.of(thrown));
    } catch (ChicoryInterruptedException interrupted) {
      Safepoint.poll(null);
      throw new Interruption();
    } catch (ChicoryException trap) {
      if (trap.getCause() instanceof StackOverflowError overflow) {
        throw overflow;
      }
      throw WasmErrors.runtime(reasonOf(trap));
    }
  }

  /** In V8's words, where programs look for them. */
  private static String reasonOf(ChicoryException trap) {
    String reason = String.valueOf(trap.getMessage());
    return switch (reason) {
      case "Trapped on unreachable instruction" -> "unreachable";
      case "integer divide by zero" -> "divide by zero";
      case "out of bounds memory access" -> "memory access out of bounds";
      default -> reason;
    };
  }

  /** https://webassembly.github.io/spec/js-api/#run-a-host-function */
  static long[] callHost(LiveInstance live, Object function, FunctionType type, long[] arguments) {
    // The frames of WebAssembly are not counted in the stride between two checks.
    Headroom.require();
    try {
      Object result =
          Calls.call(function, Undefined.INSTANCE, WasmValues.toJs(arguments, type.params(), live));
      int count = type.returns().size();
      Object[] results =
          count > 1 ? IteratorRecord.getIterator(result).toList().toArray() : new Object[] {result};
      if (count > 1 && results.length != count) {
        throw Errors.typeError("multi-return length mismatch");
      }
      return WasmValues.toWasm(results, type.returns(), live);
    } catch (JsException thrown) {
      WasmException catchable =
          thrown.value() instanceof JsWasmException exception ? exception.toThrowIn(live) : null;
      throw catchable != null ? catchable : thrown;
    }
  }
}
