package org.ellipsisjs.runtime.object;

import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Fast paths for elements, for code that has no node to specialise. Each gives up, having done
 * nothing, where the general path could run code or throw.
 */
public final class QuickElements {
  private QuickElements() {}

  /** What Get gives, or null. */
  public static @Nullable Object get(JsObject object, int index) {
    if (index < 0) {
      return null;
    }
    Object store = object.elements;
    if (index < object.elementCount) {
      Object value = Elements.read(store, index);
      if (value != null) {
        return value;
      }
    } else if (!Elements.isDense(store)) {
      return getUnusual(object, index);
    }
    return object.inheritsNoElements() ? Undefined.INSTANCE : null;
  }

  private static @Nullable Object getUnusual(JsObject object, int index) {
    if (object instanceof JsArguments arguments) {
      return arguments.isLazy() && index < FrameLayout.count(arguments.frame())
          ? arguments.lazyElement(index)
          : null;
    }
    if (object.elements instanceof LockedElements locked) {
      return locked.peek(index);
    }
    if (object.elements instanceof HoleyInts holey) {
      int value = holey.peek(index);
      return value == HoleyInts.HOLE ? null : value;
    }
    return object.elements instanceof ElementQueue queue ? queue.peek(index) : null;
  }

  /** Does Set, or CreateDataProperty if it {@code defines}. */
  public static boolean putInt(JsObject object, int index, int value, boolean defines) {
    if (object.elements instanceof int[] store
        && index >= 0
        && index < store.length
        && admit(object, index, defines)) {
      store[index] = value;
      return true;
    }
    return put(object, index, value, defines);
  }

  public static boolean putDouble(JsObject object, int index, double value, boolean defines) {
    if (object.elements instanceof double[] store
        && index >= 0
        && index < store.length
        && admit(object, index, defines)) {
      store[index] = value;
      return true;
    }
    return put(object, index, Numbers.of(value), defines);
  }

  public static boolean put(JsObject object, int index, Object value, boolean defines) {
    if (object.elements instanceof Object[] store
        && index >= 0
        && index < store.length
        && (store[index] != null || defines || object.inheritsNoElements())
        && admit(object, index, true)) {
      store[index] = value;
      return true;
    }
    return putChangingStore(object, index, value, defines);
  }

  /** Whether the index is stored, or else has been added at the end. */
  private static boolean admit(JsObject object, int index, boolean defines) {
    int count = object.elementCount;
    if (index < count) {
      return true;
    }
    if (index > count || !(defines || object.inheritsNoElements())) {
      return false;
    }
    object.elementCount = index + 1;
    coverWithLength(object, index);
    return true;
  }

  private static void coverWithLength(JsObject object, int index) {
    if (object instanceof JsArray array && array.length() <= index) {
      array.unsignedLength = index + 1;
    }
  }

  private static boolean putChangingStore(
      JsObject object, int index, Object value, boolean defines) {
    Object store = object.elements;
    if (store instanceof LockedElements locked
        && !defines
        && index >= 0
        && locked.accepts(index, value)) {
      locked.replace(index, value);
      return true;
    }
    if (index < 0
        || index > object.elementCount
        || index >= Elements.MAX_DENSE
        || !Elements.isDense(store)
        || !(defines || object.inheritsNoElements())) {
      return false;
    }
    if (store == Elements.EMPTY) {
      object.elements = StoreKind.ofValue(value).allocate(Elements.grownCapacity(object, 1));
    }
    Elements.putDense(object, index, value);
    coverWithLength(object, index);
    return true;
  }

  /** Whether {@code push} is a write at {@link JsObject#elementCount}. */
  public static boolean endsWithElements(JsArray array) {
    return array.unsignedLength == array.elementCount;
  }

  /** What {@code pop} gives, or null. */
  public static @Nullable Object pop(JsArray array) {
    int last = array.elementCount - 1;
    Object value = last < 0 || !array.isPacked() ? null : Elements.read(array.elements, last);
    if (value != null) {
      if (array.elements instanceof Object[] store) {
        store[last] = null;
      }
      array.elementCount = last;
      array.unsignedLength = last;
    }
    return value;
  }
}
