package org.ellipsisjs.builtins.array;

import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.LockedElements;
import org.ellipsisjs.runtime.realm.Intrinsic;

/**
 * https://tc39.es/ecma262/#sec-array.prototype.indexof, {@code lastIndexOf} and {@code includes}.
 */
abstract class ArraySearch extends WalkingMethod<ArraySearch.Search> {
  record Search(JsObject source, Object sought) {}

  /** Shorter arrays are walked, which may be unrolled. */
  private static final int LEAST_TO_SCAN = 16;

  private final boolean descending;

  /** {@code includes} reads holes, finds NaN, and gives no index. */
  private final boolean includes;

  @Child private MatchNode match;

  ArraySearch(Intrinsic owner, String name) {
    super(owner, name);
    this.descending = name.equals("lastIndexOf");
    this.includes = name.equals("includes");
    this.match = MatchNodeGen.create(includes);
  }

  final Object execute(Object receiver, Arguments arguments, Object sought, Object fromIndex) {
    JsObject source = thisObject(receiver);
    long length = lengthOf(source);
    long index = -1;
    if (length > 0 && descending) {
      long from = arguments.count() > 1 ? toInteger(fromIndex) : -1;
      long last = from < 0 ? Math.max(length + from, -1) : Math.min(from, length - 1);
      index = search(source, sought, last, last + 1);
    } else if (length > 0) {
      long first = toPosition(fromIndex, length, 0);
      index = search(source, sought, first, length - first);
    }
    return includes ? (Object) (index >= 0) : elements.toNumber(index);
  }

  private long search(JsObject source, Object sought, long first, long count) {
    Slice stored =
        source.elements() instanceof LockedElements locked
            ? locked.slice()
            : Slice.ofElements(source);
    // Fast path: an int among ints.
    if (profileFastPath(
        !descending
            && count >= LEAST_TO_SCAN
            && sought instanceof Integer
            && stored.store() instanceof int[]
            && first + count <= stored.count())) {
      return scan((int[]) stored.store(), (int) first, (int) (first + count), (Integer) sought);
    }
    return walk(new Search(source, sought), first, count, descending);
  }

  private static int scan(int[] store, int from, int to, int sought) {
    for (int i = from; i < to; i++) {
      if (store[i] == sought) {
        return i;
      }
    }
    return -1;
  }

  @Override
  final boolean visit(Search search, long index) {
    return (includes || elements.has(search.source, index))
        && match.execute(search.sought, elements.get(search.source, index));
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.indexof */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "indexOf", length = 1)
  static final class IndexOf extends ArraySearch {
    IndexOf() {
      super(Intrinsic.ARRAY_PROTOTYPE, "indexOf");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.indexof */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "indexOf", length = 1)
  static final class TypedIndexOf extends ArraySearch {
    TypedIndexOf() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "indexOf");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.lastindexof */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "lastIndexOf", length = 1)
  static final class LastIndexOf extends ArraySearch {
    LastIndexOf() {
      super(Intrinsic.ARRAY_PROTOTYPE, "lastIndexOf");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.lastindexof */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "lastIndexOf", length = 1)
  static final class TypedLastIndexOf extends ArraySearch {
    TypedLastIndexOf() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "lastIndexOf");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.includes */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "includes", length = 1)
  static final class Includes extends ArraySearch {
    Includes() {
      super(Intrinsic.ARRAY_PROTOTYPE, "includes");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.includes */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "includes", length = 1)
  static final class TypedIncludes extends ArraySearch {
    TypedIncludes() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "includes");
    }
  }
}
