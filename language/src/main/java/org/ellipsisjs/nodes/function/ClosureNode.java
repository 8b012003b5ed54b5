package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.EnvironmentPath;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** Creates a function object over the current environment. */
public final class ClosureNode extends ExpressionNode {
  private final FunctionCode code;
  private final Intrinsic prototype;
  private final EnvironmentPath environment;
  @Child private @Nullable ExpressionNode homeObject;

  public ClosureNode(
      FunctionCode code,
      Intrinsic prototype,
      EnvironmentPath environment,
      @Nullable ExpressionNode homeObject) {
    this.code = code;
    this.prototype = prototype;
    this.environment = environment;
    this.homeObject = homeObject;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Realm realm = realm();
    JsFunction function =
        new JsFunction(realm.intrinsic(prototype), code, realm, environment.resolve(frame));
    if (homeObject != null) {
      function.setHomeObject((JsObject) homeObject.execute(frame));
    }
    return function;
  }

  @Override
  public boolean isPure() {
    return true;
  }

  @Override
  protected void translateInnerFunction() {
    code.target();
  }

  @Override
  public int lower(Lowering out) {
    int function =
        out.step(
            Form.CLOSURE,
            code,
            (parent, scope, c) ->
                new JsFunction((JsObject) parent, code, realm(), (Object[]) scope),
            out.intrinsic(prototype),
            environment.lower(out));
    if (homeObject != null) {
      out.other(
          (created, home, c) -> {
            ((JsFunction) created).setHomeObject((JsObject) home);
            return created;
          },
          function,
          out.value(homeObject));
    }
    return function;
  }
}
