package org.ellipsisjs.runtime.coroutine;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** A running generator, async function or module body: a saved frame, and no thread. */
public final class Coroutine {
  /** The completion that a suspended body is resumed with. */
  public enum Resumption {
    NEXT,
    THROW,
    RETURN
  }

  /** Why the body is not running. */
  public enum State {
    START,
    RUNNING,
    /** At a yield. In an async generator the body has already awaited the operand. */
    YIELD,
    /** At a sync {@code yield*}; the value is the inner result object, to be passed on as it is. */
    DELEGATE,
    AWAIT,
    DONE
  }

  private final CallTarget body;
  private final MaterializedFrame frame;
  private State state = State.START;
  private boolean replaying;
  private @Nullable Object continuation;
  private @Nullable Node place;
  private Resumption resumption = Resumption.NEXT;
  private Object value = Undefined.INSTANCE;

  public Coroutine(CallTarget body, MaterializedFrame frame) {
    this.body = body;
    this.frame = frame;
  }

  public State state() {
    return state;
  }

  public CallTarget body() {
    return body;
  }

  public MaterializedFrame frame() {
    return frame;
  }

  /**
   * Runs the body until it yields, awaits or returns, and gives that value; {@link #state} then
   * says which. If the body throws, it is done. At the start, only NEXT is allowed.
   */
  @TruffleBoundary
  public Object resume(Resumption how, Object sent) {
    return FunctionRoot.call(body, prepare(how, sent));
  }

  /** The first half of {@link #resume}, for a node that caches the call of {@link #body}. */
  public Object[] prepare(Resumption how, Object sent) {
    replaying = state != State.START;
    state = State.RUNNING;
    resumption = how;
    value = sent;
    return FrameLayout.call(FrameLayout.callee(frame.getArguments()), this);
  }

  /** Ends it without running any more of the body. */
  public void finish() {
    state = State.DONE;
  }

  /** Whether the body is on its way back down to where it was suspended. */
  public boolean isReplaying() {
    return replaying;
  }

  /** Called where the body was suspended; gives how it was resumed. */
  public Resumption arrive() {
    replaying = false;
    return resumption;
  }

  /** What was last sent in, or passed out. */
  public Object value() {
    return value;
  }

  /** Where it was last suspended. */
  public @Nullable Node place() {
    return place;
  }

  public void suspend(State reason, Object passedOut, @Nullable Node where) {
    place = where;
    state = reason;
    value = passedOut;
  }

  /** What the bytecode tier has saved, once it runs the body. The frame's slots are then stale. */
  public @Nullable Object continuation() {
    return continuation;
  }

  public void setContinuation(Object saved) {
    continuation = saved;
  }
}
