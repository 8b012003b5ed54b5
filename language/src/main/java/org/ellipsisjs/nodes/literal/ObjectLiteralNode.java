package org.ellipsisjs.nodes.literal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** A new object, with those of its literal's first properties that have plain names and values. */
public final class ObjectLiteralNode extends ExpressionNode {
  @Children private final ExpressionNode[] values;
  @Children private final SetPropertyNode[] properties;

  public ObjectLiteralNode(List<Object> keys, List<ExpressionNode> values) {
    this.values = values.toArray(new ExpressionNode[0]);
    this.properties = new SetPropertyNode[keys.size()];
    for (int i = 0; i < properties.length; i++) {
      properties[i] = SetPropertyNode.create(keys.get(i), WriteMode.DEFINE);
    }
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame) {
    JsObject object = new PlainObject(intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    for (int i = 0; i < values.length; i++) {
      properties[i].set(object, values[i].execute(frame));
    }
    return object;
  }

  @Override
  public int lower(Lowering out) {
    return out.step(
        Form.OBJECT,
        null,
        (all, b, c) -> {
          JsObject object = new PlainObject(intrinsic(Intrinsic.OBJECT_PROTOTYPE));
          for (int i = 0; i < properties.length; i++) {
            properties[i].set(object, ((Object[]) all)[i]);
          }
          return object;
        },
        out.values(values));
  }
}
