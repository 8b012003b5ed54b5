package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;

/** https://tc39.es/ecma262/#sec-lengthofarraylike */
public abstract class LengthNode extends JsNode {
  public abstract long execute(JsObject object);

  @Specialization
  static long ofArray(JsArray array) {
    return array.length();
  }

  @Fallback
  static long ofAny(JsObject object, @Cached("create(LENGTH)") GetPropertyNode length) {
    return Conversions.toLength(length.get(object));
  }
}
