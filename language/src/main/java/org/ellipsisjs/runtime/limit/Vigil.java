package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * How other threads get the attention of the one that runs an agent. For {@code Script} and {@code
 * javax.script} it also keeps watch for an interrupt and for a full heap. Running code pays nothing
 * for that: a watchdog looks at the thread, and summons it.
 *
 * <p>A summons has two ways. Truffle's safepoints serve nodes and built-ins. A loop in compiled
 * bytecode reads a flag and returns to the interpreter, since it may not be in its context yet, and
 * since its variables can be measured only there.
 */
public final class Vigil implements Watchdog.Watched {
  public static final String HEAP_IS_FULL = "The heap is full, so the script's context was dropped";

  private final class Summons extends ThreadLocalAction {
    Summons() {
      super(/* hasSideEffects= */ true, /* synchronous= */ false);
    }

    @Override
    protected void perform(Access access) {
      attend(null);
    }
  }

  private final Agent agent;
  private boolean isOn;

  /** Whether an entry has nothing to do here: it is watched already, or not at all. */
  private volatile boolean isSettled = true;

  private volatile boolean dropped;
  private volatile boolean sawInterrupt;
  private volatile @Nullable Future<Void> summons;
  private volatile @Nullable Census census;
  private boolean isKnownToHeapGuard;

  public Vigil(Agent agent) {
    this.agent = agent;
  }

  public void turnOn() {
    isOn = true;
    isSettled = false;
  }

  public boolean isOn() {
    return isOn;
  }

  /** For a thread that has just taken the agent's lock. */
  public void noteRunning() {
    if (!isSettled) {
      enlist();
    }
  }

  private void enlist() {
    Watchdog.OF_CALLS.watch(this);
    isSettled = true;
    Census asking = census;
    if (asking != null && !asking.isDecided()) {
      asking.answer(this, asking.newFootprint(agent)::measure);
    }
    if (dropped) {
      throw drop();
    }
  }

  @Override
  public void inspect() {
    Thread owner = agent.lock().owner();
    if (!isKnownToHeapGuard && (owner != null || agent.hasContext())) {
      HeapGuard.register(this);
      isKnownToHeapGuard = true;
    }
    if (owner == null) {
      Watchdog.OF_CALLS.forget(this);
      isSettled = false;
      // An entry may have begun while it still seemed to be watched.
      if (agent.lock().owner() != null) {
        Watchdog.OF_CALLS.watch(this);
      }
    } else if (owner.isInterrupted()) {
      sawInterrupt = true;
      summon(owner);
    } else if (dropped) {
      summon(owner);
    }
  }

  /**
   * For work in which Truffle may block, as it does to start a language. A summons there makes it
   * clear the thread's flag, which it takes for its own signal.
   */
  public <T> T keepingInterrupt(Supplier<T> work) {
    sawInterrupt = false;
    boolean before = Thread.currentThread().isInterrupted();
    try {
      return work.get();
    } finally {
      if (before || sawInterrupt) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** For any thread. It does not wait. */
  void summon(Thread thread) {
    agent.summoned = true;
    Safepoint.anySummoned = true;
    Future<Void> earlier = summons;
    if (agent.hasContext() && (earlier == null || earlier.isDone())) {
      try {
        summons = agent.env().submitThreadLocal(new Thread[] {thread}, new Summons());
      } catch (IllegalStateException closed) {
        // The call is ending anyway.
      }
    }
  }

  /** For a loop that has seen the flag. The argument holds its variables. */
  public void answer(Object registers) {
    agent.summoned = false;
    attend(registers);
  }

  private void attend(@Nullable Object registers) {
    if (!agent.lock().isHeld()) {
      return;
    }
    Census asking = census;
    if (asking != null && !asking.isDecided()) {
      asking.answer(this, asking.newFootprint(agent).addFrames().add(registers)::measure);
    }
    if (dropped) {
      throw drop();
    } else if (isOn && Thread.currentThread().isInterrupted()) {
      throw new Interruption();
    } else if (agent.limiter() != null) {
      agent.limiter().checkMemory();
    }
  }

  /** From now on the agent's thread answers before it goes on, and before it begins a call. */
  void beginCensus(Census taken) {
    census = taken;
    isSettled = false;
    Thread owner = agent.lock().owner();
    if (owner != null) {
      summon(owner);
    }
  }

  /** Measures the agent now if it is idle, and else asks its thread to and gives false. */
  boolean takePartIn(Census taken) {
    if (dropped
        || agent.lock().runIfFree(() -> taken.note(this, taken.newFootprint(agent).measure()))) {
      return true;
    }
    beginCensus(taken);
    return false;
  }

  void endCensus(boolean isDropped) {
    census = null;
    if (isDropped) {
      dropped = true;
      isSettled = false;
      if (!agent.lock().runIfIdle(agent::abandon)) {
        Watchdog.OF_CALLS.watch(this);
        agent.wakeLoop();
      }
    }
  }

  public boolean isDropped() {
    return dropped;
  }

  /** For the thread that holds the lock. It frees the agent's memory before it asks for any. */
  public RuntimeException drop() {
    dropped = true;
    isSettled = false;
    return stop();
  }

  @TruffleBoundary
  private RuntimeException stop() {
    agent.abandon();
    Canceller.cancellable(agent.env()).closeResourceExhausted(null, HEAP_IS_FULL);
    return new IllegalStateException(HEAP_IS_FULL);
  }
}
