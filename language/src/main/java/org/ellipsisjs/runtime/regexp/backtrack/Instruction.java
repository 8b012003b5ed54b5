package org.ellipsisjs.runtime.regexp.backtrack;

/** One step of a {@link PatternProgram}. Its {@link PatternOperation} says which operands count. */
public final class Instruction {
  static final int NO_TARGET = -1;

  // Only the lowering writes these, before it makes the program.
  PatternOperation operation;
  UnitSet set = UnitSet.NONE;
  UnitSet follow = UnitSet.ANYTHING;
  String text = "";
  int register;
  int least;
  int most;
  int target = NO_TARGET;

  Instruction(PatternOperation operation) {
    this.operation = operation;
  }

  public PatternOperation operation() {
    return operation;
  }

  public UnitSet set() {
    return set;
  }

  public UnitSet follow() {
    return follow;
  }

  public String text() {
    return text;
  }

  public int register() {
    return register;
  }

  public int least() {
    return least;
  }

  public int most() {
    return most;
  }

  /** The index of an instruction. */
  public int target() {
    return target;
  }
}
