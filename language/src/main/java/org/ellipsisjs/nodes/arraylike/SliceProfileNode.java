package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;

/** What one site knows about its slices. Each answer is a constant while it has not varied. */
public final class SliceProfileNode extends Node {
  private final CountProfile counts = new CountProfile();
  private final StoreKindProfile stores = new StoreKindProfile();
  private final StoreKindProfile values = new StoreKindProfile();

  public int count(Slice slice) {
    return counts.profile(slice.count());
  }

  public StoreKind storeKind(Slice slice) {
    return stores.profile(StoreKind.ofStore(slice.store()));
  }

  /** The narrowest kind that holds the values, which for boxed numbers is not the store's. */
  public StoreKind valueKind(Slice slice) {
    StoreKind kind = storeKind(slice);
    if (kind == StoreKind.OBJECTS) {
      int count = count(slice);
      kind = CountProfile.isConstant(count) ? scanUnrolled(slice, count) : scan(slice, count);
    }
    return values.profile(kind);
  }

  private static StoreKind scan(Slice slice, int count) {
    StoreKind kind = StoreKind.INTS;
    for (int i = 0; i < count && kind != StoreKind.OBJECTS; i++) {
      kind = kind.union(kindAt(slice, i));
    }
    return kind;
  }

  @ExplodeLoop
  private static StoreKind scanUnrolled(Slice slice, int count) {
    StoreKind kind = StoreKind.INTS;
    for (int i = 0; i < count; i++) {
      kind = kind.union(kindAt(slice, i));
    }
    return kind;
  }

  private static StoreKind kindAt(Slice slice, int index) {
    return StoreKind.ofValue(StoreKind.OBJECTS.read(slice.store(), slice.offset() + index));
  }
}
