package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.runtime.ImportFunction;
import com.dylibso.chicory.runtime.ImportGlobal;
import com.dylibso.chicory.runtime.ImportMemory;
import com.dylibso.chicory.runtime.ImportTable;
import com.dylibso.chicory.runtime.ImportTag;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.WasmFunctionHandle;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.ExternalType;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.GlobalImport;
import com.dylibso.chicory.wasm.types.Import;
import com.dylibso.chicory.wasm.types.MutabilityType;
import com.dylibso.chicory.wasm.types.ValType;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/** https://webassembly.github.io/spec/js-api/#read-the-imports */
final class WasmLinker {
  private final LiveInstance live;
  private final ImportValues.Builder values = ImportValues.builder();
  private final Map<ExternalType, Integer> counts = new HashMap<>();

  WasmLinker(LiveInstance live) {
    this.live = live;
  }

  static void requireImportObject(Object imports) {
    if (imports != Undefined.INSTANCE && !(imports instanceof JsObject)) {
      throw Errors.typeError("The imports must be an object");
    }
  }

  ImportValues resolve(WasmModule module, Object imports) {
    requireImportObject(imports);
    for (Import wanted : module.importSection().stream().toList()) {
      if (!(imports instanceof JsObject all
          && all.get(Keys.of(wanted.module())) instanceof JsObject some)) {
        throw Errors.typeError(
            "Import \"%s\": module is not an object or function", wanted.module());
      }
      Object value = some.get(Keys.of(wanted.name()));
      int index = counts.merge(wanted.importType(), 1, Integer::sum) - 1;
      if (add(module, wanted, value)) {
        live.note(wanted.importType(), index, value);
      }
    }
    return values.build();
  }

  /** Whether the value is also what an export of the import gives. */
  private boolean add(WasmModule module, Import wanted, Object value) {
    String from = wanted.module();
    String name = wanted.name();
    ExternalType kind = wanted.importType();
    if (wanted instanceof FunctionImport function && Calls.isCallable(value)) {
      ExportedFunction direct = ExportedFunction.of(value);
      FunctionType type =
          direct != null ? direct.type() : module.typeSection().getType(function.typeIndex());
      WasmFunctionHandle handle =
          direct != null
              ? (caller, arguments) -> direct.callRaw(arguments)
              : (caller, arguments) -> WasmCalls.callHost(live, value, type, arguments);
      values.addFunction(new ImportFunction(from, name, type, handle));
      return direct != null;
    } else if (wanted instanceof GlobalImport global) {
      values.addGlobal(new ImportGlobal(from, name, globalFor(global, value)));
      return value instanceof JsWasmGlobal;
    } else if (kind == ExternalType.MEMORY && value instanceof JsWasmMemory memory) {
      values.addMemory(new ImportMemory(from, name, new MemoryAccess(memory)));
    } else if (kind == ExternalType.TABLE && value instanceof JsWasmTable table) {
      values.addTable(new ImportTable(from, name, table.table));
    } else if (kind == ExternalType.TAG && value instanceof JsWasmTag tag) {
      values.addTag(new ImportTag(from, name, tag.tag));
    } else {
      throw unfit(wanted);
    }
    return true;
  }

  private static GlobalInstance globalFor(GlobalImport wanted, Object value) {
    if (value instanceof JsWasmGlobal given) {
      return given.global;
    }
    ValType type = wanted.type();
    boolean fits =
        type.equals(ValType.I64)
            ? value instanceof JsBigInt
            : type.isNumeric()
                ? Numbers.isNumber(value)
                : type.equals(ValType.ExternRef) || value == Null.INSTANCE;
    if (!fits || wanted.mutabilityType() == MutabilityType.Var) {
      throw unfit(wanted);
    }
    return new GlobalInstance(WasmValues.toWasm(value, type, null), 0, type, MutabilityType.Const);
  }

  private static JsException unfit(Import wanted) {
    String kind = wanted.importType().name().toLowerCase(Locale.ROOT);
    return WasmErrors.link(
        "Import \""
            + wanted.module()
            + "\" \""
            + wanted.name()
            + "\": it is not the "
            + kind
            + " that the module needs");
  }
}
