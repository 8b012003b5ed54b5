package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * A Java array or List, or anything else with elements. A change that it refuses is a TypeError.
 */
public final class ForeignList extends ForeignObject {
  private final boolean erased;

  public ForeignList(
      Agent agent,
      JsObject prototype,
      @Nullable Object foreign,
      @Nullable Object host,
      ForeignType type) {
    super(agent, prototype, foreign, host, type);
    erased = host instanceof List;
  }

  /** The size, without interop. The type is direct. */
  @TruffleBoundary
  public int sizeDirectly(Node site) {
    try {
      return host instanceof List<?> list ? list.size() : Array.getLength(host);
    } catch (RuntimeException | Error thrown) {
      throw ForeignErrors.fromJava(thrown, site);
    }
  }

  /** The JavaScript value of an element, without interop; null outside the list. */
  @TruffleBoundary
  public @Nullable Object getDirectly(long index, Node site) {
    if (index < 0 || index >= sizeDirectly(site)) {
      return null;
    }
    Object element;
    try {
      element =
          host instanceof List<?> list
              ? list.get((int) index)
              : JavaArrays.get(Objects.requireNonNull(host), (int) index);
    } catch (RuntimeException | Error thrown) {
      throw ForeignErrors.fromJava(thrown, site);
    }
    return ForeignValues.importJava(element, agent);
  }

