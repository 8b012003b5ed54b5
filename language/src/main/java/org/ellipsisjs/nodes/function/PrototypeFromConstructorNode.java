package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;

/** https://tc39.es/ecma262/#sec-getprototypefromconstructor */
public final class PrototypeFromConstructorNode extends JsNode {
  @Child private GetPropertyNode prototype = GetPropertyNode.create(Keys.PROTOTYPE);
  private final BranchProfile notAnObject = BranchProfile.create();

  @NeverDefault
  public static PrototypeFromConstructorNode create() {
    return new PrototypeFromConstructorNode();
  }

  public JsObject get(Object constructor, Intrinsic fallback) {
    if (prototype.get(constructor) instanceof JsObject object) {
      return object;
    }
    notAnObject.enter();
    return ofRealm(constructor, fallback);
  }

  private static JsObject ofRealm(Object constructor, Intrinsic fallback) {
    return Constructors.getFunctionRealm((JsObject) constructor).intrinsic(fallback);
  }

  int lower(Lowering out, int constructor, Intrinsic fallback) {
    int found = prototype.lower(out, constructor);
    return out.choose(
        no -> out.branchOnClass(false, no, found, JsObject.class),
        () -> found,
        () -> out.other((function, b, c) -> ofRealm(function, fallback), constructor));
  }
}
