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

/** https://tc39.es/ecma262/#sec-typedarraysetelement, for each element type that a site sees. */
@ImportStatic(ElementType.class)
public abstract class TypedWriteNode extends JsNode {
  public abstract void execute(JsTypedArray array, long index, Object value);

  @Specialization(guards = "array.type() == type", limit = "COUNT")
  static void write(
      JsTypedArray array,
      long index,
      Object value,
      @Cached("array.type()") ElementType type,
      @Cached("create(type)") EncodeNode encode,
      @Bind Node node,
      @Cached InlinedBranchProfile outside) {
    long bits = encode.execute(value);
    if (!array.isSurelyValid(index)) {
      outside.enter(node);
      if (index >= array.length(type)) {
        return;
      }
    }
    type.writeBits(array.buffer().bytes(), array.offsetOf(type, (int) index), true, bits);
  }
}
