package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.error.StackSite;
import org.jspecify.annotations.Nullable;

/**
 * An agent's {@link Activation}s. Compiled functions pass theirs to one another, and publish one
 * here only before other code runs.
 */
public final class CallStack {
  private static final int STORES_IN_A_CELL = 1 << 12;

  /** Replaced often, so that it stays young: a store into an old object costs G1 a fence. */
  private static final class Cell {
    Activation top;
    int storesLeft = STORES_IN_A_CELL;

    Cell(Activation top) {
      this.top = top;
    }
  }

  /** What a call target gets in place of a callee, to run this and not its function. */
  record Errand(Runnable action) {
    void runOn(FunctionRoot root, @Nullable Node from) {
      root.getCallTarget().call(from, new Object[] {this});
    }
  }

  private Activation bottom = new Activation(0);
  private Cell cell = new Cell(bottom);
  private @Nullable Activation overflowed;

  public Activation top() {
    return cell.top;
  }

  public void publish(Activation activation) {
    Cell current = cell;
    if (current.top == activation) {
      return;
    }
    if (--current.storesLeft < 0) {
      renew(activation);
    } else {
      current.top = activation;
    }
  }

  /** As {@link #publish}, for when there is no memory. */
  public void reset(Activation activation) {
    cell.top = activation;
    overflowed = null;
  }

  private void renew(Activation activation) {
    cell = new Cell(activation);
  }

  /** For before Java code that may call back, if nodes are running. */
  public void noteSite(Node site) {
    if (cell.top instanceof Activation.OfNodes nodes && site.getParent() != null) {
      nodes.node = site;
    }
  }

  /** Makes every stack start this deep. No call may be running. */
  public void setBottom(int depth) {
    bottom = new Activation(depth);
    publish(bottom);
  }

  /** For a thread that enters while another waits in the middle of a call. */
  public void startAnew() {
    publish(bottom);
  }

  /** Remembers the innermost call that a {@link StackOverflowError} has unwound. */
  public void noteOverflow(Activation innermost, @Nullable Node statement) {
    if (overflowed == null) {
      overflowed = innermost;
      if (statement != null && innermost instanceof Activation.OfNodes nodes) {
        nodes.node = statement;
      }
    }
  }

  /** Visits the running calls, innermost first, for as long as the visitor returns true. */
  public void walk(Predicate<StackSite> visitor) {
    walk(top(), true, visitor);
  }

  /** The same from the place of the last overflow, which this then forgets. */
  public void walkOverflow(Predicate<StackSite> visitor) {
    Activation from = overflowed;
    overflowed = null;
    walk(from == null ? top() : from, false, visitor);
  }

  private static void walk(Activation from, boolean running, Predicate<StackSite> visitor) {
    for (Activation at = from; at.callee != null; at = at.caller()) {
      if (!visitor.test(siteOf(at, at.callee, running && at == from))) {
        return;
      }
    }
  }

  private static StackSite siteOf(Activation at, JsFunction callee, boolean innermost) {
    CodeSite site;
    Node node;
    if (at instanceof Activation.OfNodes nodes) {
      site = new CodeSite(nodes.root, nodes.root, null, null);
      node = nodes.node;
    } else {
      site = callee.code().site(at.site);
      node = site.node();
    }
    if (innermost && site.callees() == null) {
      node = EncapsulatingNodeReference.getCurrent().get();
    }
    return new StackSite(site, callee, at.receiver(), at.isConstructing(), node);
  }

  /** The array of a function's innermost call. Null if there is none, or it is not run by nodes. */
  public Object @Nullable [] frameOf(Object function) {
    for (Activation at = top(); at.callee != null; at = at.caller()) {
      if (at.callee == function) {
        return at instanceof Activation.OfNodes nodes ? nodes.frame.getArguments() : null;
      }
    }
    return null;
  }

  /** The innermost running calls. */
  public List<StackSite> innermost(int limit) {
    List<StackSite> sites = new ArrayList<>();
    walk(site -> sites.add(site) && sites.size() < limit);
    return sites;
  }

  /**
   * Gives an exception these frames for the polyglot API. Truffle takes frames only from call
   * targets, so this goes through each one's target in turn.
   */
  public static void fillIn(Throwable thrown, List<StackSite> sites) {
    try {
      descend(thrown, sites, sites.size() - 1, null);
    } catch (StackOverflowError overflow) {
      // The exception matters more than its frames.
    }
  }

  private static void descend(
      Throwable thrown, List<StackSite> sites, int index, @Nullable Node from) {
    if (index < 0) {
      TruffleStackTrace.fillIn(thrown);
      return;
    }
    StackSite site = sites.get(index);
    new Errand(() -> descend(thrown, sites, index - 1, site.node())).runOn(site.root(), from);
  }
}
