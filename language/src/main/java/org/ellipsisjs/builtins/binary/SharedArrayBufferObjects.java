package org.ellipsisjs.builtins.binary;

import java.util.Objects;
import org.ellipsisjs.runtime.binary.SharedBlock;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-sharedarraybuffer-objects */
final class SharedArrayBufferObjects {
  private static final String INVALID_LENGTH =
      "SharedArrayBuffer.prototype.grow: Invalid length parameter";

  private SharedArrayBufferObjects() {}

  /** https://tc39.es/ecma262/#sec-sharedarraybuffer-length */
  @Builtin(owner = Intrinsic.SHARED_ARRAY_BUFFER, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object length, Object options) {
    return BufferSteps.SHARED.construct(newTarget, length, options);
  }

  /** https://tc39.es/ecma262/#sec-sharedarraybuffer-%symbol.species% */
  @Builtin(owner = Intrinsic.SHARED_ARRAY_BUFFER, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.bytelength */
  @Builtin(
      owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE,
      name = "byteLength",
      kind = Builtin.Kind.GETTER)
  static int byteLength(Object receiver) {
    return BufferSteps.SHARED.require(receiver, "byteLength").byteLength();
  }

  /** https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.slice */
  @Builtin(owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE, name = "slice", length = 2)
  static Object slice(Object receiver, Object start, Object end) {
    return BufferSteps.SHARED.slice(receiver, start, end);
  }

  /** https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.maxbytelength */
  @Builtin(
      owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE,
      name = "maxByteLength",
      kind = Builtin.Kind.GETTER)
  static long maxByteLength(Object receiver) {
    return BufferSteps.SHARED.maxByteLength(receiver);
  }

  /** https://tc39.es/ecma262/#sec-get-sharedarraybuffer.prototype.growable */
  @Builtin(
      owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE,
      name = "growable",
      kind = Builtin.Kind.GETTER)
  static boolean growable(Object receiver) {
    return BufferSteps.SHARED.require(receiver, "growable").isResizable();
  }

  /** https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype.grow */
  @Builtin(owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE, name = "grow", length = 1)
  static void grow(Object receiver, Object length) {
    SharedBlock block =
        Objects.requireNonNull(BufferSteps.SHARED.requireResizable(receiver, "grow").block());
    if (!block.grow(Conversions.toIndex(length, INVALID_LENGTH))) {
      throw Errors.rangeError(INVALID_LENGTH);
    }
  }

  /** https://tc39.es/ecma262/#sec-sharedarraybuffer.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "SharedArrayBuffer";
  }
}
