package org.ellipsisjs.nodes;

/** How much a site specialises before it takes its general path. */
public final class CacheLimits {
  public static final int SHAPES = 6;

  /** How often a site replaces entries that have gone stale. */
  public static final int MISSES = 24;

  public static final int KEYS = 3;

  /** The keys of a site in a variadic function, whose copy merges the objects of one caller. */
  public static final int LISTED_KEYS = 10;

  public static final int CALLEES = 4;

  /** How many built-ins or bound functions deep a call site resolves its callee. */
  public static final int CALL_NESTING = 4;

  /** The longest list whose length is treated as a constant. */
  public static final int CONSTANT_COUNT = 16;

  /** Calls that a site makes before it gets its own copy of a variadic function. */
  public static final int CALLS_BEFORE_SPLIT = 12;

  /** The same for a function that calls one of its parameters. */
  public static final int CALLS_BEFORE_CALLBACK_SPLIT = 100;

  /** Copies of one function for single sites; later sites share. */
  public static final int SPLITS = 24;

  /** The longest variadic function, in characters, that is copied at all. */
  public static final int SPLIT_SOURCE_LENGTH = 2000;

  /** The same for a function that calls one of its parameters. */
  public static final int CALLBACK_SPLIT_SOURCE_LENGTH = 600;

  /** The longest function, in characters, that reads its parameters straight from its call. */
  public static final int SHORT_FUNCTION_LENGTH = 400;

  /** The shortest function, in characters, whose variables are watched for staying constant. */
  public static final int LIBRARY_SOURCE_LENGTH = 1000;

  private CacheLimits() {}
}
