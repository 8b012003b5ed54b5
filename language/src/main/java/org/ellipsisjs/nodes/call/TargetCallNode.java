package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.Ladder;
import org.jspecify.annotations.Nullable;

/** Calls one function root. An engine that compiles to bytecode goes round the call target. */
public final class TargetCallNode extends Node {
  private final @Nullable Ladder ladder;
  @Child private @Nullable DirectCallNode call;

  private TargetCallNode(CallTarget target) {
    this.ladder = FunctionRoot.ladderOf(target);
    this.call = ladder == null ? DirectCallNode.create(target) : null;
  }

  @NeverDefault
  public static TargetCallNode create(CallTarget target) {
    return new TargetCallNode(target);
  }

  @SuppressWarnings("NullAway") // One of the two is set.
  public Object call(Object[] frame) {
    return TruffleOptions.AOT || ladder == null ? call.call(frame) : ladder.callFrom(this, frame);
  }
}
