package org.ellipsisjs.stack;

/**
 * Ends a recursion while there is still room for any built-in to run for the first time. A class
 * whose initialiser overflows the stack stays broken for every script until the JVM ends, so no
 * script may get near the end of it.
 *
 * <p>A check finds {@link #RESERVE_BYTES} and {@link #STRIDE_BYTES}. Whatever recurses has to check
 * again before it has used the second. A check that fails throws a {@code StackOverflowError}, as
 * the real end of the stack would.
 */
public final class Headroom {
  static final int RESERVE_BYTES = 56 << 10;
  static final int STRIDE_BYTES = 32 << 10;

  /** Each may take a kilobyte. */
  private static final int STEPS_IN_A_STRIDE = 32;

  /** The frames of {@link #descend} that take as much as one level of nodes does. */
  private static final int FRAMES_FOR_A_LEVEL = 4;

  private int stepsLeft;

  /**
   * For a recursion that does not know its depth. It checks at its first step, and then at times.
   */
  public void step() {
    if (--stepsLeft < 0) {
      require();
      stepsLeft = STEPS_IN_A_STRIDE;
    }
  }

  public static void require() {
    Probe.run();
  }

  /** For a recursion that knows its depth, and whose start has been checked. */
  public static void requireAt(int depth) {
    if (depth % STEPS_IN_A_STRIDE == STEPS_IN_A_STRIDE - 1) {
      require();
    }
  }

  /** For before a recursion that cannot check on its way down. */
  public static void requireBelow(int levels) {
    long unused = descend(levels * FRAMES_FOR_A_LEVEL, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  /** For work that can as well be done later. */
  public static boolean isAmple() {
    try {
      require();
      return true;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }

  /** The values outlive the call, so they take room however it is compiled. */
  private static long descend(
      int left, long a, long b, long c, long d, long e, long f, long g, long h) {
    if (left == 0) {
      require();
      return 1;
    }
    return (((((((descend(left - 1, b, c, d, e, f, g, h, a) ^ a) + b) ^ c) + d) ^ e) + f) ^ g) + h;
  }
}
