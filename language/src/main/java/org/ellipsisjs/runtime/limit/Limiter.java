package org.ellipsisjs.runtime.limit;

import com.oracle.truffle.api.TruffleContext;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Applies a context's limits to its entries. A context without limits has no limiter. */
public final class Limiter {
  /** Unwinds to the entry, where there is stack enough to cancel the context. */
  private static final class StackExceeded extends Error {
    private static final long serialVersionUID = 1;

    StackExceeded() {
      super(null, null, false, false);
    }
  }

  /** A cold JVM takes some seconds to load a large library, however short its calls are. */
  private static final long LEAST_DEFAULT_LOAD_MILLISECONDS = 10_000;

  private final Agent agent;
  private final TruffleContext context;
  private final @Nullable MemoryLimit memory;
  private final Limits limits;
  private final Map<Thread, Meter> meters = new ConcurrentHashMap<>();

  /** Made beforehand, since no class can be loaded at the end of the stack. */
  private final StackExceeded stackExceeded = new StackExceeded();

  private @Nullable Budget lasting;

  /** Null unless the context is loading its script. */
  private @Nullable Supplier<Budget> loading;

  private Limiter(Agent agent, Limits limits) {
    this.context = Canceller.cancellable(agent.env());
    this.agent = agent;
    this.limits = limits;
    this.memory = limits.memoryBytes() == 0 ? null : new MemoryLimit(agent, limits.memoryBytes());
  }

  public static void install(Agent agent, Limits limits) {
    if (limits.frames() != 0) {
      agent.shared().noStackLimit().invalidate();
      // The check that each call makes anyway then strikes at the limit.
      agent.setCallDepth(Agent.MAX_CALL_DEPTH - (int) Math.min(limits.frames(), Integer.MAX_VALUE));
      agent.calls().setBottom(agent.callDepth());
      Tiers tiers = agent.shared().tiers();
      if (tiers != null) {
        tiers.noteStackLimit();
      }
    }
    Tiers compiled = agent.shared().tiers();
    if (limits.memoryBytes() != 0 && compiled != null) {
      compiled.noteMemoryLimit();
    }
    agent.setLimiter(new Limiter(agent, limits));
  }

  /** Runs a worker's whole program on the budget of the call that started it, if that has one. */
  public static <T> T runWorker(Agent worker, @Nullable Budget budget, Supplier<T> program) {
    if (budget == null) {
      return program.get();
    }
    install(worker, budget.limits);
    Limiter limiter = Objects.requireNonNull(worker.limiter());
    limiter.lasting = budget;
    return limiter.run(program);
  }

  /**
   * Until {@link #endLoading}, entries share one time in place of the limit for calls. With zero
   * for it, there is a default if calls have a limit.
   */
  public void beginLoading(long milliseconds) {
    long start = System.nanoTime();
    long time =
        milliseconds != 0 || limits.milliseconds() == 0
            ? milliseconds
            : Math.max(limits.milliseconds(), LEAST_DEFAULT_LOAD_MILLISECONDS);
    loading = () -> new Budget(limits, start, time, true);
  }

  /** A limiter that was there only for loading goes, since calls are faster without one. */
  public void endLoading() {
    loading = null;
    if (!limits.isAnySet()) {
      agent.setLimiter(null);
    }
  }

  /** The budget of the running call. */
  public @Nullable Budget budget() {
    Meter meter = meter();
    return meter == null ? null : meter.budget;
  }

  /** Makes the running call and all later ones share one budget. */
  public void keepBudget() {
    lasting = budget();
  }

  /** Runs an entry. One within another on the same thread is part of that one. */
  public <T extends @Nullable Object> T run(Supplier<T> entry) {
    Meter outer = meter();
    if (outer != null) {
      return runOn(outer, entry);
    }
    Budget budget =
        lasting != null ? lasting : loading != null ? loading.get() : new Budget(limits);
    Meter meter = new Meter(budget, context, agent, memory);
    meters.put(Thread.currentThread(), meter);
    try {
      Watchdog.OF_LIMITS.watch(meter);
      return runOn(meter, entry);
    } finally {
      Watchdog.OF_LIMITS.forget(meter);
      meters.remove(Thread.currentThread());
      meter.end();
      if (memory != null
          && memory.isDue()
          && meter.budget.verdict() == null
          && !context.isCancelling()
          && agent.lock().tryEnter()) {
        try {
          measure(meter, memory, null);
        } finally {
          agent.lock().leave();
        }
      }
      meter.enforce();
    }
  }

  private <T extends @Nullable Object> T runOn(Meter meter, Supplier<T> entry) {
    try {
      meter.enforce();
      return entry.get();
    } catch (StackExceeded unwound) {
      meter.budget.exceed(limits.stackExceeded());
      meter.enforce();
      throw unwound;
    }
  }

  /** Does not return if the running call, or a worker of its, has passed a limit. */
  public void enforce() {
    Meter meter = meter();
    if (meter != null) {
      meter.enforce();
    }
  }

  /** Under a stack limit no overflow can be caught, even if the thread's stack is the smaller. */
  public void onStackOverflow() {
    if (limits.frames() != 0 && meter() != null) {
      throw stackExceeded;
    }
  }

  /** A write that would pass the limit is not made. */
  public void beforeWriting(int bytes) {
    Meter meter = meter();
    if (meter != null) {
      meter.budget.countOutput(bytes);
      meter.enforce();
    }
  }

  void beforeAllocating(long bytes) {
    Meter meter = meter();
    if (meter != null && limits.allocatedBytes() != 0 && bytes > limits.allocatedBytes()) {
      meter.budget.exceed(limits.allocationExceeded());
    } else if (meter != null && memory != null && bytes > limits.memoryBytes()) {
      meter.budget.exceed(limits.memoryExceeded());
    } else if (meter != null && memory != null) {
      meter.measure();
      checkMemory();
    }
    enforce();
  }

  void beforeGrowing(Object store) {
    Meter meter = meter();
    if (meter != null && memory != null) {
      meter.measure();
      if (memory.isDueAtGrowth()) {
        measure(meter, memory, store);
        meter.enforce();
      }
    }
  }

  /** For the thread that holds the agent's lock. */
  void checkMemory() {
    Meter meter = meter();
    if (meter != null && memory != null && memory.isDue()) {
      measure(meter, memory, null);
      meter.enforce();
    }
  }

  private void measure(Meter meter, MemoryLimit limit, @Nullable Object growing) {
    meter.excuse(
        () -> {
          if (limit.isPassed(growing)) {
            meter.budget.exceed(limits.memoryExceeded());
          }
        });
  }

  private @Nullable Meter meter() {
    return meters.get(Thread.currentThread());
  }
}
