package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.jspecify.annotations.Nullable;

/** A function, or one call site's copy of a built-in, as instructions on registers. */
public final class Program {
  public static final int CALLEE = 0;
  public static final int RECEIVER = 1;
  public static final int NEW_TARGET = 2;
  public static final int FRAME = 3;
  static final int INSTANCE = 4;
  static final int FIRST_FREE = 5;

  public final Op[] ops;
  public final Promotion promotion;

  /** Null for a built-in, which has no activation of its own. */
  public final @Nullable FunctionRoot root;

  /** Whether it reads {@link #FRAME}. */
  public final boolean usesFrame;

  public final boolean hasHandlers;

  /** The register of each argument and of each frame slot, or {@link Op#NONE}. */
  public final int[] arguments;

  final int[] slots;
  final IdentityHashMap<Node, Op.Place> loops;
  private final @Nullable Object[] constants;
  private final @Nullable Object[] initial;
  private volatile @Nullable Liveness liveness;

  Program(ProgramBuilder built, Toolchain tools) {
    this.ops = built.ops.toArray(new Op[0]);
    this.root = built.root;
    this.usesFrame = built.registers.usesFrame;
    this.hasHandlers = built.hasHandlers;
    this.arguments = built.registers.arguments;
    this.slots = built.registers.slots;
    this.loops = built.loops;
    this.constants = built.registers.constants.toArray();
    this.initial = built.registers.initial.toArray();
    this.promotion = new Promotion(this, tools);
  }

  public int registerCount() {
    return initial.length;
  }

  public @Nullable Object initial(int register) {
    return initial[register];
  }

  public @Nullable Object constant(int register) {
    return constants[~register];
  }

  public Liveness liveness() {
    Liveness known = liveness;
    if (known == null) {
      known = new Liveness(ops);
      liveness = known;
    }
    return known;
  }

  @Nullable Object[] newRegisters() {
    return initial.clone();
  }

  /** The registers at the start of a call. */
  @Nullable Object[] registersFor(Object[] call) {
    @Nullable Object[] registers = newRegisters();
    registers[CALLEE] = FrameLayout.callee(call);
    registers[RECEIVER] = FrameLayout.receiver(call);
    registers[NEW_TARGET] = FrameLayout.newTarget(call);
    registers[FRAME] = call;
    for (int i = Math.min(arguments.length, FrameLayout.count(call)) - 1; i >= 0; i--) {
      if (arguments[i] != Op.NONE) {
        registers[arguments[i]] = call[FrameLayout.FIRST_ARGUMENT + i];
      }
    }
    return registers;
  }

  /** The registers for a call that nodes have begun. */
  @Nullable Object[] registersFor(MaterializedFrame frame) {
    @Nullable Object[] registers = registersFor(frame.getArguments());
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] != Op.NONE && frame.getTag(slot) != FrameSlotKind.Illegal.tag) {
        registers[slots[slot]] = frame.getValue(slot);
      }
    }
    return registers;
  }

  /** Whether {@link #registersFor} a frame has all that the rest of the program needs. */
  boolean canStartAt(int pc) {
    BitSet missing = (BitSet) liveness().at(pc).clone();
    missing.clear(0, FIRST_FREE);
    for (int register : Lowering.join(arguments, slots)) {
      if (register != Op.NONE) {
        missing.clear(register);
      }
    }
    return missing.isEmpty();
  }
}
