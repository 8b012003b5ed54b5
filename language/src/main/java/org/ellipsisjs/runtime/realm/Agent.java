package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.CallStack;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.error.OverflowTrail;
import org.ellipsisjs.runtime.error.SourceMapping;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.RecentStrings;
import org.ellipsisjs.runtime.foreign.RecentTypes;
import org.ellipsisjs.runtime.limit.ChildContexts;
import org.ellipsisjs.runtime.limit.Interruption;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.limit.Vigil;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-agents: the state of one polyglot context. */
public final class Agent {
  private static final TruffleLanguage.ContextReference<Agent> REFERENCE =
      TruffleLanguage.ContextReference.create(SharedState.LANGUAGE_CLASS);

  /**
   * Endless recursion ends here, on a thread with the launcher's stack. There is then still room to
   * handle the error, and far fewer compiled frames to unwind than the stack would hold.
   */
  public static final int MAX_CALL_DEPTH = 16_000;

  /* The calls that fit one stride of Headroom, in an engine without activations. */
  private static final int INTERPRETED_STRIDE = 8;
  private static final int COMPILED_STRIDE = 64;

  private final SharedState shared;
  @CompilationFinal private TruffleLanguage.Env env;

  /** Makes the context, for an agent that has none yet. Until then {@link #env} is null. */
  private volatile @Nullable Runnable opener;

  private final Realm firstRealm;

  private final EntryLock lock = new EntryLock();
  private final JobQueue jobs = new JobQueue();
  private final TaskRunner tasks = new TaskRunner(this);
  private long birth = System.nanoTime();
  private final OverflowTrail overflowTrail = new OverflowTrail();
  private final Map<Class<?>, Object> states = new HashMap<>();
  private final List<Runnable> closingActions = new ArrayList<>(0);
  private final CallStack calls = new CallStack();
  private final RecentTypes recentTypes;
  private final RecentStrings recentStrings = new RecentStrings();
  private final Vigil vigil = new Vigil(this);

  /** Set by another thread: see {@link Vigil}. A loop reads it beside a volatile field. */
  public boolean summoned;

  /* What Java holds of the program, for whatever measures it; and how Java lets go of that. */
  @SuppressWarnings("UnusedVariable")
  private @Nullable Object exports;

  @SuppressWarnings("UnusedVariable")
  private @Nullable Object latestCalled;

  private @Nullable Runnable release;
  private Realm currentRealm;
  private int callDepth;

  /** The depth of the deepest running call that is known to have {@link Headroom}. */
  private int checkedDepth = Integer.MIN_VALUE;

  private boolean canBlock = true;
  private int hostDepth;
  private boolean metForeignObject;
  private boolean sharesCode;

  /* The state of a LateEntry. It belongs to the thread that holds the lock. */
  private boolean isLate;
  private int graceLeft;
  private long latestThread;
  private @Nullable Object leftForLateEntry;
  private @Nullable LateEntry latestEntry;

  /** Weak, since the context is closed once nothing but the agent refers to its gate. */
  private @Nullable WeakReference<Gate> mainGate;

  private @Nullable EventLoop loop;
  private @Nullable Limiter limiter;
  private @Nullable SourceMapping sourceMapping;
  private @Nullable ChildContexts children;
  private Object asyncContext = Undefined.INSTANCE;

  public Agent(SharedState shared, TruffleLanguage.Env env) {
    this(shared);
    this.env = env;
  }

  /** One that gets its context only if a {@link LateEntry} ever has to enter. */
  public Agent(SharedState shared, Runnable opener) {
    this(shared);
    this.opener = opener;
  }

  private Agent(SharedState shared) {
    this.shared = shared;
    recentTypes = new RecentTypes(shared.foreignTypes());
    firstRealm = new Realm(this, shared.fastPaths());
    currentRealm = firstRealm;
  }

  public boolean hasContext() {
    return opener == null;
  }

  /** For the language to call as it creates the context that the opener asked for. */
  public Agent attach(TruffleLanguage.Env newEnv) {
    env = newEnv;
    opener = null;
    return this;
  }

  /** For an agent that was made ahead of time, and has run no program. */
  public void restart(TruffleLanguage.Env newEnv) {
    env = newEnv;
    birth = System.nanoTime();
  }

  public static Agent get(@Nullable Node node) {
    if (CompilerDirectives.inCompiledCode()) {
      return REFERENCE.get(node);
    }
    Agent agent = entered();
    return agent != null ? agent : lateAgent();
  }

