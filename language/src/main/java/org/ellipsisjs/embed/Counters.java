package org.ellipsisjs.embed;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/** What a script has done, in all its versions. Calls are counted by each {@link Pool.Seat}. */
public final class Counters {
  /** The counts at one moment. */
  public record Totals(
      long calls,
      long failures,
      long nanoseconds,
      long contexts,
      long contextsCreated,
      long compilations,
      long reloads) {}

  /** Those of seats that are gone. */
  final LongAdder calls = new LongAdder();

  final LongAdder nanoseconds = new LongAdder();

  final AtomicLong failures = new AtomicLong();
  final AtomicLong contextsCreated = new AtomicLong();
  final AtomicLong compilations = new AtomicLong();
  final AtomicLong reloads = new AtomicLong();
}
