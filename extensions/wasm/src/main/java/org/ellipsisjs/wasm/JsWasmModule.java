package org.ellipsisjs.wasm;

import com.dylibso.chicory.wasm.types.Export;
import com.dylibso.chicory.wasm.types.ExternalType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** https://webassembly.github.io/spec/js-api/#modules */
final class JsWasmModule extends JsObject {
  private static final String NAME = "WebAssembly.Module";
  static final String PROTOTYPE = NAME + ".prototype";

  final CheckedModule code;

  private JsWasmModule(Object newTarget, CheckedModule code) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    this.code = code;
  }

  static JsWasmModule compile(Object newTarget, Object source) {
    return new JsWasmModule(newTarget, CheckedModule.of(WebIdl.copyOfBytes(source)));
  }

  static JsWasmModule cast(Object value) {
    return WebIdl.cast(value, JsWasmModule.class, NAME);
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object source) {
    Constructors.requireNew(newTarget, NAME);
    return compile(newTarget, source);
  }

  @Builtin(of = NAME, name = "imports", length = 1, attributes = Attributes.ALL)
  static Object imports(Object receiver, Object module) {
    return HostValues.of(
        cast(module).code.module.importSection().stream()
            .map(each -> describe(each.module(), each.name(), each.importType()))
            .toList());
  }

  @Builtin(of = NAME, name = "exports", length = 1, attributes = Attributes.ALL)
  static Object exports(Object receiver, Object module) {
    return HostValues.of(
        cast(module).exportList().stream()
            .map(each -> describe(null, each.name(), each.exportType()))
            .toList());
  }

  List<Export> exportList() {
    return IntStream.range(0, code.module.exportSection().exportCount())
        .mapToObj(code.module.exportSection()::getExport)
        .toList();
  }

  private static Map<String, String> describe(
      @Nullable String module, String name, ExternalType kind) {
    Map<String, String> entry = new LinkedHashMap<>();
    if (module != null) {
      entry.put("module", module);
    }
    entry.put("name", name);
    entry.put("kind", kind.name().toLowerCase(Locale.ROOT));
    return entry;
  }

  @Builtin(of = NAME, name = "customSections", length = 2, attributes = Attributes.ALL)
  static Object customSections(Object receiver, Object module, Object name) {
    CheckedModule code = cast(module).code;
    if (name == Undefined.INSTANCE) {
      throw Errors.typeError("The name of a section is required");
    }
    return HostValues.of(
        code.customSections(Conversions.toJavaString(name)).stream()
            .map(JsArrayBuffer::of)
            .toList());
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
