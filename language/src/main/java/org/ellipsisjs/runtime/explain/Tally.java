package org.ellipsisjs.runtime.explain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** All the runs of one site in one context. */
public final class Tally {
  private static final Outcome NEVER_BUILT =
      new Outcome(Outcome.Action.NONE, "no use needed an object");
  private static final Outcome FAILED =
      new Outcome(Outcome.Action.THREW, "its values could not be read");

  final Site site;
  final NavigableMap<Integer, Long> counts = new TreeMap<>();
  private final Map<Outcome, Long> outcomes = new LinkedHashMap<>();
  private long runs;

  Tally(Site site) {
    this.site = site;
  }

  /** One run, with so many values. */
  public void ran(int count) {
    runs++;
    counts.merge(count, 1L, Long::sum);
  }

  /** One run that ended in an exception before it had a count. */
  public void threw() {
    runs++;
    add(FAILED);
  }

  public void add(Outcome outcome) {
    outcomes.merge(outcome, 1L, Long::sum);
  }

  long runs() {
    return runs;
  }

  long times(Outcome.Action action) {
    long times = 0;
    for (Map.Entry<Outcome, Long> entry : outcomes.entrySet()) {
      times += entry.getKey().action() == action ? entry.getValue() : 0;
    }
    return times;
  }

  /** In the order in which they first happened, and then the calls that built no object. */
  Map<Outcome, Long> outcomes() {
    Map<Outcome, Long> all = new LinkedHashMap<>(outcomes);
    long unbuilt = runs - times(Outcome.Action.BUILT);
    if (unbuilt > 0 && (site.kind() == Site.Kind.REST || site.kind() == Site.Kind.ARGUMENTS)) {
      all.put(NEVER_BUILT, unbuilt);
    }
    return all;
  }
}
