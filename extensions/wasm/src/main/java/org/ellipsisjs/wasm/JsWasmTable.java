package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.TableInstance;
import com.dylibso.chicory.wasm.types.Table;
import com.dylibso.chicory.wasm.types.TableLimits;
import com.dylibso.chicory.wasm.types.ValType;
import com.dylibso.chicory.wasm.types.Value;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/** https://webassembly.github.io/spec/js-api/#tables */
final class JsWasmTable extends JsObject {
  private static final String NAME = "WebAssembly.Table";
  static final String PROTOTYPE = NAME + ".prototype";

  final TableInstance table;

  /** The instances whose functions it may have. The one that made it, if one did, comes first. */
  final Set<LiveInstance> users = new LinkedHashSet<>();

  /** A value as Chicory keeps it. */
  private record Entry(int number, @Nullable Instance owner) {}

  JsWasmTable(Object newTarget, TableInstance table, @Nullable LiveInstance maker) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    this.table = table;
    if (maker != null) {
      users.add(maker);
    }
  }

  private static JsWasmTable cast(Object value) {
    return WebIdl.cast(value, JsWasmTable.class, NAME);
  }

  /** From the argument after the first. */
  private Entry entryOf(Arguments call) {
    ValType type = table.elementType();
    Object value = call.count() > 1 ? call.get(1) : WasmValues.defaultOf(type);
    if (value == Null.INSTANCE || WasmValues.isExtern(type)) {
      return new Entry((int) WasmValues.toWasm(value, type, null), null);
    }
    ExportedFunction function = ExportedFunction.require(value);
    users.add(function.live());
    return new Entry(function.index(), function.live().instance);
  }

  private int indexOf(long index) {
    if (index >= table.size()) {
      throw Errors.rangeError("invalid index %s into a table of size %s", index, table.size());
    }
    return (int) index;
  }

  private int grow(long count, Entry entry) {
    if (table.size() + count > table.limits().max()) {
      throw Errors.rangeError("failed to grow table by %s", count);
    }
    Limits.beforeAllocating((table.size() + count) * Long.BYTES);
    return table.grow((int) count, entry.number, entry.owner);
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Arguments call) {
    Constructors.requireNew(call.newTarget(), NAME);
    Object descriptor = call.get(0);
    ValType type = WasmValues.typeNamed(WebIdl.member(descriptor, "element"));
    WebIdl.requireNarrowAddresses(descriptor);
    long initial = WebIdl.count(WebIdl.member(descriptor, "initial"), "initial");
    long maximum = WebIdl.optionalCount(descriptor, "maximum");
    if (!type.isReference()) {
      throw Errors.typeError("The element of a table must be anyfunc or externref");
    }
    TableLimits limits =
        maximum == WebIdl.ABSENT ? new TableLimits(0) : new TableLimits(0, maximum);
    JsWasmTable made =
        new JsWasmTable(
            call.newTarget(),
            new TableInstance(new Table(type, limits), Value.REF_NULL_VALUE),
            null);
    made.grow(initial, made.entryOf(call));
    return made;
  }

  @Builtin(of = PROTOTYPE, name = "grow", length = 1, attributes = Attributes.ALL)
  static int grow(Arguments call) {
    JsWasmTable self = cast(call.receiver());
    return self.grow(WebIdl.count(call.get(0), "delta"), self.entryOf(call));
  }

  @Builtin(of = PROTOTYPE, name = "get", length = 1, attributes = Attributes.ALL)
  static Object getEntry(Object receiver, Object position) {
    JsWasmTable self = cast(receiver);
    int index = self.indexOf(WebIdl.count(position, "index"));
    Instance owner = self.table.instance(index);
    LiveInstance live =
        owner != null
            ? WasmStore.current().liveOf(owner)
            : self.users.stream().findFirst().orElse(null);
    return WasmValues.toJs(self.table.ref(index), self.table.elementType(), live);
  }

  @Builtin(of = PROTOTYPE, name = "set", length = 1, attributes = Attributes.ALL)
  static void setEntry(Arguments call) {
    JsWasmTable self = cast(call.receiver());
    int index = self.indexOf(WebIdl.count(call.get(0), "index"));
    Entry entry = self.entryOf(call);
    self.table.setRef(index, entry.number, entry.owner);
  }

  @Builtin(
      of = PROTOTYPE,
      name = "length",
      kind = Builtin.Kind.GETTER,
      attributes = WebIdl.ACCESSOR)
  static int length(Object receiver) {
    return cast(receiver).table.size();
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
