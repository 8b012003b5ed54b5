package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.runtime.TrapException;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.Instruction;
import java.util.IdentityHashMap;
import java.util.Objects;

/**
 * Checks a call through a table into another instance. Chicory looks up the caller's number for the
 * type among the callee's types, which is right only within one module.
 */
public final class IndirectCalls {
  /** The numbers that instructions had, before they were given the callee's. */
  private final IdentityHashMap<Instruction, Integer> written = new IdentityHashMap<>();

  IndirectCalls() {}

  /** For compiled code, whose class tells its module. */
  public static long[] call(
      long[] arguments, int type, int function, Instance callee, Class<?> caller) {
    check(((MachineLoader) caller.getClassLoader()).module, type, callee, function);
    return callee.getMachine().call(function, arguments);
  }

  /** For the interpreter, before it runs the instruction. */
  void prepare(Instruction call, Instance caller, int slot) {
    TableInstance table = caller.table((int) call.operand(1));
    int function = table.requiredRef(slot);
    Instance callee = Objects.requireNonNullElse(table.instance(slot), caller);
    if (callee.module() != caller.module() || written.containsKey(call)) {
      check(
          caller.module(),
          written.computeIfAbsent(call, first -> (int) first.operand(0)),
          callee,
          function);
      call.setOperand(0, callee.functionType(function));
    }
  }

  private static void check(WasmModule caller, int type, Instance callee, int function) {
    FunctionType actual = callee.type(callee.functionType(function));
    if (!actual.typesMatch(caller.typeSection().getType(type))) {
      throw new TrapException("indirect call type mismatch");
    }
  }
}
