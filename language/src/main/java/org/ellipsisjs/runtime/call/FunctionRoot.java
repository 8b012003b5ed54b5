package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The root of anything that is called with a {@link FrameLayout}. It enters the callee's realm. */
public abstract class FunctionRoot extends RootNode {
  private final FunctionCode code;
  private final Assumption oneRealmPerContext;
  private final Assumption oneRealmPerEngine;
  private final Assumption noStackLimit;
  private final @Nullable Ladder ladder;
  private final SharedState engine;

  protected FunctionRoot(
      SharedState shared, @Nullable FrameDescriptor descriptor, FunctionCode code) {
    super(shared.language(), descriptor);
    this.code = code;
    this.engine = shared;
    this.oneRealmPerContext = shared.oneRealmPerContext();
    this.oneRealmPerEngine = shared.oneRealmPerEngine();
    this.noStackLimit = shared.noStackLimit();
    Tiers tiers = shared.tiers();
    this.ladder = tiers == null ? null : new Ladder(this, tiers);
  }

  public final FunctionCode code() {
    return code;
  }

  /** Null unless the engine compiles to bytecode. */
  public final @Nullable Ladder ladder() {
    return TruffleOptions.AOT ? null : ladder;
  }

  public static @Nullable Ladder ladderOf(CallTarget target) {
    return ((FunctionRoot) ((RootCallTarget) target).getRootNode()).ladder();
  }

  /** Calls the target of such a root from a general path. */
  @TruffleBoundary
  public static Object call(CallTarget target, Object[] frame) {
    Ladder direct = ladderOf(target);
    return direct == null ? target.call(frame) : direct.callFromRuntime(frame);
  }

  @Override
  public final Object execute(VirtualFrame frame) {
    if (!TruffleOptions.AOT && ladder != null) {
      return ladder.runFromTarget(frame.materialize());
    }
    // An inlined call takes no stack, and so only a stack limit needs it counted.
    if (CompilerDirectives.inCompiledCode()
        && !CompilerDirectives.inCompilationRoot()
        && noStackLimit.isValid()) {
      return enter(frame);
    }
    Agent agent =
        CompilerDirectives.inCompiledCode() && oneRealmPerEngine.isValid()
            ? Agent.get(this)
            : ((JsFunction) FrameLayout.callee(frame.getArguments())).realm().agent();
    int depth = agent.callDepth();
    if (depth >= Agent.MAX_CALL_DEPTH) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.stackOverflow();
    }
    if (!TruffleOptions.AOT) {
      agent.checkStack(depth);
    }
    agent.setCallDepth(depth + 1);
    try {
      return enter(frame);
    } finally {
      agent.setCallDepth(depth);
      if (!TruffleOptions.AOT) {
        agent.returnTo(depth);
      }
    }
  }

  final Object enter(VirtualFrame frame) {
    if (!TruffleOptions.AOT && CompilerDirectives.inInterpreter() && code.excessNesting > 0) {
      Headroom.requireBelow(code.excessNesting);
    }
    return finish(frame, oneRealmPerContext.isValid() ? run(frame) : runInOwnRealm(frame));
  }

  private Object runInOwnRealm(VirtualFrame frame) {
    Agent agent = Agent.get(this);
    Realm previous = agent.enter(((JsFunction) FrameLayout.callee(frame.getArguments())).realm());
    try {
      return run(frame);
    } finally {
      agent.enter(previous);
    }
  }

  protected abstract Object run(VirtualFrame frame);

  /** What remains to be done back in the caller's realm. */
  protected Object finish(VirtualFrame frame, Object result) {
    return result;
  }

  @Override
  protected final boolean prepareForCompilation(boolean isRoot, int tier, boolean isLastTier) {
    engine.graalDelay().await();
    if (isRoot) {
      engine.noteCompilation(getName());
    }
    return true;
  }

  @Override
  public String getName() {
    return code.name();
  }

  @Override
  public String toString() {
    return getName();
  }
}
