package org.ellipsisjs.bytecode;

/** Keeps the compiler from the end of the stack, where a class that is cut short stays broken. */
final class Headroom {
  /** Each of these frames takes at least eighty bytes. */
  private static final int FRAMES = 600;

  private Headroom() {}

  static boolean isAmple() {
    try {
      return descend(FRAMES, 1, 2, 3, 4, 5, 6, 7, 8) != 0;
    } catch (StackOverflowError overflow) {
      return false;
    }
  }

  /** The values outlive the call, so they take room however it is compiled. */
  private static long descend(
      int left, long a, long b, long c, long d, long e, long f, long g, long h) {
    return left == 0
        ? 1
        : (((((((descend(left - 1, b, c, d, e, f, g, h, a) ^ a) + b) ^ c) + d) ^ e) + f) ^ g) + h
            | 1;
  }
}
