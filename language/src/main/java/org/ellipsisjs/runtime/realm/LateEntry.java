package org.ellipsisjs.runtime.realm;

import org.jspecify.annotations.Nullable;

/**
 * Puts off entering the polyglot context, which costs more than a small compiled function. Such a
 * function needs only its realm, and most general paths only the agent. The interpreters, interop
 * and whatever asks for the {@code Env} enter first. A thread that has not entered cannot be
 * cancelled, so where that matters it also enters before any loop, call or general path.
 */
public final class LateEntry {
  /** It exists only on a thread that has been in a context, which a safepoint poll requires. */
  private static final ThreadLocal<LateEntry> OF_THREAD = new ThreadLocal<>();

  private static final ThreadLocal<Agent> ADOPTED = new ThreadLocal<>();

  /** Replaced often, so that it stays young: a store into an old object costs G1 a fence. */
  private static final class Cell {
    @Nullable Agent waiting;
    int usesLeft = 1 << 12;
  }

  private final long threadId = currentThreadId();
  private Cell cell = new Cell();

  private LateEntry() {}

  /** For a thread that is in a context now. */
  public static void allowOnThisThread() {
    if (OF_THREAD.get() == null) {
      OF_THREAD.set(new LateEntry());
    }
  }

  /** Null unless the thread may begin an entry without its context. */
  public static @Nullable LateEntry ofThread() {
    return Agent.entered() == null ? OF_THREAD.get() : null;
  }

  /** The agent whose context the thread owes, if there is one. */
  static @Nullable Agent catchUp() {
    LateEntry own = OF_THREAD.get();
    Agent agent = own == null ? null : own.cell.waiting;
    if (agent != null) {
      agent.enterIfWorthwhile();
    }
    return agent;
  }

  public static void enterIfSummoned() {
    LateEntry own = OF_THREAD.get();
    Agent agent = own == null ? null : own.cell.waiting;
    if (agent != null && agent.summoned) {
      agent.ensureEntered();
    }
  }

  /** Runs code that creates one context, which the language then gives to this agent. */
  public static void adopting(Agent agent, Runnable creation) {
    ADOPTED.set(agent);
    try {
      creation.run();
    } finally {
      ADOPTED.remove();
    }
  }

  /** The agent for the context that is being created, unless that needs a new one. */
  public static @Nullable Agent takeAdopted() {
    Agent agent = ADOPTED.get();
    ADOPTED.remove();
    return agent;
  }

  /** Whether this is the current thread's, and owes the agent's context. */
  boolean isFor(Agent agent) {
    return cell.waiting == agent && threadId == currentThreadId();
  }

  @SuppressWarnings("deprecation") // Java 17 has no Thread.threadId.
  private static long currentThreadId() {
    return Thread.currentThread().getId();
  }

  /** Gives the agent that was waiting before. */
  public @Nullable Agent swap(@Nullable Agent agent) {
    Cell current = cell;
    Agent outer = current.waiting;
    if (--current.usesLeft < 0) {
      current = new Cell();
      cell = current;
    }
    current.waiting = agent;
    return outer;
  }
}
