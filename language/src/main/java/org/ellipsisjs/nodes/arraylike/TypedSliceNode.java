package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;

/** The first elements of a typed array as a dense store, unboxed unless they are BigInts. */
@ImportStatic(ElementType.class)
public abstract class TypedSliceNode extends JsNode {
  /** The count is at most the array's length. */
  public abstract Slice execute(JsTypedArray array, int count);

  @Specialization(guards = "array.type() == type", limit = "COUNT")
  static Slice decode(JsTypedArray array, int count, @Cached("array.type()") ElementType type) {
    StoreKind kind =
        type.fitsInt() ? StoreKind.INTS : type.isBigInt() ? StoreKind.OBJECTS : StoreKind.DOUBLES;
    Object store = kind.allocate(count);
    byte[] bytes = array.buffer().bytes();
    for (int i = 0; i < count; i++) {
      long bits = type.readBits(bytes, array.offsetOf(type, i), true);
      if (store instanceof int[] ints) {
        ints[i] = type.decodeInt(bits);
      } else if (store instanceof double[] doubles) {
        doubles[i] = type.decodeDouble(bits);
      } else {
        kind.write(store, i, type.decode(bits));
      }
    }
    return new Slice(store, 0, count);
  }
}
