package org.ellipsisjs.spark.internal;

/** The choices of how values convert and how calls are planned. */
public enum Option {
  LONGS_AS_BIG_INTS,
  DECIMALS_AS_STRINGS,
  TEMPORAL,
  KEEP_ERRORS,
  NONDETERMINISTIC
}
