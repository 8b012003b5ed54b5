package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * How one root is entered in an engine that compiles to bytecode. It is itself the first entry,
 * which runs the nodes without the call target, and counts.
 */
public final class Ladder extends Entry.OfFrame {
  private static final CallStack.Errand NOTHING = new CallStack.Errand(new Idle());

  private static final class Idle implements Runnable {
    @Override
    public void run() {}
  }

  /** The fastest way in that there is now. */
  public Entry entry = this;

  /** Whether compiled code should have a {@link Entry#callFromJava}. */
  public boolean isCalledFromJava;

  private final FunctionRoot root;
  private final Tiers tiers;
  private Tiers.@Nullable Warm warm;
  private int callsLeft;
  private boolean announced;

  Ladder(FunctionRoot root, Tiers tiers) {
    this.root = root;
    this.tiers = tiers;
    this.callsLeft = tiers.callsOnNodes();
  }

  public FunctionRoot root() {
    return root;
  }

  public Tiers tiers() {
    return tiers;
  }

  /** Calls from nodes or from the runtime. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public Object callFrom(@Nullable Node site, Object[] frame) {
    Realm realm = ((JsFunction) FrameLayout.callee(frame)).realm();
    Agent agent = realm.agent();
    CallStack calls = agent.calls();
    Activation caller = calls.top();
    if (caller instanceof Activation.OfNodes nodes) {
      nodes.node = site;
    } else if (site != null) {
      caller.spendRoom();
    }
    try {
      return realm == agent.realm(null) ? entry.invoke(caller, frame) : cross(realm, caller, frame);
    } finally {
      calls.publish(caller);
    }
  }

  /** The same from the node that the running general path belongs to, if any. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public Object callFromRuntime(Object[] frame) {
    Agent agent = ((JsFunction) FrameLayout.callee(frame)).realm().agent();
    agent.enterIfWorthwhile();
    Encapsulation inside = Encapsulation.enter(null);
    Node site = inside.outer();
    if (site == null) {
      agent.calls().top().spendRoom();
    }
    try {
      return callFrom(site, frame);
    } finally {
      inside.leave();
    }
  }

  private Object cross(Realm realm, Activation caller, Object[] frame) {
    // A derived constructor ends in its caller's realm, which only the nodes know how to do.
    if (root.code().form() == FunctionCode.Form.CLASS) {
      return runNodes(caller, frame);
    }
    Realm previous = realm.agent().enter(realm);
    try {
      return entry.invoke(caller, frame);
    } finally {
      realm.agent().enter(previous);
    }
  }

  @Override
  public Object invoke(Activation caller, Object[] frame) {
    ((JsFunction) FrameLayout.callee(frame)).realm().agent().ensureEntered();
    announce();
    if (--callsLeft < 0) {
      callsLeft = 0;
      if (warmUp() != null && entry != this) {
        return entry.invoke(caller, frame);
      }
    }
    return runNodes(caller, frame);
  }

  /** Truffle shows a root to instruments when its target is first called. */
  private void announce() {
    if (!announced) {
      NOTHING.runOn(root, null);
      announced = true;
    }
  }

  /** Lowers the function, if that can be done and has not been. */
  public Tiers.@Nullable Warm warmUp() {
    announce();
    if (tiers.isInstrumented()
        || root.code().sourceSection() == null
        || root.code().showsArguments) {
      return null;
    }
    Tiers.Warm known = warm;
    return known != null ? known : firstWarmUp();
  }

  private synchronized Tiers.@Nullable Warm firstWarmUp() {
    if (warm == null) {
      warm = tiers.warmUp(root);
    }
    return warm;
  }

  public Tiers.@Nullable Warm warm() {
    return warm;
  }

  public Object runNodes(Activation caller, Object[] frame) {
    Agent agent = ((JsFunction) FrameLayout.callee(frame)).realm().agent();
    agent.ensureEntered();
    if (!tiers.isInstrumented()) {
      return run(caller, Truffle.getRuntime().createVirtualFrame(frame, root.getFrameDescriptor()));
    }
    // Tools find frames only through call targets.
    agent.calls().publish(caller);
    return root.getCallTarget()
        .call(caller instanceof Activation.OfNodes nodes ? nodes.node : null, frame);
  }

  /** What the root does when its call target is called. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  Object runFromTarget(MaterializedFrame frame) {
    Object callee = FrameLayout.callee(frame.getArguments());
    if (callee instanceof CallStack.Errand errand) {
      errand.action().run();
      return Undefined.INSTANCE;
    }
    CallStack calls = ((JsFunction) callee).realm().agent().calls();
    Activation caller = calls.top();
    try {
      return run(caller, frame);
    } finally {
      calls.publish(caller);
    }
  }

  private Object run(Activation caller, VirtualFrame frame) {
    Object[] call = frame.getArguments();
    JsFunction callee = (JsFunction) FrameLayout.callee(call);
    caller.admitNodes(callee);
    if (FrameLayout.receiver(call) instanceof Coroutine resumed) {
      call = resumed.frame().getArguments();
    }
    callee.realm().agent().calls().publish(new Activation.OfNodes(caller, root, call, frame));
    return root.enter(frame);
  }
}
