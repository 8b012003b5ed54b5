package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Bulk writes to an array's dense storage, which keeps the narrowest kind that the values allow.
 * The caller has made sure that no setter or prototype could notice, and that the result has at
 * most {@link Elements#MAX_DENSE} elements.
 */
public final class DenseWriteNode extends JsNode {
  private final boolean keepsHoles;
  @Child private SliceProfileNode items = new SliceProfileNode();
  private final StoreKindProfile targets = new StoreKindProfile();
  private final BranchProfile reallocates = BranchProfile.create();
  private final BranchProfile movesTail = BranchProfile.create();

  private DenseWriteNode(boolean keepsHoles) {
    this.keepsHoles = keepsHoles;
  }

  /** A hole in a slice stays a hole. */
  public static DenseWriteNode keepingHoles() {
    return new DenseWriteNode(true);
  }

  /** A hole in a slice becomes undefined. */
  public static DenseWriteNode fillingHoles() {
    return new DenseWriteNode(false);
  }

  /** Replaces all the elements with a copy of the values, in a store of just that size. */
  public void assign(JsArray array, Slice values) {
    int count = items.count(values);
    if (count == 0) {
      array.setElements(Elements.EMPTY, 0);
    } else {
      StoreKind kind = items.valueKind(values);
      Object store = kind.allocate(count);
      write(values, kind, store, 0);
      array.setElements(store, count);
    }
    array.setLength(Math.max(array.length(), count));
  }

  /** Adds the values after the stored elements. They may be the array's own. */
  public void append(JsArray array, Slice values) {
    int at = array.elementCount();
    int total = at + items.count(values);
    StoreKind kind = reserve(array, items.valueKind(values), total);
    write(values, kind, array.elements(), at);
    array.setElementCount(total);
    array.setLength(Math.max(array.length(), total));
  }

  /** Replaces a range of a packed array with values that are stored elsewhere. */
  public void splice(JsArray array, int start, int removed, Slice values) {
    int count = array.elementCount();
    int added = items.count(values);
    int total = count - removed + added;
    StoreKind kind = reserve(array, items.valueKind(values), total);
    Object store = array.elements();
    int tail = count - start - removed;
    if (added != removed && tail > 0) {
      movesTail.enter();
      kind.move(store, start + removed, store, start + added, tail);
    }
    if (kind == StoreKind.OBJECTS) {
      for (int i = total; i < count; i++) {
        kind.write(store, i, null);
      }
    }
    write(values, kind, store, start);
    array.setElementCount(total);
    array.setLength(total);
  }

  /** Sets a range that starts within the stored elements, or just after them, to one value. */
  public void fill(JsArray array, int from, int to, Object value) {
    StoreKind kind = reserve(array, StoreKind.ofValue(value), to);
    Object store = array.elements();
    for (int i = from; i < to; i++) {
      kind.write(store, i, value);
    }
    array.setElementCount(Math.max(array.elementCount(), to));
  }

  /** Makes the store long and general enough, and returns its kind. */
  private StoreKind reserve(JsArray array, StoreKind needs, int needed) {
    Object store = array.elements();
    StoreKind had = targets.profile(StoreKind.ofStore(store));
    StoreKind kind = had.union(needs);
    int capacity = had.capacity(store);
    if (kind != had || needed > capacity) {
      reallocates.enter();
      // An array that was given its length is unlikely to outgrow it.
      int wanted = needed == array.length() ? needed : Elements.grownCapacity(needed);
      Object grown = kind.allocate(needed > capacity ? wanted : capacity);
      int count = array.elementCount();
      if (kind == had) {
        kind.move(store, 0, grown, 0, count);
      } else {
        for (int i = 0; i < count; i++) {
          kind.write(grown, i, had.read(store, i));
        }
      }
      array.setElements(grown, count);
    }
    return kind;
  }

  private void write(Slice values, StoreKind kind, Object store, int at) {
    int count = items.count(values);
    StoreKind source = items.storeKind(values);
    if (CountProfile.isConstant(count)) {
      writeUnrolled(values, source, count, kind, store, at);
    } else if (source == kind && (keepsHoles || kind != StoreKind.OBJECTS)) {
      kind.move(values.store(), values.offset(), store, at, count);
    } else {
      for (int i = 0; i < count; i++) {
        kind.write(store, at + i, read(values, source, i));
      }
    }
  }

  @ExplodeLoop
  private void writeUnrolled(
      Slice values, StoreKind source, int count, StoreKind kind, Object store, int at) {
    for (int i = 0; i < count; i++) {
      kind.write(store, at + i, read(values, source, i));
    }
  }

  private @Nullable Object read(Slice values, StoreKind source, int index) {
    Object value = source.read(values.store(), values.offset() + index);
    return keepsHoles ? value : Undefined.ifAbsent(value);
  }
}
