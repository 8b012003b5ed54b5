package org.ellipsisjs.bytecode;

import java.util.ArrayList;
import java.util.List;

/** One compilation of a program, and the ways out of it. */
public final class Unit {
  /** As a start: the function's entry. */
  public static final int ENTRY = -1;

  /**
   * A function that is too long for a method is cut anew when a part that was left out is this hot.
   */
  private static final int HITS_TO_RECUT = 2_000;

  public final Program program;
  public final int start;

  /** Whether it may leave out what has not run, and escape when a guess fails. */
  public final boolean speculates;

  public final List<Escape.Point> points = new ArrayList<>();
  private final int failuresAllowed;
  private int failuresLeft;

  Unit(Program program, int start, boolean speculates, int failuresAllowed) {
    this.program = program;
    this.start = start;
    this.speculates = speculates;
    this.failuresAllowed = failuresAllowed;
    this.failuresLeft = failuresAllowed;
  }

  /** Compiled code calls this, and then adds its values. */
  public Escape open(int number) {
    Escape.Point point = points.get(number);
    if (point.isFailure()) {
      point.hits++;
      if (failuresLeft >= 0 && --failuresLeft < 0) {
        discard();
      }
    } else if (start == ENTRY && ++point.hits == HITS_TO_RECUT) {
      program.promotion.recut();
    }
    return new Escape(point);
  }

  void forgive() {
    failuresLeft += failuresLeft >= 0 && failuresLeft < failuresAllowed ? 1 : 0;
  }

  private void discard() {
    int total = 0;
    for (Escape.Point point : points) {
      total += point.isFailure() ? point.hits : 0;
    }
    for (Escape.Point point : points) {
      if (point.isFailure() && point.hits > 0 && point.hits >= total / 16) {
        point.blame();
      }
    }
    program.promotion.discard(start);
  }
}
