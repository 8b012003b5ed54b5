package org.ellipsisjs.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;

/**
 * Calls a variadic function with one count of arguments. Once the site has proved warm, it switches
 * to a copy of the function in which that count is a constant.
 */
final class VariadicCallNode extends Node {
  private final FunctionCode code;
  private final int count;
  @Child private DirectCallNode call;
  @CompilationFinal private boolean split;
  private int calls;

  VariadicCallNode(FunctionCode code, int frameLength) {
    this.code = code;
    this.count = frameLength - FrameLayout.FIRST_ARGUMENT;
    this.call = DirectCallNode.create(code.target());
  }

  Object call(Object[] frame) {
    if (!split && CompilerDirectives.hasNextTier() && ++calls >= CacheLimits.CALLS_BEFORE_SPLIT) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      call = insert(DirectCallNode.create(code.targetFor(count)));
      split = true;
    }
    return call.call(frame);
  }
}
