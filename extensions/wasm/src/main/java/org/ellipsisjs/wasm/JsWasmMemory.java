package org.ellipsisjs.wasm;

import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.jspecify.annotations.Nullable;

/**
 * https://webassembly.github.io/spec/js-api/#memories. Its buffer is the very array that the code
 * runs on.
 */
final class JsWasmMemory extends JsObject {
  private static final String NAME = "WebAssembly.Memory";
  static final String PROTOTYPE = NAME + ".prototype";

  final MemoryLimits limits;

  /** It has spare room, which keeps a run of small steps linear. */
  byte[] bytes;

  int size;
  private @Nullable JsArrayBuffer buffer;

  JsWasmMemory(Object newTarget, MemoryLimits limits) {
    super(Constructors.getPrototypeFromConstructor(newTarget, PROTOTYPE));
    if (limits.shared()) {
      throw Errors.typeError("Shared memory is not available in Ellipsis");
    }
    this.limits = limits;
    bytes = JsArrayBuffer.allocate((long) limits.initialPages() * Memory.PAGE_SIZE);
    size = bytes.length;
  }

  int pages() {
    return size / Memory.PAGE_SIZE;
  }

  int mostPages() {
    return Math.min(limits.maximumPages(), Memory.RUNTIME_MAX_PAGES);
  }

  /** The pages that it had, or -1 if it cannot have more. */
  int grow(long morePages) {
    int before = pages();
    if (before + morePages > mostPages()) {
      return -1;
    }
    int needed = (int) (before + morePages) * Memory.PAGE_SIZE;
    if (needed > bytes.length) {
      long roomy = Math.min((long) mostPages() * Memory.PAGE_SIZE, bytes.length * 5L / 4);
      try {
        byte[] grown = JsArrayBuffer.allocate(Math.max(needed, roomy));
        System.arraycopy(bytes, 0, grown, 0, size);
        bytes = grown;
      } catch (JsException noRoom) {
        return -1;
      }
    }
    size = needed;
    if (buffer != null) {
      buffer.recall();
      buffer = null;
    }
    return before;
  }

  @Builtin(of = NAME, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object descriptor) {
    Constructors.requireNew(newTarget, NAME);
    WebIdl.requireNarrowAddresses(descriptor);
    long initial = WebIdl.count(WebIdl.member(descriptor, "initial"), "initial");
    long maximum = WebIdl.optionalCount(descriptor, "maximum");
    boolean shared = Conversions.toBoolean(WebIdl.member(descriptor, "shared"));
    long most = maximum == WebIdl.ABSENT ? MemoryLimits.MAX_PAGES : maximum;
    if (initial > most || most > MemoryLimits.MAX_PAGES) {
      throw Errors.rangeError(
          "A memory's initial size must be at most its maximum, and that at most 65536");
    }
    return new JsWasmMemory(newTarget, new MemoryLimits((int) initial, (int) most, shared));
  }

  @Builtin(of = PROTOTYPE, name = "grow", length = 1, attributes = Attributes.ALL)
  static int grow(Object receiver, Object delta) {
    int before = WebIdl.cast(receiver, JsWasmMemory.class, NAME).grow(WebIdl.count(delta, "delta"));
    if (before < 0) {
      throw Errors.rangeError("Maximum memory size exceeded");
    }
    return before;
  }

  @Builtin(
      of = PROTOTYPE,
      name = "buffer",
      kind = Builtin.Kind.GETTER,
      attributes = WebIdl.ACCESSOR)
  static Object buffer(Object receiver) {
    JsWasmMemory memory = WebIdl.cast(receiver, JsWasmMemory.class, NAME);
    if (memory.buffer == null) {
      memory.buffer = JsArrayBuffer.lend(memory.bytes, memory.size);
    }
    return memory.buffer;
  }

  @Builtin(of = PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return NAME;
  }
}
