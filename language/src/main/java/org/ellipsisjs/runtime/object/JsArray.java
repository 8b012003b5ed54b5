package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * https://tc39.es/ecma262/#sec-array-exotic-objects. The length is at least the element count;
 * between the two lie holes.
 */
public final class JsArray extends JsObject {
  public static final long MAX_LENGTH = 0xffff_ffffL;

  int unsignedLength;
  private boolean lengthFrozen;

  /** Takes ownership of a dense store. */
  public JsArray(@Nullable JsObject prototype, Object store, int count) {
    super(ObjectKind.ARRAY, prototype);
    setElements(store, count);
    unsignedLength = count;
  }

  /** https://tc39.es/ecma262/#sec-createarrayfromlist; takes ownership of the values. */
  @TruffleBoundary
  public static JsArray of(Object... values) {
    Object[] own =
        values.getClass() == Object[].class
            ? values
            : Arrays.copyOf(values, values.length, Object[].class);
    return new JsArray(
        Realm.current().intrinsic(Intrinsic.ARRAY_PROTOTYPE),
        own.length == 0 ? Elements.EMPTY : Elements.narrowest(own),
        own.length);
  }

  @TruffleBoundary
  public static JsArray fromList(List<?> values) {
    return of(values.toArray());
  }

  /** https://tc39.es/ecma262/#sec-arraycreate */
  public static JsArray create(long length, JsObject prototype) {
    if (Errors.isFault(length > MAX_LENGTH)) {
      throw Errors.rangeError("Invalid array length");
    }
    JsArray array = new JsArray(prototype, Elements.EMPTY, 0);
    array.setLength(length);
    return array;
  }

  public long length() {
    return Integer.toUnsignedLong(unsignedLength);
  }

  /** Unchecked: the caller keeps the elements within it. */
  public void setLength(long length) {
    unsignedLength = (int) length;
  }

  /** Sets {@code length} as a program does. False, having done nothing, unless it is dense. */
  public boolean resize(int length) {
    if (length < 0 || !Elements.isDense(elements())) {
      return false;
    }
    if (length < elementCount()) {
      Elements.truncate(this, length);
    }
    unsignedLength = length;
    return true;
  }

  /** Whether dense storage covers the whole length, though an {@code Object[]} may hold holes. */
  public boolean isPacked() {
    return unsignedLength == elementCount();
  }

  /** Whether it is extensible and owns nothing but its length and elements. */
  public boolean hasNoNamedProperties() {
    return hasRootShape(ObjectKind.ARRAY);
  }

  /** Appends to an array that no program has seen yet. */
  @TruffleBoundary
  public void append(Object value) {
    Elements.put(this, length(), value, Attributes.ALL);
    unsignedLength++;
  }

  boolean isLengthFrozen() {
    return lengthFrozen;
  }

  private static boolean isLength(Object key) {
    return Keys.equal(Keys.LENGTH, key);
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    return isLength(key) ? Numbers.of(length()) : super.peekOwn(key);
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    return isLength(key) ? describeLength() : super.getOwnProperty(key);
  }

  private PropertyDescriptor describeLength() {
    return PropertyDescriptor.data(
        Numbers.of(length()), lengthFrozen ? Attributes.NONE : Attributes.WRITABLE);
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    if (!(key instanceof Long index)) {
      return isLength(key) ? arraySetLength(descriptor) : super.defineOwnProperty(key, descriptor);
    }
    if ((index >= length() && lengthFrozen) || !super.defineOwnProperty(key, descriptor)) {
      return false;
    }
    setLength(Math.max(length(), index + 1));
    return true;
  }

  /** https://tc39.es/ecma262/#sec-arraysetlength */
  private boolean arraySetLength(PropertyDescriptor descriptor) {
    Object value = descriptor.value();
    long wanted = value == null ? length() : Conversions.toUint32(value);
    if (value != null && wanted != Conversions.toNumber(value)) {
      throw Errors.rangeError("Invalid array length");
    }
    if (!(value == null ? descriptor : descriptor.withValue(Numbers.of(wanted)))
        .isCompatible(false, describeLength())) {
      return false;
    }
    setLength(Elements.truncate(this, wanted));
    if (descriptor.has(Attributes.WRITABLE) && !descriptor.isWritable()) {
      lengthFrozen = true;
      if (isExtensible()) {
        Elements.makeSparse(this);
      }
    }
    return length() == wanted;
  }

  @Override
  public List<Object> ownPropertyKeys() {
    ensurePopulated();
    List<Object> keys = new ArrayList<>();
    Elements.addKeys(this, keys);
    keys.add(Keys.LENGTH);
    NamedProperties.addKeys(this, keys);
    return keys;
  }
}
