package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNode;
import org.ellipsisjs.nodes.arraylike.CopySliceNodeGen;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.variadic.SliceCallNode;
import org.ellipsisjs.nodes.variadic.SliceCallNodeGen;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** [[Call]] and [[Construct]] of a proxy, with the trap and the target cached for one site. */
final class ProxyCallNode extends JsNode {
  private final boolean constructs;
  @Child private GetPropertyNode trap;
  @Child private CallNode callTrap = CallNode.create();
  @Child private SliceCallNode callTarget = SliceCallNodeGen.create();
  @Child private CopySliceNode copy = CopySliceNodeGen.create();
  private final ConditionProfile untrapped = ConditionProfile.create();

  ProxyCallNode(boolean constructs) {
    this.constructs = constructs;
    this.trap = GetPropertyNode.create(Strings.of(trapName()));
  }

  private String trapName() {
    return constructs ? "construct" : "apply";
  }

  Object call(JsProxy proxy, Object[] frame) {
    JsObject handler = proxy.requireHandler(trapName());
    Object function = trap.get(handler);
    if (untrapped.profile(Null.isNullish(function))) {
      return callTarget.execute(
          proxy.target(),
          FrameLayout.receiver(frame),
          FrameLayout.newTarget(frame),
          Slice.ofFrame(frame));
    }
    Slice values = copy.snapshot(Slice.ofFrame(frame));
    JsArray list =
        new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), values.store(), values.count());
    return constructs
        ? JsProxy.checkConstructed(
            callTrap.call(function, handler, proxy.target(), list, FrameLayout.newTarget(frame)))
        : callTrap.call(function, handler, proxy.target(), FrameLayout.receiver(frame), list);
  }
}
