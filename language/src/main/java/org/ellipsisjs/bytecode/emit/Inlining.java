package org.ellipsisjs.bytecode.emit;

import java.util.Arrays;
import org.ellipsisjs.bytecode.CallProfile;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.bytecode.Program;
import org.ellipsisjs.bytecode.WarmFunction;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.runtime.builtin.BuiltinCode;

/** Which code is worth its room in a method. */
final class Inlining {
  /*
   * The most instructions that have run, in a function that is inlined. Each copy is more work for
   * HotSpot, whose compilers decide how soon a program is fast, so they are made sparingly.
   */
  static final int TINY = 12;

  /** In a short loop, or as what a wrapper forwards to. */
  static final int SMALL = 50;

  /** With a list that then needs no array, or a closure that is made here. */
  static final int WORTHWHILE = 150;

  private static final int DEEPEST_LOOK = 3;

  private Inlining() {}

  static int sizeOf(Program program) {
    int size = 0;
    for (Op op : program.ops) {
      size += op.ran && op.kind != Op.Kind.MOVE && op.kind != Op.Kind.JUMP ? 1 : 0;
    }
    return size;
  }

  /** Whether these instructions are likely to need an activation, which a loop then makes once. */
  static boolean callsOut(Program program, int first, int last) {
    return callsOut(program, first, last, 0);
  }

  private static boolean callsOut(Program program, int first, int last, int depth) {
    for (int pc = first; pc <= last; pc++) {
      Op op = program.ops[pc];
      if (op.ran
          && op.kind == Op.Kind.STEP
          && (op.form == Form.OTHER
              || op.form == Form.OTHER_PACKED
              || (op.calls != null && callsOut(op.calls, depth)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean callsOut(CallProfile profile, int depth) {
    if (profile.sawOthers() || profile.overflowed() || depth == DEEPEST_LOOK) {
      return true;
    }
    for (CallProfile.Target target : profile.targets()) {
      Program callee =
          target.ladder != null ? WarmFunction.programOf(target.ladder) : target.program;
      if (callee == null
          ? !(target.code instanceof BuiltinCode code && Builtins.mayHaveShortcut(code))
          : sizeOf(callee) > SMALL || callsOut(callee, 0, callee.ops.length - 1, depth + 1)) {
        return true;
      }
    }
    return false;
  }

  /** How often the instruction at this rank has run, among those that have. */
  static long runsAtPercentile(Program program, int percent) {
    long[] runs = new long[program.ops.length];
    int count = 0;
    for (Op op : program.ops) {
      if (op.ran) {
        runs[count++] = op.runs;
      }
    }
    Arrays.sort(runs, 0, count);
    // What the function starts with leads to all the rest, however often its loops have run.
    return Math.max(1, Math.min(runs[count * percent / 100], program.ops[0].runs / 2));
  }
}
