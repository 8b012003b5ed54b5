package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.binary.ElementType;

/** Converts any value to the raw bits of one element type. */
public abstract class EncodeNode extends JsNode {
  final ElementType type;

  EncodeNode(ElementType type) {
    this.type = type;
  }

  public abstract long execute(Object value);

  @Specialization(guards = "!type.isBigInt()")
  long ofInt(int value) {
    return type.encodeInt(value);
  }

  @Specialization(guards = "!type.isBigInt()")
  long ofDouble(double value) {
    return type.encodeDouble(value);
  }

  @Fallback
  long ofAny(Object value) {
    return type.encode(value);
  }
}