  public long size(InteropLibrary interop) {
    try {
      return interop.getArraySize(foreign());
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "measure", "a foreign list", interop);
    }
  }

  public boolean hasElement(InteropLibrary interop, long index) {
    try {
      return interop.isArrayElementReadable(foreign(), index);
    } catch (AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", "a foreign list", interop);
    }
  }

  /** An element that it has, still to be imported. */
  public Object read(InteropLibrary interop, long index) {
    try {
      return interop.readArrayElement(foreign(), index);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", "a foreign list", interop);
    }
  }

  /**
   * As {@link #read}, and null outside the list. A Java list is not asked for its size, which saves
   * a call where reads are in range and costs an exception where one is not.
   */
  public @Nullable Object readOptimistically(InteropLibrary interop, long index) {
    try {
      return erased || interop.isArrayElementReadable(foreign(), index)
          ? interop.readArrayElement(foreign(), index)
          : null;
    } catch (InvalidArrayIndexException outside) {
      return null;
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", "a foreign list", interop);
    }
  }

  /** Replaces an element that it has with a JavaScript value. */
  public void replace(InteropLibrary interop, long index, Object value) {
    try {
      Object old = erased ? interop.readArrayElement(foreign(), index) : null;
      boolean plain = old == null || old instanceof Integer || old instanceof String;
      interop.writeArrayElement(
          foreign(), index, plain ? ForeignValues.export(value) : exportLike(value, old));
    } catch (UnsupportedTypeException unfit) {
      replaceNarrowed(index, value, interop);
    } catch (InteropException | AbstractTruffleException failure) {
      throw failedChange(failure, interop);
    }
  }

  @TruffleBoundary
  private void replaceNarrowed(long index, Object value, Node site) {
    Class<?> wanted =
        host != null && host.getClass().isArray()
            ? host.getClass().getComponentType()
            : Object.class;
    try {
      INTEROP.writeArrayElement(
          foreign(), index, Narrowing.forStore(Narrowing.fitElement(value, wanted), wanted));
    } catch (UnsupportedTypeException unfit) {
      throw Mismatches.ofValue("change " + description(), value, wanted).locate(site);
    } catch (InteropException | AbstractTruffleException failure) {
      throw failedChange(failure, site);
    }
  }

  /** Follows an element's box only if both ends of the list have it too. */
  @TruffleBoundary
  private Object exportLike(Object value, @Nullable Object element) throws InteropException {
    boolean uniform =
        element != null
            && read(INTEROP, 0).getClass() == element.getClass()
            && read(INTEROP, size(INTEROP) - 1).getClass() == element.getClass();
    return ForeignValues.exportLike(value, uniform ? element : null);
  }

  /**
   * Replaces a range with JavaScript values. The size changes first, so that a list that refuses
   * stays as it was, and the elements that move keep their Java classes.
   */
  @TruffleBoundary
  public void splice(long position, long removed, Slice items) {
    long size = size(INTEROP);
    // The script may have shortened the list since it read the length.
    long start = Math.min(position, size);
    long end = Math.min(start + removed, size);
    long growth = items.count() - (end - start);
    try {
      Object sample = erased && size > 0 ? read(INTEROP, 0) : null;
      Object[] values = new Object[items.count()];
      for (int i = 0; i < values.length; i++) {
        values[i] = exportLike(((Object[]) items.store())[items.offset() + i], sample);
      }
      if (growth > 0) {
        openGap(end, size, start, values);
      } else if (growth < 0) {
        closeGap(end + growth, end, size);
      }
      for (int i = 0; i < values.length && (growth <= 0 || start + i < size); i++) {
        INTEROP.writeArrayElement(foreign(), start + i, values[i]);
      }
    } catch (InteropException | AbstractTruffleException failure) {
      throw failedChange(failure, INTEROP);
    }
  }

  /** Moves the elements from {@code end} on to their places after the values. */
  private void openGap(long end, long size, long start, Object[] values) throws InteropException {
    long growth = start + values.length - end;
    for (long index = size; index < size + growth; index++) {
      append(
          index,
          index < end + growth ? values[(int) (index - start)] : read(INTEROP, index - growth));
    }
    for (long index = size - 1; index >= end + growth; index--) {
      move(index - growth, index);
    }
  }

  private void closeGap(long from, long to, long size) throws InteropException {
    remove(from);
    long rest = to - from - 1;
    for (long index = from; rest > 0 && index < size - 1 - rest; index++) {
      move(index + rest, index);
    }
    for (long index = size - 2; index >= size - 1 - rest; index--) {
      remove(index);
    }
  }

  private void move(long from, long to) throws InteropException {
    INTEROP.writeArrayElement(foreign(), to, read(INTEROP, from));
    Safepoint.poll(null);
  }

  private void append(long index, Object exported) throws InteropException {
    if (!INTEROP.isArrayElementInsertable(foreign(), index)) {
      throw fixedSize();
    }
    INTEROP.writeArrayElement(foreign(), index, exported);
    Safepoint.poll(null);
  }

  private void remove(long index) throws InteropException {
    if (!INTEROP.isArrayElementRemovable(foreign(), index)) {
      throw fixedSize();
    }
    INTEROP.removeArrayElement(foreign(), index);
    Safepoint.poll(null);
  }

  /** A list has no holes, so it grows by nulls. */
  private void resize(long length) {
    long size = size(INTEROP);
    if (length - size > Elements.MAX_DENSE) {
      throw Errors.rangeError("Invalid array length");
    }
    try {
      for (long index = size; index < length; index++) {
        append(index, Null.INSTANCE);
      }
      for (long index = size - 1; index >= length; index--) {
        remove(index);
      }
    } catch (InteropException | AbstractTruffleException failure) {
      throw failedChange(failure, INTEROP);
    }
  }

  private JsException fixedSize() {
    return Errors.typeError("Cannot change the length of %s", description());
  }

  @TruffleBoundary
  private RuntimeException failedChange(Exception failure, Node site) {
    return ForeignErrors.translateChange(failure, description(), site);
  }

  String description() {
    return host() == null ? "a foreign array" : erased ? "a Java list" : "a Java array";
  }

  private static boolean isLength(Object key) {
    return Keys.equal(key, Keys.LENGTH);
  }

  @Override
  boolean hasOwn(Object key) {
    return key instanceof Long index
        ? hasElement(INTEROP, index)
        : isLength(key) || super.hasOwn(key);
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    if (type.isDirect && (key instanceof Long || isLength(key))) {
      return key instanceof Long index
          ? getDirectly(index, INTEROP)
          : (Object) sizeDirectly(INTEROP);
    }
    if (key instanceof Long index) {
      return hasElement(INTEROP, index) ? ForeignValues.importValue(read(INTEROP, index)) : null;
    }
    return isLength(key) ? Numbers.of(size(INTEROP)) : super.peekOwn(key);
  }

  @Override
  boolean isEnumerable(Object key) {
    return key instanceof Long;
  }

  @Override
  boolean isWritable(Object key) {
    return key instanceof Long || isLength(key) || super.isWritable(key);
  }

  @Override
  boolean write(Object key, Object value) {
    if (key instanceof Long index) {
      if (hasElement(INTEROP, index)) {
        replace(INTEROP, index, value);
      } else {
        resize(index);
        splice(index, 0, Slice.of(new Object[] {value}));
      }
      return true;
    }
    if (!isLength(key)) {
      return super.write(key, value);
    }
    double length = Conversions.toNumber(value);
    if (length != (double) Conversions.toUint32(length)) {
      throw Errors.rangeError("Invalid array length");
    }
    resize((long) length);
    return true;
  }

  @Override
  public boolean delete(Object key) {
    if (key instanceof Long index && hasElement(INTEROP, index)) {
      replace(INTEROP, index, Null.INSTANCE);
      return true;
    }
    return super.delete(key);
  }

  @Override
  void addKeys(Set<Object> keys) {
    for (long index = 0, size = size(INTEROP); index < size; index++) {
      keys.add(index);
      Safepoint.poll(null);
    }
    keys.add(Keys.LENGTH);
    super.addKeys(keys);
  }
}
