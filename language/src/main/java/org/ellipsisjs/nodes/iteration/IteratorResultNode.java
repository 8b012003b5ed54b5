package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.dsl.NeverDefault;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-createiterresultobject, such that the compiler can remove it. */
public final class IteratorResultNode extends JsNode {
  @Child private SetPropertyNode addValue = SetPropertyNode.create(Keys.VALUE, WriteMode.DEFINE);
  @Child private SetPropertyNode setValue = SetPropertyNode.create(Keys.VALUE, WriteMode.DEFINE);
  @Child private SetPropertyNode setDone = SetPropertyNode.create(Keys.DONE, WriteMode.DEFINE);

  @NeverDefault
  public static IteratorResultNode create() {
    return new IteratorResultNode();
  }

  /** The result for a {@link StepBuiltin}'s value. */
  public JsObject ofStep(@Nullable Object value) {
    return of(Undefined.ifAbsent(value), value == null);
  }

  public JsObject of(Object value, boolean done) {
    JsObject result = new PlainObject(intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    // All results get one layout. Two that met at a merge could not be removed.
    addValue.set(result, Undefined.INSTANCE);
    setValue.set(result, value);
    setDone.set(result, done);
    return result;
  }
}
