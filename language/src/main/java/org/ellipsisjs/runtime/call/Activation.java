package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * One running call, in an engine that compiles to bytecode. Such an engine enters functions without
 * their call targets, so a chain of these is its only stack.
 */
public class Activation {
  private static final Object CONSTRUCTING = new Object();

  /** A call that its function's nodes run. */
  static final class OfNodes extends Activation {
    final FunctionRoot root;

    /** The node that made the latest call. */
    @Nullable Node node;

    OfNodes(Activation caller, FunctionRoot root, Object[] call) {
      super(
          caller,
          (JsFunction) FrameLayout.callee(call),
          FrameLayout.receiver(call),
          FrameLayout.newTarget(call));
      this.root = root;
    }
  }

  final @Nullable Activation caller;
  final @Nullable JsFunction callee;
  final int depth;
  private final Object receiver;

  /** Where a lowered function is now: see {@link FunctionCode#addSite}. */
  public int site;

  /** The bottom of a stack. */
  Activation(int depth) {
    this.caller = null;
    this.callee = null;
    this.receiver = CONSTRUCTING;
    this.depth = depth;
  }

  private Activation(Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    this.caller = caller;
    this.callee = callee;
    this.receiver = newTarget == Undefined.INSTANCE ? receiver : CONSTRUCTING;
    this.depth = caller.depth + 1;
  }

  public static Activation enter(
      Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    caller.admit(callee);
    return new Activation(caller, callee, receiver, newTarget);
  }

  /** For a call that has begun, or that takes no stack of its own. It cannot fail. */
  public static Activation within(
      Activation caller, JsFunction callee, Object receiver, Object newTarget) {
    return new Activation(caller, callee, receiver, newTarget);
  }

  /** Checks that this call may make another. */
  final void admit(JsFunction next) {
    if (depth >= Agent.MAX_CALL_DEPTH) {
      throw overflow(next);
    }
    TruffleSafepoint.poll(null);
  }

  private JsException overflow(JsFunction next) {
    next.realm().agent().calls().publish(this);
    return Errors.stackOverflow();
  }

  public final Activation caller() {
    return Objects.requireNonNull(caller);
  }

  final boolean isConstructing() {
    return receiver == CONSTRUCTING;
  }

  final Object receiver() {
    return isConstructing() ? Undefined.INSTANCE : receiver;
  }
}
