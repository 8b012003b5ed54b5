package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.EnvironmentPath;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** Builds an {@code arguments} object, which starts as a view of the frame's array. */
public abstract class CollectArgumentsNode extends ExpressionNode {
  final int @Nullable [] slots;
  final @Nullable EnvironmentPath parameters;

  /**
   * @param slots for a mapped object, each parameter's slot in an environment, or -1
   * @param parameters that environment, if the function keeps its parameters there
   */
  CollectArgumentsNode(int @Nullable [] slots, @Nullable EnvironmentPath parameters) {
    this.slots = slots;
    this.parameters = parameters;
  }

  @Specialization(guards = "slots == null")
  JsArguments unmapped(VirtualFrame frame) {
    return new JsArguments(intrinsic(Intrinsic.OBJECT_PROTOTYPE), frame.getArguments(), null, null);
  }

  @Specialization(guards = "slots != null")
  JsArguments mapped(VirtualFrame frame) {
    return new JsArguments(
        intrinsic(Intrinsic.OBJECT_PROTOTYPE),
        frame.getArguments(),
        slots,
        parameters == null ? null : parameters.resolve(frame));
  }

  @Override
  public int lower(Lowering out) {
    return out.quiet(
        (prototype, call, scope) ->
            new JsArguments((JsObject) prototype, (Object[]) call, slots, (Object[]) scope),
        out.intrinsic(Intrinsic.OBJECT_PROTOTYPE),
        out.frame(),
        slots == null || parameters == null ? out.constant(null) : parameters.lower(out));
  }
}
