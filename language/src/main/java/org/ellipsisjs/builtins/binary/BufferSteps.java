package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The steps that ArrayBuffer and SharedArrayBuffer have in common. */
enum BufferSteps {
  PLAIN(Intrinsic.ARRAY_BUFFER, Intrinsic.ARRAY_BUFFER_PROTOTYPE),
  SHARED(Intrinsic.SHARED_ARRAY_BUFFER, Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE);

  private static final TruffleString MAX_BYTE_LENGTH = Strings.of("maxByteLength");

  /** A resizable buffer grows on demand, so it may name a limit that it will never reach. */
  private static final long GREATEST_LIMIT = 1L << 40;

  private final Intrinsic constructor;
  private final Intrinsic prototype;

  BufferSteps(Intrinsic constructor, Intrinsic prototype) {
    this.constructor = constructor;
    this.prototype = prototype;
  }

  JsArrayBuffer construct(Object newTarget, Object length, Object options) {
    Constructors.requireNew(newTarget, constructor.functionName());
    long byteLength = Conversions.toIndex(length, "Array buffer allocation failed");
    Object limit =
        options instanceof JsObject object ? object.get(MAX_BYTE_LENGTH) : Undefined.INSTANCE;
    long most =
        limit == Undefined.INSTANCE
            ? JsArrayBuffer.FIXED
            : Conversions.toIndex(limit, "Invalid array buffer max length");
    if (most != JsArrayBuffer.FIXED && byteLength > most) {
      throw Errors.rangeError("Invalid array buffer max length");
    }
    JsObject parent = Constructors.getPrototypeFromConstructor(newTarget, prototype);
    if (most > GREATEST_LIMIT) {
      throw JsArrayBuffer.allocationFailed();
    }
    return this == SHARED
        ? JsArrayBuffer.createShared(parent, byteLength, most)
        : new JsArrayBuffer(parent, JsArrayBuffer.allocate(byteLength), most);
  }

  JsArrayBuffer require(Object value, String method) {
    if (value instanceof JsArrayBuffer buffer && buffer.isShared() == (this == SHARED)) {
      return buffer;
    }
    throw Errors.incompatibleReceiver(fullName(method), value);
  }

  JsArrayBuffer requireResizable(Object value, String method) {
    JsArrayBuffer buffer = require(value, method);
    if (!buffer.isResizable()) {
      throw Errors.incompatibleReceiver(fullName(method), value);
    }
    return buffer;
  }

  JsArrayBuffer requireAttached(Object value, String method) {
    JsArrayBuffer buffer = require(value, method);
    if (buffer.isDetached()) {
      throw Errors.typeError("Cannot perform %s on a detached ArrayBuffer", fullName(method));
    }
    return buffer;
  }

  long maxByteLength(Object receiver) {
    JsArrayBuffer buffer = require(receiver, "maxByteLength");
    return buffer.isResizable() && !buffer.isDetached()
        ? buffer.maxByteLength()
        : buffer.byteLength();
  }

  JsArrayBuffer slice(Object receiver, Object start, Object end) {
    JsArrayBuffer source = requireAttached(receiver, "slice");
    int length = source.byteLength();
    int from = (int) Conversions.toRelativeIndex(start, length, 0);
    int count = (int) Math.max(Conversions.toRelativeIndex(end, length, length) - from, 0);
    JsObject species = Constructors.speciesConstructor(source, constructor);
    JsArrayBuffer result = requireAttached(Calls.construct(species, species, count), "slice");
    if (result == source || (this == SHARED && result.block() == source.block())) {
      throw Errors.typeError(
          "%s subclass returned this from species constructor", constructor.functionName());
    }
    if (result.byteLength() < count) {
      throw Errors.typeError(
          "%s subclass returned too small a buffer from species constructor",
          constructor.functionName());
    }
    int left = requireAttached(source, "slice").byteLength() - from;
    if (left > 0) {
      System.arraycopy(source.bytes(), from, result.bytes(), 0, Math.min(count, left));
    }
    return result;
  }

  private String fullName(String method) {
    return constructor.functionName() + ".prototype." + method;
  }
}
