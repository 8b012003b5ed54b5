package org.ellipsisjs;

import java.time.Duration;
import org.ellipsisjs.embed.Counters;

/** What a {@link Script} had done when it was asked, in all its versions together. */
public final class ScriptStatistics {
  private final Counters.Totals totals;

  ScriptStatistics(Counters.Totals totals) {
    this.totals = totals;
  }

  /** The calls that have ended, well or not. */
  public long calls() {
    return totals.calls();
  }

  /** Those of the calls that threw. */
  public long failures() {
    return totals.failures();
  }

  /**
   * The wall time of the calls, without their wait for a free context. A run of calls that take
   * less than two microseconds each is sampled, since to time them would slow them.
   */
  public Duration time() {
    return Duration.ofNanos(totals.nanoseconds());
  }

  /** The contexts that are open now. */
  public long contexts() {
    return totals.contexts();
  }

  /** How often the script's top level has run to its end. */
  public long contextsCreated() {
    return totals.contextsCreated();
  }

  /** How often a function or a loop has been given to the {@link Jit}. */
  public long compilations() {
    return totals.compilations();
  }

  /** The reloads that succeeded. */
  public long reloads() {
    return totals.reloads();
  }

  @Override
  public String toString() {
    return "calls=%d, failures=%d, time=%s, contexts=%d, contextsCreated=%d, compilations=%d, reloads=%d"
        .formatted(
            calls(), failures(), time(), contexts(), contextsCreated(), compilations(), reloads());
  }
}
