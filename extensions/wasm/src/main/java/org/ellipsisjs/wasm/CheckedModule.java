package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.InterpreterMachine;
import com.dylibso.chicory.runtime.Machine;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.Parser;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.FunctionBody;
import com.dylibso.chicory.wasm.types.Instruction;
import com.dylibso.chicory.wasm.types.TableLimits;
import com.dylibso.chicory.wasm.types.ValType;
import com.oracle.truffle.api.TruffleOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * A valid module that uses only what Chicory can run. Its code is compiled for its first instance.
 */
final class CheckedModule {
  /** The first byte of each vector instruction, and of each atomic one. */
  private static final int VECTOR = 0xfd;

  private static final int ATOMIC = 0xfe;

  final WasmModule module;
  final IndirectCalls indirectCalls = new IndirectCalls();
  private final Map<String, List<byte[]>> custom;
  private final long[] tableSizes;
  private @Nullable Function<Instance, Machine> machines;

  private CheckedModule(WasmModule module, Map<String, List<byte[]>> custom) {
    this.custom = custom;
    this.module = module;
    tableSizes = new long[module.tableSection().tableCount()];
    Arrays.setAll(tableSizes, index -> module.tableSection().getTable(index).limits().min());
  }

  /** Throws a CompileError. */
  static CheckedModule of(byte[] bytes) {
    CustomSections sections;
    WasmModule module;
    try {
      sections = CustomSections.split(bytes);
      module = Parser.parse(sections.rest());
    } catch (RuntimeException invalid) {
      throw WasmErrors.compile(
          invalid instanceof ChicoryException
              ? String.valueOf(invalid.getMessage())
              : "The module is malformed");
    }
    for (FunctionBody body : module.codeSection().functionBodies()) {
      for (Instruction instruction : body.instructions()) {
        requireSupported(instruction.opcode().opcode());
      }
      if (body.localTypes().contains(ValType.V128)) {
        requireSupported(VECTOR << Byte.SIZE);
      }
    }
    return new CheckedModule(module, sections.byName());
  }

  private static void requireSupported(int opcode) {
    int prefix = opcode >> Byte.SIZE;
    if (prefix == VECTOR || prefix == ATOMIC) {
      throw WasmErrors.compile(
          (prefix == VECTOR ? "SIMD" : "Threading") + " is not available in Ellipsis");
    }
  }

  Instance.Builder prepareInstance() {
    // Chicory keeps a table's size in its module, where an earlier instance may have changed it.
    for (int i = 0; i < tableSizes.length; i++) {
      TableLimits limits = module.tableSection().getTable(i).limits();
      limits.grow((int) (tableSizes[i] - limits.min()));
      Limits.beforeAllocating(tableSizes[i] * Long.BYTES);
    }
    if (machines == null) {
      machines =
          TruffleOptions.AOT || !Agent.current().shared().fastPaths()
              ? InterpreterMachine::new
              : MachineLoader.compile(module);
    }
    return Instance.builder(module).withMachineFactory(machines).withInitialize(false);
  }

  List<byte[]> customSections(String name) {
    return custom.getOrDefault(name, List.of()).stream().map(byte[]::clone).toList();
  }
}
