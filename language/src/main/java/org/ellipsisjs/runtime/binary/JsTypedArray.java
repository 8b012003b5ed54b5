package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.NumberParser;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-typedarray-exotic-objects */
public final class JsTypedArray extends BufferView {
  private static final long NOT_NUMERIC = -2;
  private static final long NEVER_VALID = -1;

  private final ElementType type;
  private final int shift;

  /** The length if only detaching can change it, and otherwise zero. */
  private final int steadyLength;

  /** The length counts elements, and may be {@link #TRACKING}. */
  public JsTypedArray(
      JsObject prototype, ElementType type, JsArrayBuffer buffer, int byteOffset, int length) {
    super(
        ObjectKind.INTEGER_INDEXED,
        prototype,
        buffer,
        byteOffset,
        length == TRACKING ? TRACKING : length << type.shift());
    this.type = type;
    this.shift = type.shift();
    this.steadyLength = buffer.isResizable() ? 0 : length();
  }

  /** A quick test for an index that is not negative. False says nothing. */
  public boolean isSurelyValid(long index) {
    return index < steadyLength && buffer().bytes().length != 0;
  }

  /** An array of the current realm that takes ownership of the bytes, which are little-endian. */
  @TruffleBoundary
  public static JsTypedArray of(ElementType type, byte[] bytes) {
    return new JsTypedArray(
        Realm.current().intrinsic(type.prototype()),
        type,
        JsArrayBuffer.of(bytes),
        0,
        bytes.length >> type.shift());
  }

  /** An array of zeros on a buffer of its own. */
  @TruffleBoundary
  public static JsTypedArray allocate(JsObject prototype, ElementType type, long length) {
    if (length > JsArrayBuffer.MAX_BYTE_LENGTH) {
      throw Errors.rangeError("Invalid typed array length: %s", Numbers.of(length));
    }
    JsArrayBuffer buffer = JsArrayBuffer.of(JsArrayBuffer.allocate(length << type.shift()));
    return new JsTypedArray(prototype, type, buffer, 0, (int) length);
  }

  /** https://tc39.es/ecma262/#sec-validatetypedarray; the method is named in the error. */
  public static JsTypedArray validate(Object value, String method) {
    JsTypedArray array = require(value);
    if (array.isOutOfBounds()) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.typeError(
          "Cannot perform %s on a detached or out-of-bounds ArrayBuffer", method);
    }
    return array;
  }

  public static JsTypedArray require(Object value) {
    if (value instanceof JsTypedArray array) {
      return array;
    }
    throw Errors.typeError("this is not a typed array.");
  }

  public ElementType type() {
    return type;
  }

  /** Zero when out of bounds. */
  public int length() {
    return visibleBytes() >> shift;
  }

  /** The same, for a caller to whom this array's type is a constant. */
  public int length(ElementType known) {
    return visibleBytes() >> known.shift();
  }

  @Override
  public int byteLength() {
    return length() << shift;
  }

  /** https://tc39.es/ecma262/#sec-isvalidintegerindex */
  public boolean isValidIndex(long index) {
    return index >= 0 && index < length();
  }

  /** Where an element starts in the buffer's memory. */
  public int offsetOf(int index) {
    return byteOffset() + (index << shift);
  }

  /** The same, for a caller to whom this array's type is a constant. */
  public int offsetOf(ElementType known, int index) {
    return byteOffset() + (index << known.shift());
  }

  /** https://tc39.es/ecma262/#sec-typedarraygetelement */
  @TruffleBoundary
  public Object getElement(long index) {
    return isValidIndex(index)
        ? type.read(buffer().bytes(), offsetOf((int) index), true)
        : Undefined.INSTANCE;
  }

  /** https://tc39.es/ecma262/#sec-typedarraysetelement */
  @TruffleBoundary
  public void setElement(long index, Object value) {
    long bits = type.encode(value);
    if (isValidIndex(index)) {
      type.writeBits(buffer().bytes(), offsetOf((int) index), true, bits);
    }
  }

  /** https://tc39.es/ecma262/#sec-canonicalnumericindexstring */
  private static long numericIndex(Object key) {
    if (key instanceof Long index) {
      return index;
    }
    if (!(key instanceof TruffleString name)
        || name.isEmpty()
        || "0123456789-IN".indexOf(Strings.charAt(name, 0)) < 0) {
      return NOT_NUMERIC;
    }
    String text = Strings.toJava(name);
    return text.equals("-0") || text.equals(NumberText.toString(NumberParser.stringToNumber(text)))
        ? NEVER_VALID
        : NOT_NUMERIC;
  }

  @Override
  public boolean preventExtensions() {
    // https://tc39.es/ecma262/#sec-istypedarrayfixedlength
    boolean fixed = !isLengthTracking() && (buffer().isShared() || !buffer().isResizable());
    return fixed && super.preventExtensions();
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    long index = numericIndex(key);
    if (index == NOT_NUMERIC) {
      return super.peekOwn(key);
    }
    return isValidIndex(index) ? getElement(index) : null;
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    long index = numericIndex(key);
    if (index == NOT_NUMERIC) {
      return super.getOwnProperty(key);
    }
    return isValidIndex(index) ? PropertyDescriptor.data(getElement(index), Attributes.ALL) : null;
  }

  @Override
  public boolean hasProperty(Object key) {
    long index = numericIndex(key);
    return index == NOT_NUMERIC ? super.hasProperty(key) : isValidIndex(index);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    long index = numericIndex(key);
    if (index == NOT_NUMERIC) {
      return super.defineOwnProperty(key, descriptor);
    }
    if (!isValidIndex(index)
        || descriptor.isAccessor()
        || (descriptor.present() & ~descriptor.attributes()) != 0) {
      return false;
    }
    Object value = descriptor.value();
    if (value != null) {
      setElement(index, value);
    }
    return true;
  }

  @Override
  public Object get(Object key, Object receiver) {
    long index = numericIndex(key);
    return index == NOT_NUMERIC ? super.get(key, receiver) : getElement(index);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    long index = numericIndex(key);
    if (index != NOT_NUMERIC && receiver == this) {
      setElement(index, value);
      return true;
    }
    return (index != NOT_NUMERIC && !isValidIndex(index)) || super.set(key, value, receiver);
  }

  @Override
  public boolean delete(Object key) {
    long index = numericIndex(key);
    return index == NOT_NUMERIC ? super.delete(key) : !isValidIndex(index);
  }

  @Override
  public List<Object> ownPropertyKeys() {
    List<Object> keys = new ArrayList<>();
    for (long index = 0, length = length(); index < length; index++) {
      keys.add(index);
      Safepoint.poll(null);
    }
    keys.addAll(super.ownPropertyKeys());
    return keys;
  }
}
