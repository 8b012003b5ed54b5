package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Shape;

/** The first shape of an object that is constructed for a new.target. */
abstract class InstanceRootNode extends JsNode {
  abstract Shape execute(Object newTarget);

  @Specialization(guards = "newTarget.code() == code", limit = "CALLEES")
  static Shape known(
      JsFunction newTarget,
      @Cached("newTarget.code()") FunctionCode code,
      @Cached("code.instanceRoot()") Shape root) {
    return root;
  }

  @Specialization(replaces = "known")
  static Shape ofFunction(JsFunction newTarget) {
    return newTarget.code().instanceRoot();
  }

  @Fallback
  static Shape ofOther(Object newTarget) {
    return Shape.ofLiterals();
  }
}
