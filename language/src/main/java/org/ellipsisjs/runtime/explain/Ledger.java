package org.ellipsisjs.runtime.explain;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.jspecify.annotations.Nullable;

/** The records of one context. It exists only under the option {@code ellipsis.explain}. */
public final class Ledger {
  private final Map<Site, Tally> tallies = new LinkedHashMap<>();
  private final Map<Protector, Patch> patches = new EnumMap<>(Protector.class);
  private final List<Patch> unlocated = new ArrayList<>();
  private @Nullable Outcome iteration;

  private Ledger() {}

  public static Ledger of(Agent agent) {
    return agent.state(Ledger.class, Ledger::new);
  }

  public Tally tally(Site site) {
    return tallies.computeIfAbsent(site, Tally::new);
  }

  /** The program has made the change that breaks a protector. A null key is the prototype. */
  @TruffleBoundary
  public void patched(Protector protector, Intrinsic owner, @Nullable Object key) {
    Patch patch = new Patch(owner, key);
    patches.put(protector, patch);
    unlocated.add(patch);
  }

  /** Gives its place, if that is known, to each patch made since the last call. */
  public void locatePatches(@Nullable Source source, int position) {
    if (!unlocated.isEmpty()) {
      unlocated.forEach(patch -> patch.locate(source, position));
      unlocated.clear();
    }
  }

  /** What broke the protector, as told to a reader of this source; null if nothing has. */
  public @Nullable Outcome patchOf(Protector protector, Source reader) {
    Patch patch = patches.get(protector);
    return patch == null ? null : Outcome.built(patch.describe(reader));
  }

  /** A spread has just drained an iterator. No JavaScript runs before it takes the note. */
  public void noteIteration(Outcome outcome) {
    iteration = outcome;
  }

  public @Nullable Outcome takeIteration() {
    Outcome outcome = iteration;
    iteration = null;
    return outcome;
  }

  /** By file, in the order in which the files first ran a site, and then by position. */
  List<Tally> sorted() {
    Map<Source, Integer> order = new HashMap<>();
    tallies.keySet().forEach(site -> order.putIfAbsent(site.source(), order.size()));
    List<Tally> all = new ArrayList<>(tallies.values());
    all.sort(
        Comparator.<Tally>comparingInt(tally -> order.getOrDefault(tally.site.source(), 0))
            .thenComparingInt(tally -> tally.site.start()));
    return all;
  }
}
