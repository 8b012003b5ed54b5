package org.ellipsisjs.bytecode;

import java.util.Arrays;
import java.util.BitSet;

/** Which registers may still be read, before each instruction. */
public final class Liveness {
  private final BitSet[] before;

  Liveness(Op[] ops) {
    before = new BitSet[ops.length];
    BitSet always = new BitSet();
    // An activation may have to be made at any point.
    always.set(0, Program.FRAME);
    Arrays.fill(before, always);
    boolean loops = false;
    for (Op op : ops) {
      loops |= op.kind == Op.Kind.LOOP;
    }
    boolean changed;
    do {
      changed = false;
      for (int pc = ops.length - 1; pc >= 0; pc--) {
        BitSet live = compute(ops[pc], pc, always);
        if (!live.equals(before[pc])) {
          before[pc] = live;
          changed |= ops[pc].kind == Op.Kind.LOOP;
        }
      }
    } while (changed && loops);
  }

  private BitSet compute(Op op, int pc, BitSet always) {
    BitSet live = (BitSet) (op.goesOn() ? before[pc + 1] : always).clone();
    for (Op.Place target : op.targets) {
      live.or(before[target.pc]);
    }
    if (op.out != Op.NONE) {
      live.clear(op.out);
    }
    Op.Handler handler = op.handler;
    if (handler != null) {
      live.or(before[handler.place().pc]);
      live.clear(handler.register());
    }
    for (int i = 0; op.kind != Op.Kind.LOOP && i < op.in.length; i++) {
      if (op.in[i] >= 0) {
        live.set(op.in[i]);
      }
    }
    return live;
  }

  /** The caller must not change it. */
  public BitSet at(int pc) {
    return before[pc];
  }
}
