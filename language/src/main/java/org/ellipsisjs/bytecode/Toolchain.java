package org.ellipsisjs.bytecode;

import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.runtime.call.Tiers;
import org.ellipsisjs.runtime.realm.SharedState;

/** What the programs of one engine are built and compiled with. */
public record Toolchain(SharedState shared, Tiers tiers, Backend backend) {
  public boolean fastPaths() {
    return shared.fastPaths();
  }

  /** The calls that a site makes before it gets its own copy of a function. */
  int callsBeforeCopy() {
    return Math.max(1, Math.min(CacheLimits.CALLS_BEFORE_SPLIT, tiers.callsProfiled() / 2));
  }

  /** A fault of the compiler leaves the function interpreted, but fails a test. */
  static void report(Throwable fault) {
    if (Toolchain.class.desiredAssertionStatus()) {
      throw new AssertionError("The bytecode compiler failed", fault);
    }
  }
}
