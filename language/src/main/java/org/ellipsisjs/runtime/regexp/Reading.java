package org.ellipsisjs.runtime.regexp;

/** The ways to turn a pattern into a program. The first is the cheapest, and suits most inputs. */
enum Reading {
  PLAIN,
  /** Gets the sets that need Unicode's cases from TRegex; see {@link UnicodeTables}. */
  WITH_TABLES,
  /** Spells out the code points of the u flag as code units; see {@link SurrogatePairs}. */
  WITH_PAIRS
}
