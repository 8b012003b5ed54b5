package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-dataview-objects, but for reading and writing. */
final class DataViewObjects {
  private static final String INVALID_OFFSET =
      "Start offset %s is outside the bounds of the buffer";
  private static final String INVALID_LENGTH = "Invalid DataView length %s";

  private DataViewObjects() {}

  /** https://tc39.es/ecma262/#sec-dataview-buffer-byteoffset-bytelength */
  @Builtin(owner = Intrinsic.DATA_VIEW, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object source, Object start, Object length) {
    Constructors.requireNew(newTarget, "DataView");
    if (!(source instanceof JsArrayBuffer buffer)) {
      throw Errors.typeError("First argument to DataView constructor must be an ArrayBuffer");
    }
    long offset = Conversions.toIndex(start, INVALID_OFFSET);
    long room = roomAfter(buffer, offset);
    long byteLength = buffer.isResizable() ? BufferView.TRACKING : room;
    if (length != Undefined.INSTANCE) {
      byteLength = Conversions.toIndex(length, INVALID_LENGTH);
    }
    checkFits(byteLength, room);
    JsObject prototype =
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.DATA_VIEW_PROTOTYPE);
    // Reading the prototype may have shrunk or detached the buffer.
    checkFits(byteLength, roomAfter(buffer, offset));
    return new JsDataView(prototype, buffer, (int) offset, (int) byteLength);
  }

  private static long roomAfter(JsArrayBuffer buffer, long offset) {
    if (buffer.isDetached()) {
      throw Errors.typeError("Cannot perform DataView on a detached ArrayBuffer");
    }
    if (offset > buffer.byteLength()) {
      throw Errors.rangeError(INVALID_OFFSET, offset);
    }
    return buffer.byteLength() - offset;
  }

  private static void checkFits(long byteLength, long room) {
    if (byteLength > room) {
      throw Errors.rangeError(INVALID_LENGTH, byteLength);
    }
  }

  /** https://tc39.es/ecma262/#sec-get-dataview.prototype.buffer */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "buffer", kind = Builtin.Kind.GETTER)
  static Object buffer(Object receiver) {
    return require(receiver, "buffer").buffer();
  }

  /** https://tc39.es/ecma262/#sec-get-dataview.prototype.bytelength */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "byteLength", kind = Builtin.Kind.GETTER)
  static int byteLength(Object receiver) {
    return requireInBounds(receiver, "byteLength").byteLength();
  }

  /** https://tc39.es/ecma262/#sec-get-dataview.prototype.byteoffset */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "byteOffset", kind = Builtin.Kind.GETTER)
  static int byteOffset(Object receiver) {
    return requireInBounds(receiver, "byteOffset").byteOffset();
  }

  /** https://tc39.es/ecma262/#sec-dataview.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.DATA_VIEW_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "DataView";
  }

  @TruffleBoundary
  static JsDataView require(Object receiver, String method) {
    if (receiver instanceof JsDataView view) {
      return view;
    }
    throw Errors.incompatibleReceiver("DataView.prototype." + method, receiver);
  }

  @TruffleBoundary
  static JsDataView requireInBounds(Object receiver, String method) {
    JsDataView view = require(receiver, method);
    view.observeGrowth();
    if (view.isOutOfBounds()) {
      throw Errors.typeError(
          "Cannot perform DataView.prototype.%s on a detached or out-of-bounds ArrayBuffer",
          method);
    }
    return view;
  }
}
