package org.ellipsisjs.runtime.regexp.backtrack;

/**
 * What an {@link Instruction} does. The machine has a position, registers and a stack of frames.
 * Group n has the registers 2n and 2n + 1. To fail is to pop the top frame and do what it says;
 * with none left, the attempt at this start has failed.
 */
public enum PatternOperation {
  /** Consumes a unit of the set. */
  UNIT(0),
  /** Consumes a unit of the set backwards. */
  UNIT_BEFORE(0),
  /** Consumes the text. */
  TEXT(0),
  /** Consumes as many units of the set as it can, from the least to the most. */
  RUN(0),
  /** A run that gives units back on failure, and stops only where its follow set is next. */
  YIELDING_RUN(3),
  /** Consumes what the group with the register captured. */
  REFERENCE(0),
  REFERENCE_IN_ANY_CASE(0),

  AT_START(0),
  AT_END(0),
  AT_LINE_START(0),
  AT_LINE_END(0),
  AT_WORD_BOUNDARY(0),
  NOT_AT_WORD_BOUNDARY(0),
  NOT_INSIDE_PAIR(0),

  /** On failure, goes on at the target from this position. */
  FORK(2),
  JUMP(0),
  /** The only jump backwards. It spends a step, and makes room on the stack. */
  LOOP(0),
  /** Jumps unless something in the set is next. */
  UNLESS_NEXT(0),
  /** Jumps if the register is below the least. */
  IF_BELOW(0),
  /** Jumps if the register has reached the most. */
  IF_REACHED(0),
  /** Fails if the register holds the position. */
  REQUIRE_PROGRESS(0),

  /** On failure, gives the register its present value again, and fails further. */
  SAVE(2),
  /** Sets the register to the least. */
  STORE(0),
  INCREMENT(0),
  STORE_POSITION(0),
  LOAD_POSITION(0),
  /** Keeps the height of the stack in the register. */
  MARK(0),
  /** Drops the frames above a mark. */
  CUT(0),

  FAIL(0),
  SUCCEED(0);

  /** The ints that it pushes. The topmost tells which instruction did. */
  final int frameSize;

  PatternOperation(int frameSize) {
    this.frameSize = frameSize;
  }
}
