package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-typedarraygetelement, for each element type that a site sees. */
@ImportStatic(ElementType.class)
public abstract class TypedReadNode extends JsNode {
  public abstract Object execute(JsTypedArray array, long index);

  @Specialization(guards = "array.type() == type", limit = "COUNT")
  static Object read(
      JsTypedArray array,
      long index,
      @Bind Node node,
      @Cached("array.type()") ElementType type,
      @Cached InlinedBranchProfile outside,
      @Cached InlinedBranchProfile beyondInts) {
    if (!array.isSurelyValid(index)) {
      outside.enter(node);
      if (index >= array.length(type)) {
        return Undefined.INSTANCE;
      }
    }
    long bits = type.readBits(array.buffer().bytes(), array.offsetOf(type, (int) index), true);
    if (type == ElementType.UINT32) {
      if (bits >= 0) {
        return (int) bits;
      }
      beyondInts.enter(node);
      return type.decodeDouble(bits);
    }
    return type.decode(bits);
  }
}
