package org.ellipsisjs.runtime.regexp.backtrack;

import java.util.List;

/** The instructions that try a pattern at one position, and the positions that are worth it. */
public final class PatternProgram {
  final Instruction[] code;
  private final Starts starts;
  private final int groupCount;
  private final int registerCount;
  private final int stackReserve;

  PatternProgram(List<Instruction> code, Starts starts, int groupCount, int registerCount) {
    this.code = code.toArray(new Instruction[0]);
    this.starts = starts;
    this.groupCount = groupCount;
    this.registerCount = registerCount;
    stackReserve = deepestForwardPath(this.code);
  }

  /** The count of groups includes the whole match. */
  public static PatternProgram of(
      Term pattern, int groupCount, boolean hasReferences, boolean sticky) {
    return new PatternLowering(groupCount, hasReferences)
        .lower(pattern, new Starts(pattern, hasReferences, sticky));
  }

  private static int deepestForwardPath(Instruction[] code) {
    int[] depths = new int[code.length + 1];
    int deepest = 0;
    for (int i = code.length - 1; i >= 0; i--) {
      Instruction instruction = code[i];
      int after =
          switch (instruction.operation) {
            case JUMP, LOOP, FAIL, SUCCEED -> 0;
            default -> depths[i + 1];
          };
      int atTarget = instruction.target > i ? depths[instruction.target] : 0;
      depths[i] = instruction.operation.frameSize + Math.max(after, atTarget);
      deepest = Math.max(deepest, depths[i]);
    }
    return deepest;
  }

  public int length() {
    return code.length;
  }

  public Instruction instruction(int index) {
    return code[index];
  }

  public Starts starts() {
    return starts;
  }

  public int groupCount() {
    return groupCount;
  }

  /** Each starts as -1, and a failed attempt leaves none that the next could misread. */
  public int registerCount() {
    return registerCount;
  }

  /** The most ints that are pushed between two jumps backwards, so only those check for room. */
  public int stackReserve() {
    return stackReserve;
  }
}
