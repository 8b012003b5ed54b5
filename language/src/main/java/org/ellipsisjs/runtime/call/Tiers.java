package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.ellipsisjs.runtime.realm.Services;
import org.jspecify.annotations.Nullable;

/** One engine's bytecode compiler, as the runtime sees it. */
public final class Tiers {
  private static final int MOST_CALLS_ON_NODES = 16;
  private static final int ITERATIONS_IN_A_CALL = 4;

  /** What the compiler keeps for one function that has become warm. */
  public interface Warm {
    /**
     * Runs the rest of a call from the start of this loop's next iteration, and gives its result.
     * Null, having done nothing, if the nodes have to go on.
     */
    @Nullable Object takeOver(Node loop, MaterializedFrame frame);

    /** Forgets all compiled code. */
    void discard();
  }

  private final int threshold;
  private final long escapeSeed;
  private final Services services;
  private final Set<Warm> warm = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile boolean instrumented;
  private volatile boolean countsEveryCall;
  private volatile boolean cancelsLateEntries;
  private volatile boolean showsLocals;

  public Tiers(int threshold, long escapeSeed, Services services) {
    this.threshold = threshold;
    this.escapeSeed = escapeSeed;
    this.services = services;
  }

  /** The calls that a function's nodes run before it is lowered. */
  public int callsOnNodes() {
    return Math.min(threshold / 2, MOST_CALLS_ON_NODES);
  }

  /** The same for the iterations of one loop. */
  public int iterationsOnNodes() {
    return callsOnNodes() * ITERATIONS_IN_A_CALL;
  }

  /** The calls that a lowered function makes before it is compiled. */
  public int callsProfiled() {
    return threshold - callsOnNodes();
  }

  /** Zero, unless a test wants compiled code to escape at random places. */
  public long escapeSeed() {
    return escapeSeed;
  }

  /** Null if the stack has no room for the work now. */
  @Nullable Warm warmUp(FunctionRoot root) {
    Warm created = services.warmUp(root, this);
    if (created != null) {
      synchronized (warm) {
        warm.add(created);
      }
    }
    return created;
  }

  /** Whether a tool watches the nodes, so that they have to run every call. */
  public boolean isInstrumented() {
    return instrumented;
  }

  public void noteInstrument() {
    if (!instrumented) {
      instrumented = true;
      discardAll();
    }
  }

  /** Whether a context has a stack limit, which has to strike at the exact depth. */
  public boolean countsEveryCall() {
    return countsEveryCall;
  }

  public void noteStackLimit() {
    if (!countsEveryCall) {
      countsEveryCall = true;
      discardAll();
    }
  }

  /** Whether compiled code has to be in its context before it loops or calls. */
  public boolean cancelsLateEntries() {
    return cancelsLateEntries;
  }

  public void noteCancellableLateEntries() {
    if (!cancelsLateEntries) {
      cancelsLateEntries = true;
      discardAll();
    }
  }

  /**
   * Whether a context has a memory limit, so that compiled code shows its variables when it calls.
   */
  public boolean showsLocals() {
    return showsLocals;
  }

  public void noteMemoryLimit() {
    if (!showsLocals) {
      showsLocals = true;
      discardAll();
    }
  }

  private void discardAll() {
    List<Warm> all;
    synchronized (warm) {
      all = new ArrayList<>(warm);
    }
    all.forEach(Warm::discard);
  }
}
