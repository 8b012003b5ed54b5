package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.error.JsException;

/**
 * Unwinds the nodes of a call that the bytecode tier has finished from the middle of a loop. Every
 * handler and finalizer has run there, so none of them sees this.
 */
public final class TakenOver extends ControlFlowException {
  private final transient Object outcome;

  private TakenOver(Object outcome) {
    this.outcome = outcome;
  }

  private record Overflow(StackOverflowError error) {}

  /** Returns only if the nodes have to go on. */
  static void offer(Ladder ladder, Node loop, MaterializedFrame frame) {
    Tiers.Warm warm = ladder.warmUp();
    Object outcome;
    try {
      outcome = warm == null ? null : warm.takeOver(loop, frame);
    } catch (JsException thrown) {
      outcome = thrown;
    } catch (StackOverflowError overflow) {
      outcome = new Overflow(overflow);
    }
    if (outcome != null) {
      throw new TakenOver(outcome);
    }
  }

  /** Gives what the call returned, or throws what it threw. */
  public Object complete() {
    if (outcome instanceof JsException thrown) {
      throw thrown;
    }
    if (outcome instanceof Overflow overflow) {
      throw overflow.error;
    }
    return outcome;
  }
}
