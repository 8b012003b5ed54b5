package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;

/**
 * Calls one function with one count of arguments. Once the site has proved warm, it switches to a
 * copy of the function, in which that count is a constant and each callback is this site's own.
 */
final class SplittingCallNode extends Node {
  private final FunctionCode code;
  private final int count;
  @Child private DirectCallNode call;
  @CompilationFinal private boolean split;
  private int callsLeft;

  SplittingCallNode(FunctionCode code, int frameLength) {
    this.code = code;
    this.count = frameLength - FrameLayout.FIRST_ARGUMENT;
    this.call = DirectCallNode.create(code.target());
    this.callsLeft =
        code.isVariadic()
            ? CacheLimits.CALLS_BEFORE_SPLIT
            : CacheLimits.CALLS_BEFORE_CALLBACK_SPLIT;
  }

  Object call(Object[] frame) {
    if (!split && CompilerDirectives.hasNextTier() && --callsLeft <= 0) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      call = insert(DirectCallNode.create(ownTarget()));
      split = true;
    }
    return call.call(frame);
  }

  /** A recursive function hands its callback down, so each copy keeps to itself. */
  private CallTarget ownTarget() {
    return !code.isVariadic() && getRootNode() instanceof FunctionRoot root && root.code() == code
        ? root.getCallTarget()
        : code.targetFor(count);
  }
}
