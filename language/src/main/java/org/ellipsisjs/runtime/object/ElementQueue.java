package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.ellipsisjs.runtime.array.StoreKind;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a long array that is being used as a queue: a dense store that starts at {@code
 * head}, so that {@code shift} moves nothing. Only reading, {@code push} and {@code shift} know it.
 * Anything else sees no stored elements and takes its general path, which first makes the storage
 * dense again, at the cost of the one move that a single {@code shift} would have made.
 */
public final class ElementQueue {
  /** In a shorter array the move is cheap. */
  public static final int LEAST_LENGTH = 128;

  private Object store;
  private int head;
  private int count;

  private ElementQueue(Object store, int count) {
    this.store = store;
    this.count = count;
  }

  /** The array must be dense and packed, or a queue already. */
  public static ElementQueue of(JsArray array) {
    if (array.elements() instanceof ElementQueue queue) {
      return queue;
    }
    ElementQueue queue = new ElementQueue(array.elements(), array.elementCount());
    array.setElements(queue, 0);
    return queue;
  }

  /** Null for a hole, or past the end. */
  public @Nullable Object peek(long index) {
    return index < count ? Elements.read(store, head + (int) index) : null;
  }

  /** Drops the first element of the array that this belongs to. */
  public void shift(JsArray array) {
    if (store instanceof Object[] objects) {
      objects[head] = null;
    }
    head++;
    array.setLength(--count);
    if (count < LEAST_LENGTH / 2) {
      settle(array);
    }
  }

  /** Appends to the array that this belongs to. False, having done nothing, if it cannot. */
  public boolean push(JsArray array, Object value) {
    StoreKind kind = StoreKind.ofStore(store);
    if (kind.union(StoreKind.ofValue(value)) != kind || count >= Elements.MAX_DENSE) {
      return false;
    }
    if (head + count == kind.capacity(store)) {
      reallocate();
    }
    kind.write(store, head + count, value);
    array.setLength(++count);
    return true;
  }

  /** Makes the object's storage dense again if it is a queue. */
  public static void settle(JsObject object) {
    if (object.elements() instanceof ElementQueue queue) {
      queue.moveToStart();
      object.setElements(queue.store, queue.count);
    }
  }

  @TruffleBoundary
  private void moveToStart() {
    StoreKind.ofStore(store).move(store, head, store, 0, count);
    if (store instanceof Object[] objects) {
      Arrays.fill(objects, count, head + count, null);
    }
    head = 0;
  }

  @TruffleBoundary
  private void reallocate() {
    StoreKind kind = StoreKind.ofStore(store);
    Object fresh = kind.allocate(Elements.grownCapacity(count));
    kind.move(store, head, fresh, 0, count);
    store = fresh;
    head = 0;
  }
}
