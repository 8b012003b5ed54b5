package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.CopyPropertiesNode;
import org.ellipsisjs.nodes.property.CopyPropertiesNodeGen;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-object.assign */
@Builtin(owner = Intrinsic.OBJECT, name = "assign", length = 2)
final class ObjectAssign extends JsNode {
  /** The first few sources each have a cache of their own; all later ones share the last. */
  @Children private final CopyPropertiesNode[] copies = {create(), create(), create()};

  private static CopyPropertiesNode create() {
    return CopyPropertiesNodeGen.create(WriteMode.STRICT, true);
  }

  Object execute(Arguments call) {
    JsObject target = Conversions.toObject(call.get(0));
    copyFirst(target, call);
    for (int i = copies.length + 1; i < call.count(); i++) {
      copies[copies.length - 1].execute(target, call.get(i), CopyPropertiesNode.NO_KEYS);
    }
    return target;
  }

  @ExplodeLoop
  private void copyFirst(JsObject target, Arguments call) {
    for (int i = 0; i < copies.length; i++) {
      if (i + 1 < call.count()) {
        copies[i].execute(target, call.get(i + 1), CopyPropertiesNode.NO_KEYS);
      }
    }
  }
}
