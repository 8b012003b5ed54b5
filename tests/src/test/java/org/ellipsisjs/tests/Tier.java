package org.ellipsisjs.tests;

import org.graalvm.polyglot.Context;

/** The ways to run a program that must all give the same result. */
enum Tier {
  NODES(-1, 0),
  COMPILED_AT_ONCE(0, 0),
  COMPILED_EARLY(2, 0),
  COMPILED_WARM(40, 0),
  ESCAPING_AT_ONCE(0, 5),
  ESCAPING_EARLY(2, 11);

  private final int threshold;
  private final int escapeSeed;

  Tier(int threshold, int escapeSeed) {
    this.threshold = threshold;
    this.escapeSeed = escapeSeed;
  }

  Context.Builder builder() {
    return Embedded.builder()
        .option("ellipsis.compile-threshold", String.valueOf(threshold))
        .option("ellipsis.forced-escapes", String.valueOf(escapeSeed));
  }
}
