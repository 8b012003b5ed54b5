package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-typedarraygetelement, for each element type that a site sees. */
@ImportStatic(ElementType.class)
abstract class TypedReadNode extends JsNode {
  abstract Object execute(JsTypedArray array, long index);

  @Specialization(guards = "array.type() == type", limit = "COUNT")
  Object read(
      JsTypedArray array,
      long index,
      @Cached("array.type()") ElementType type,
      @Cached InlinedBranchProfile outside,
      @Cached InlinedBranchProfile beyondInts) {
    if (index >= array.length(type)) {
      outside.enter(this);
      return Undefined.INSTANCE;
    }
    long bits = type.readBits(array.buffer().bytes(), array.offsetOf(type, (int) index), true);
    if (type == ElementType.UINT32) {
      if (bits >= 0) {
        return (int) bits;
      }
      beyondInts.enter(this);
      return type.decodeDouble(bits);
    }
    return type.decode(bits);
  }
}
