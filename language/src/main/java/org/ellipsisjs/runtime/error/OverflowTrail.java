package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * The statements that a stack overflow has unwound. There is no room to build an error where it
 * happens, so they become the innermost frames of the RangeError that takes its place further out.
 */
public final class OverflowTrail {
  private static final int MAX_SITES = 100;

  private final List<StackSite> sites = new ArrayList<>();
  private Object @Nullable [] lastCall;

  /** Notes the statement, if it is the first of its call to be left. Gives back the overflow. */
  @TruffleBoundary
  public static StackOverflowError leave(Node statement, Object[] call, StackOverflowError error) {
    Agent agent = Agent.get(statement);
    if (agent.shared().compilesToBytecode()) {
      agent.calls().noteOverflow(agent.calls().top(), statement);
      return error;
    }
    OverflowTrail trail = agent.overflowTrail();
    if (call != trail.lastCall
        && trail.sites.size() < MAX_SITES
        && statement.getRootNode() instanceof FunctionRoot root) {
      trail.sites.add(new StackSite(root, call, statement));
      trail.lastCall = call;
    }
    return error;
  }

  /** The stack of the overflow, which this then forgets. */
  CapturedStack take() {
    CapturedStack stack = CapturedStack.captureAfter(sites, lastCall);
    sites.clear();
    lastCall = null;
    return stack;
  }
}
