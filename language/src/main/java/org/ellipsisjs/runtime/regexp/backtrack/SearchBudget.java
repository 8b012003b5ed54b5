package org.ellipsisjs.runtime.regexp.backtrack;

import java.util.Arrays;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a search linear in time and small in space. A matcher counts a step for each failure, each
 * turn of a loop and each unit of a run, and comes here after each slice of steps.
 */
public final class SearchBudget {
  public static final int SLICE = 1 << 16;

  private static final int FREE_STEPS = 4 * SLICE;
  private static final int STEPS_FOR_A_UNIT = 200;
  private static final int LARGEST_STACK = 1 << 21;

  /** Ends a search that another way of matching should do. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  private long steps;
  private int reach;

  private SearchBudget() {}

  /**
   * Pays for a slice, and lets limits and interrupts act.
   *
   * @param budget what the last call gave, or null for the first of a search
   * @param left what is left of the slice, which is negative
   * @param distance from the start of the search to the position
   */
  public static SearchBudget spend(@Nullable SearchBudget budget, int left, int distance) {
    SearchBudget spent = budget == null ? new SearchBudget() : budget;
    spent.steps += (long) SLICE - left;
    spent.reach = Math.max(spent.reach, Math.abs(distance));
    Safepoint.poll(null);
    if (spent.steps > FREE_STEPS + (long) STEPS_FOR_A_UNIT * spent.reach) {
      throw new Exceeded();
    }
    return spent;
  }

  /** The stack or a copy of it, with at least this length. */
  public static int[] withRoom(int[] stack, int needed) {
    return needed <= stack.length ? stack : grow(stack, needed);
  }

  private static int[] grow(int[] stack, int needed) {
    if (needed > LARGEST_STACK) {
      throw new Exceeded();
    }
    return Arrays.copyOf(stack, Math.max(2 * needed, 64));
  }
}