  @SuppressWarnings("NullAway") // It is null only where no script is running.
  private static Agent lateAgent() {
    return LateEntry.catchUp();
  }

  /** That of the context that the thread is really in. */
  @SuppressWarnings(
      "AssertionFailureIgnored") // With assertions on, that is how Truffle says "none".
  static @Nullable Agent entered() {
    try {
      return REFERENCE.get(null);
    } catch (AssertionError noContext) {
      return null;
    }
  }

  /** Whether the thread is within an entry of this agent, which has no limits to apply. */
  public boolean isRunningFreely() {
    Agent agent = entered();
    return agent != null
        ? agent == this && lock.isHeld() && limiter == null
        : isLate && latestEntry != null && latestEntry.isFor(this);
  }

  /** The gate that its owner enters by, if it has one. */
  public @Nullable Gate mainGate() {
    return mainGate == null ? null : mainGate.get();
  }

  public void setMainGate(Gate gate) {
    mainGate = new WeakReference<>(gate);
  }

  /** Enters the context, if this is a {@link LateEntry} that has not yet. */
  public void ensureEntered() {
    if (CompilerDirectives.inInterpreter() && isLate) {
      enterLate();
    }
  }

  /** The same for a general path, of which the first few may run outside. */
  public void enterIfWorthwhile() {
    if (isLate && --graceLeft < 0) {
      enterLate();
    }
  }

  private void enterLate() {
    if (!lock.isHeld()) {
      return;
    }
    Runnable open = opener;
    if (open != null) {
      open.run();
    }
    // Java code may have entered by itself, and will leave before this entry does.
    if (!env.getContext().isEntered()) {
      // A thread has another reference inside a context than outside.
      Node place = EncapsulatingNodeReference.getCurrent().get();
      leftForLateEntry = env.getContext().enter(null);
      isLate = false;
      EncapsulatingNodeReference.getCurrent().set(place);
    }
  }

  /**
   * As {@link #runEntry}, for a thread that holds the lock and is not in the context.
   *
   * @param grace the general paths that may run before it enters
   */
  public <T extends @Nullable Object> T runLate(LateEntry thread, int grace, Supplier<T> code) {
    boolean wasLate = isLate;
    Object leftBefore = leftForLateEntry;
    Agent outer = thread.swap(this);
    isLate = true;
    graceLeft = grace;
    if (latestEntry != thread) {
      latestEntry = thread;
    }
    if (!isLatestThread() || outer != null) {
      forgetHeadroom();
    }
    try {
      return runHolding(code);
    } finally {
      boolean entered = !isLate;
      isLate = wasLate;
      thread.swap(outer);
      if (entered) {
        leaveLate(leftBefore);
      }
    }
  }

  private void leaveLate(@Nullable Object leftBefore) {
    Object left = leftForLateEntry;
    leftForLateEntry = leftBefore;
    EncapsulatingNodeReference.getCurrent().set(null);
    env.getContext().leave(null, left);
  }

  public static Agent current() {
    return get(null);
  }

  public OverflowTrail overflowTrail() {
    return overflowTrail;
  }

  public SharedState shared() {
    return shared;
  }

  public TruffleLanguage.Env env() {
    ensureEntered();
    return env;
  }

  /** In use only if the engine compiles to bytecode. */
  public CallStack calls() {
    return calls;
  }

  /** Whether {@link #calls} has frames that Truffle's own stack lacks. */
  public boolean bypassesCallTargets() {
    Tiers tiers = shared.tiers();
    return tiers != null && !tiers.isInstrumented();
  }

  public int callDepth() {
    return callDepth;
  }

  public void setCallDepth(int depth) {
    callDepth = depth;
  }

