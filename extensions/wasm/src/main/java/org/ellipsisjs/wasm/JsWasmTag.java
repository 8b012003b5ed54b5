package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.TagInstance;
import com.dylibso.chicory.wasm.types.FunctionType;
import com.dylibso.chicory.wasm.types.TagType;
import com.dylibso.chicory.wasm.types.ValType;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.IteratorRecord;

/** https://webassembly.github.io/spec/js-api/#tags */
final class JsWasmTag extends JsObject {
  private static final String NAME = "WebAssembly.Tag";
  static final String PROTOTYPE = NAME + ".prototype";

  final TagInstance tag;

  JsWasmTag(Object newTarget, TagInstance tag) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    this.tag = tag;
  }

  static JsWasmTag cast(Object value) {
    return WebIdl.cast(value, JsWasmTag.class, NAME);
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object type) {
    Constructors.requireNew(newTarget, NAME);
    List<ValType> parameters =
        IteratorRecord.getIterator(WebIdl.member(type, "parameters")).toList().stream()
            .map(WasmValues::typeNamed)
            .toList();
    return new JsWasmTag(
        newTarget,
        new TagInstance(new TagType((byte) 0, 0), FunctionType.of(parameters, List.of())));
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
