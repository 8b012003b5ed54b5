package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.ExecutionListener;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.MStack;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.UnlinkableException;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.Instruction;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import com.dylibso.chicory.wasm.types.OpCode;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** One of Chicory's instances, with the objects that stand for its parts in JavaScript. */
final class LiveInstance implements ExecutionListener {
  private record Part(ExternalType kind, int index) {}

  /** Every branch and call has an opcode up to this one. */
  private static final int LAST_CONTROL_OPCODE = 0x15;

  final Instance instance;
  private final IndirectCalls indirectCalls;
  private final Map<Part, Object> objects = new HashMap<>();

  /** Links it, and runs its start function. */
  LiveInstance(CheckedModule code, Object importObject) {
    indirectCalls = code.indirectCalls;
    ImportValues imports = new WasmLinker(this).resolve(code.module, importObject);
    try {
      instance =
          code.prepareInstance()
              .withImportValues(imports)
              .withMemoryFactory(this::createMemory)
              .withUnsafeExecutionListener(this)
              .build();
    } catch (ChicoryException unfit) {
      String reason = String.valueOf(unfit.getMessage());
      throw unfit instanceof UnlinkableException
          ? WasmErrors.link(reason)
          : WasmErrors.compile(reason);
    }
    WasmStore.current().add(this);
    // So that whatever measures a table finds the instances that may be in it.
    objects.values().stream()
        .filter(JsWasmTable.class::isInstance)
        .forEach(table -> ((JsWasmTable) table).users.add(this));
    WasmCalls.run(() -> instance.initialize(false));
  }

  private Memory createMemory(MemoryLimits limits) {
    JsWasmMemory memory = new JsWasmMemory(Undefined.INSTANCE, limits);
    note(ExternalType.MEMORY, 0, memory);
    return new MemoryAccess(memory);
  }

  void note(ExternalType kind, int index, Object object) {
    objects.put(new Part(kind, index), object);
  }

  /** The same object each time, and for an import the one that was given. */
  Object objectFor(ExternalType kind, int index) {
    return objects.computeIfAbsent(
        new Part(kind, index),
        part ->
            switch (kind) {
              case FUNCTION -> new ExportedFunction(this, index).toFunction();
              case TABLE -> new JsWasmTable(Undefined.INSTANCE, instance.table(index), this);
              case GLOBAL -> new JsWasmGlobal(Undefined.INSTANCE, instance.global(index), this);
              case TAG -> new JsWasmTag(Undefined.INSTANCE, instance.tag(index));
              case MEMORY -> throw new IllegalStateException("A memory is noted when it is made");
            });
  }

  /** Null unless the instance has the object as one of that kind. */
  @Nullable Integer indexOf(ExternalType kind, Object object) {
    return objects.entrySet().stream()
        .filter(entry -> entry.getValue() == object && entry.getKey().kind == kind)
        .map(entry -> entry.getKey().index)
        .findAny()
        .orElse(null);
  }

  /** Only the interpreter calls this. */
  @Override
  public void onExecution(Instruction instruction, MStack stack) {
    OpCode code = instruction.opcode();
    if (code.opcode() <= LAST_CONTROL_OPCODE) {
      Safepoint.poll(null);
      if (code == OpCode.CALL_INDIRECT || code == OpCode.RETURN_CALL_INDIRECT) {
        indirectCalls.prepare(instruction, instance, (int) stack.peek());
      }
    }
  }
}
