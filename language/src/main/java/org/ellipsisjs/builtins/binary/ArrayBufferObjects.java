package org.ellipsisjs.builtins.binary;

import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-arraybuffer-objects */
final class ArrayBufferObjects {
  private static final String INVALID_RESIZE =
      "ArrayBuffer.prototype.resize: Invalid length parameter";
  private static final String INVALID_LENGTH = "Invalid array buffer length";

  private ArrayBufferObjects() {}

  /** https://tc39.es/ecma262/#sec-arraybuffer-length */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object length, Object options) {
    return BufferSteps.PLAIN.construct(newTarget, length, options);
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.isview */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER, name = "isView", length = 1)
  static boolean isView(Object receiver, Object value) {
    return value instanceof BufferView;
  }

  /** https://tc39.es/ecma262/#sec-get-arraybuffer-%symbol.species% */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.bytelength */
  @Builtin(
      owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE,
      name = "byteLength",
      kind = Builtin.Kind.GETTER)
  static int byteLength(Object receiver) {
    return BufferSteps.PLAIN.require(receiver, "byteLength").byteLength();
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.prototype.slice */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "slice", length = 2)
  static Object slice(Object receiver, Object start, Object end) {
    return BufferSteps.PLAIN.slice(receiver, start, end);
  }

  /** https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.maxbytelength */
  @Builtin(
      owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE,
      name = "maxByteLength",
      kind = Builtin.Kind.GETTER)
  static long maxByteLength(Object receiver) {
    return BufferSteps.PLAIN.maxByteLength(receiver);
  }

  /** https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.resizable */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "resizable", kind = Builtin.Kind.GETTER)
  static boolean resizable(Object receiver) {
    return BufferSteps.PLAIN.require(receiver, "resizable").isResizable();
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.prototype.resize */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "resize", length = 1)
  static void resize(Object receiver, Object length) {
    JsArrayBuffer buffer = BufferSteps.PLAIN.requireResizable(receiver, "resize");
    long byteLength = Conversions.toIndex(length, INVALID_RESIZE);
    if (byteLength > BufferSteps.PLAIN.requireAttached(buffer, "resize").maxByteLength()) {
      throw Errors.rangeError(INVALID_RESIZE);
    }
    if (byteLength > JsArrayBuffer.MAX_BYTE_LENGTH) {
      throw JsArrayBuffer.allocationFailed();
    }
    buffer.resize((int) byteLength);
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfer */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "transfer")
  static Object transfer(Object receiver, Object length) {
    return copyAndDetach(receiver, length, "transfer", true);
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.prototype.transfertofixedlength */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "transferToFixedLength")
  static Object transferToFixedLength(Object receiver, Object length) {
    return copyAndDetach(receiver, length, "transferToFixedLength", false);
  }

  /** https://tc39.es/ecma262/#sec-get-arraybuffer.prototype.detached */
  @Builtin(owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE, name = "detached", kind = Builtin.Kind.GETTER)
  static boolean detached(Object receiver) {
    return BufferSteps.PLAIN.require(receiver, "detached").isDetached();
  }

  /** https://tc39.es/ecma262/#sec-arraybuffer.prototype-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.ARRAY_BUFFER_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "ArrayBuffer";
  }

  /** https://tc39.es/ecma262/#sec-arraybuffercopyanddetach */
  private static Object copyAndDetach(
      Object receiver, Object length, String method, boolean staysResizable) {
    JsArrayBuffer source = BufferSteps.PLAIN.require(receiver, method);
    long byteLength =
        length == Undefined.INSTANCE
            ? source.byteLength()
            : Conversions.toIndex(length, INVALID_LENGTH);
    BufferSteps.PLAIN.requireAttached(source, method);
    long most = staysResizable ? source.maxByteLength() : JsArrayBuffer.FIXED;
    if (most != JsArrayBuffer.FIXED && byteLength > most) {
      throw Errors.rangeError(INVALID_LENGTH);
    }
    byte[] bytes = source.bytes();
    if (bytes.length != byteLength) {
      bytes = JsArrayBuffer.allocate(byteLength);
      System.arraycopy(source.bytes(), 0, bytes, 0, Math.min(bytes.length, source.byteLength()));
    }
    source.detach();
    return new JsArrayBuffer(
        Realm.current().intrinsic(Intrinsic.ARRAY_BUFFER_PROTOTYPE), bytes, most);
  }
}
