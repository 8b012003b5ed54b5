package org.ellipsisjs.runtime.promise;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-properties-of-promise-instances */
public final class JsPromise extends JsObject {
  /** [[PromiseState]] */
  public enum State {
    PENDING,
    FULFILLED,
    REJECTED
  }

  /** A link in the list of waiting reactions, and later the job that runs one. */
  private final class ReactionJob extends PromiseJob implements Dependent {
    private final Reaction reaction;
    private @Nullable ReactionJob next;

    ReactionJob(Reaction reaction) {
      this.reaction = reaction;
    }

    @Override
    void perform() {
      reaction.settled(state == State.FULFILLED, result);
    }

    @Override
    public @Nullable JsObject nextPromise() {
      Dependent dependent = reaction.dependent();
      return dependent == null ? null : dependent.nextPromise();
    }
  }

  private State state = State.PENDING;
  private Object result = Undefined.INSTANCE;
  private @Nullable ReactionJob first;
  private @Nullable ReactionJob last;
  private boolean handled;

  public JsPromise(JsObject prototype) {
    super(prototype);
  }

  /** A pending promise of the current realm. */
  @TruffleBoundary
  public static JsPromise create() {
    return new JsPromise(Realm.current().intrinsic(Intrinsic.PROMISE_PROTOTYPE));
  }

  public State state() {
    return state;
  }

  /** Undefined while it is pending. */
  public Object result() {
    return result;
  }

  /**
   * https://tc39.es/ecma262/#sec-createresolvingfunctions. The caller sees to it that a promise is
   * resolved or rejected only once.
   */
  @TruffleBoundary
  public void resolve(Object resolution) {
    if (resolution == this) {
      reject(Errors.typeError("Chaining cycle detected for promise #<Promise>").value());
      return;
    }
    Object then;
    try {
      then = resolution instanceof JsObject object ? object.get(Keys.THEN) : Undefined.INSTANCE;
    } catch (JsException | StackOverflowError thrown) {
      reject(Errors.thrownValue(thrown));
      return;
    }
    if (Calls.isCallable(then)) {
      follow(resolution, then);
    } else {
      settle(State.FULFILLED, resolution);
    }
  }

  /** https://tc39.es/ecma262/#sec-newpromiseresolvethenablejob */
  private void follow(Object thenable, Object then) {
    new PromiseJob() {
      @Override
      void perform() {
        PromiseCapability.resolving(JsPromise.this).runExecutor(then, thenable);
      }
    }.enqueue();
  }

  /** https://tc39.es/ecma262/#sec-rejectpromise */
  @TruffleBoundary
  public void reject(Object reason) {
    if (!handled) {
      UnhandledRejections.of(Agent.current()).add(this);
    }
    settle(State.REJECTED, reason);
  }

  private void settle(State outcome, Object value) {
    state = outcome;
    result = value;
    for (ReactionJob job = first; job != null; job = job.next) {
      job.enqueue();
    }
    first = null;
    last = null;
  }

  /** Runs the reaction as a job once this is settled; a rejection then counts as handled. */
  @TruffleBoundary
  public void react(Reaction reaction) {
    ReactionJob job = new ReactionJob(reaction);
    if (state != State.PENDING) {
      job.enqueue();
    } else {
      if (last == null) {
        first = job;
      } else {
        last.next = job;
      }
      last = job;
    }
    markHandled();
  }

  /** Null unless this is pending, and one thing alone waits for it. */
  public @Nullable Dependent soleDependent() {
    return first != null && first == last ? first.reaction.dependent() : null;
  }

  /** Keeps a rejection from being reported. */
  @TruffleBoundary
  public void markHandled() {
    boolean tracked = state == State.REJECTED && !handled;
    // Set first, so that it holds even if the stack runs out during the removal.
    handled = true;
    if (tracked) {
      UnhandledRejections.of(Agent.current()).remove(this);
    }
  }

  boolean isHandled() {
    return handled;
  }
}