  /** For before a call at this depth. */
  public void checkStack(int depth) {
    int stride = CompilerDirectives.inCompiledCode() ? COMPILED_STRIDE : INTERPRETED_STRIDE;
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, depth >= checkedDepth + stride)) {
      probeStack(depth);
    }
  }

  @TruffleBoundary
  private void probeStack(int depth) {
    Headroom.require();
    checkedDepth = depth;
  }

  /** Whether this thread made the last entry too. It makes the answer true for the next. */
  @SuppressWarnings("deprecation") // Java 17 has no Thread.threadId.
  private boolean isLatestThread() {
    long previous = latestThread;
    latestThread = Thread.currentThread().getId();
    return previous == latestThread;
  }

  /** For an entry on another thread than the last, or from within some script's call. */
  private void forgetHeadroom() {
    checkedDepth = Integer.MIN_VALUE;
    calls.top().forgetRoom();
  }

  /** The room that a call had, its caller has too. */
  public void returnTo(int depth) {
    checkedDepth = Math.min(checkedDepth, depth);
  }

  /** Null if the context has no limits. */
  public @Nullable Limiter limiter() {
    return limiter;
  }

  public void setLimiter(@Nullable Limiter newLimiter) {
    limiter = newLimiter;
  }

  /** Whether the program has ever had a foreign object, which could call it back. */
  public boolean hasMetForeignObject() {
    return metForeignObject;
  }

  public void noteForeignObject() {
    metForeignObject = true;
  }

  public RecentStrings recentStrings() {
    return recentStrings;
  }

  public RecentTypes recentTypes() {
    return recentTypes;
  }

  /** Null while source maps are off. */
  public @Nullable SourceMapping sourceMapping() {
    return sourceMapping;
  }

  public void setSourceMapping(@Nullable SourceMapping maps) {
    sourceMapping = maps;
  }

  public ChildContexts children() {
    if (children == null) {
      children = new ChildContexts();
    }
    return children;
  }

  public Vigil vigil() {
    return vigil;
  }

  /** The action drops Java's references to the program's objects, and allocates nothing. */
  public void noteHolder(@Nullable Object held, Runnable action) {
    exports = held;
    release = action;
  }

  /** For an object that Java calls, and that nothing in the program may refer to. */
  public void noteCalled(Object target) {
    if (limiter != null) {
      latestCalled = target;
    }
  }

  /** Lets go of all that the program has made, without allocating. It can never run again. */
  public void abandon() {
    firstRealm.abandon();
    currentRealm = firstRealm;
    states.clear();
    dropPendingWork();
    asyncContext = Undefined.INSTANCE;
    exports = null;
    latestCalled = null;
    if (release != null) {
      release.run();
    }
  }

  private void dropPendingWork() {
    jobs.clear();
    if (loop != null) {
      loop.dropTimers();
    }
  }

  /** Any thread may call this. */
  public void wakeLoop() {
    EventLoop known = loop;
    if (known != null) {
      known.wake();
    }
  }

  public EntryLock lock() {
    return lock;
  }

  public JobQueue jobs() {
    return jobs;
  }

  public TaskRunner tasks() {
    return tasks;
  }

  @TruffleBoundary
  public EventLoop loop() {
    ensureEntered();
    if (loop == null) {
      loop = new EventLoop(this);
    }
    return loop;
  }

  /** Runs the jobs, and then the event loop until nothing referenced is left. */
  @TruffleBoundary
  public void runToCompletion() {
    tasks.checkpoint();
    if (loop != null) {
      ensureEntered();
      loop.runUntil(() -> false);
    }
  }

  /** What {@code AsyncLocalStorage} keeps. Tasks and jobs inherit it from their creator. */
  public Object asyncContext() {
    return asyncContext;
  }

  /** Returns the one that was current. */
  public Object enterAsyncContext(Object context) {
    Object previous = asyncContext;
    asyncContext = context;
    return previous;
  }

  public long nanosAlive() {
    return System.nanoTime() - birth;
  }

  /** https://tc39.es/ecma262/#sec-agentcansuspend */
  public boolean canBlock() {
    ensureEntered();
    return canBlock;
  }

  public void setCanBlock(boolean allowed) {
    canBlock = allowed;
  }

  /** The realm of the running function. It is a constant while there is only one. */
  public Realm realm(@Nullable Node node) {
    boolean single =
        CompilerDirectives.inCompiledCode()
            && node != null
            && SharedState.get(node).oneRealmPerContext().isValid();
    return single ? firstRealm : currentRealm;
  }

  /** Makes the realm current, and returns the one that was. */
  public Realm enter(Realm realm) {
    Realm previous = currentRealm;
    currentRealm = realm;
    return previous;
  }

  @TruffleBoundary
  public Realm createRealm() {
    return createRealm(null);
  }

  /** With a sandbox, the realm has that object's properties as globals, and none of the host's. */
  @TruffleBoundary
  public Realm createRealm(@Nullable JsObject sandbox) {
    ensureEntered();
    shared.oneRealmPerContext().invalidate();
    shared.oneRealmPerEngine().invalidate();
    Realm realm = new Realm(this, shared.fastPaths());
    realm.sandbox = sandbox;
    return realm;
  }

  /**
   * Runs code that Java or another language asked for. The outermost such entry then runs the event
   * loop, and throws the reason of a rejection that nothing handled. A foreign result is unwrapped.
   */
  @TruffleBoundary
  public Object runFromHost(Supplier<Object> code) {
    return Border.outward(runEntry(code));
  }

  /** The same, with the result as it is. */
  public <T extends @Nullable Object> T runEntry(Supplier<T> code) {
    return limiter == null ? runLocked(code) : limiter.run(() -> runLocked(code));
  }

  private <T extends @Nullable Object> T runLocked(Supplier<T> code) {
    lock.enter();
    try {
      if (!isLatestThread() || hostDepth > 0) {
        forgetHeadroom();
      }
      return runHolding(code);
    } finally {
      lock.leave();
    }
  }

  private <T extends @Nullable Object> T runHolding(Supplier<T> code) {
    hostDepth++;
    // Another thread's loop is waiting, and will go on with whatever this entry starts.
    boolean guest = lock.isLent() && lock.isHeldOnce();
    Activation outer = calls.top();
    if (guest) {
      calls.startAnew();
    }
    try {
      vigil.noteRunning();
      T result = code.get();
      if (guest) {
        tasks.checkpoint();
      } else if (hostDepth == 1) {
        runToCompletion();
      }
      return result;
    } catch (JsException thrown) {
      throw ForeignErrors.outward(thrown.withPolyglotFrames());
    } catch (StackOverflowError overflow) {
      throw Errors.stackOverflow().withPolyglotFrames();
    } catch (AbstractTruffleException other) {
      if (!vigil.isOn() || !Interruption.isKindOf(other)) {
        throw other;
      }
      // Or the next call would go on with what this one was stopped for.
      if (hostDepth == 1) {
        dropPendingWork();
      }
      throw new Interruption();
    } catch (OutOfMemoryError full) {
      calls.reset(outer);
      if (vigil.isOn()) {
        throw vigil.drop();
      }
      throw full;
    } finally {
      if (children != null && env.getContext().isCancelling()) {
        children.cancel();
      }
      hostDepth--;
      calls.publish(outer);
      if (guest) {
        loop().wake();
      }
    }
  }

  /** Whether Java has a function of the program's that another thread may call. */
  public boolean sharesCode() {
    return sharesCode;
  }

  public void noteSharedCode() {
    sharesCode = true;
  }

  /** Lets other threads run the program while this one waits in the middle of a call. */
  public void lendDuring(Runnable wait) {
    ensureEntered();
    lend(wait, loop != null && loop.isAlive());
  }

  /** Entries then end in any order, so each keeps its own part of the state while it waits. */
  void lend(Runnable wait, boolean runsLoop) {
    int entries = hostDepth;
    int depth = callDepth;
    Activation top = calls.top();
    Realm realm = currentRealm;
    Object context = asyncContext;
    boolean wasLate = isLate;
    Object left = leftForLateEntry;
    if (!runsLoop) {
      hostDepth = 0;
      callDepth = 0;
      calls.startAnew();
    }
    currentRealm = firstRealm;
    isLate = false;
    try {
      lock.lend(wait, runsLoop);
    } finally {
      hostDepth = entries;
      callDepth = depth;
      calls.publish(top);
      currentRealm = realm;
      asyncContext = context;
      isLate = wasLate;
      leftForLateEntry = left;
      if (!isLatestThread()) {
        forgetHeadroom();
      }
    }
    vigil.noteRunning();
  }

  /** Adds an action that ends something which must not outlive the context, such as a thread. */
  @TruffleBoundary
  public void whenClosing(Runnable action) {
    closingActions.add(action);
  }

  /** For the language to call when it finalizes the context. */
  @TruffleBoundary
  public void close() {
    closingActions.forEach(Runnable::run);
    closingActions.clear();
  }

  /** State that a family of built-ins keeps for each agent, created on first use. */
  @TruffleBoundary
  public <T> T state(Class<T> type, Supplier<T> create) {
    Object state = states.get(type);
    if (state == null) {
      state = create.get();
      states.put(type, state);
    }
    return type.cast(state);
  }
}
