package org.ellipsisjs.bytecode.emit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes moves, jumps, loops and returns. */
final class Flow {
  /** After so many failures a loop keeps its variables boxed. */
  private static final int MOST_FAILURES = 5;

  private final Compilation c;

  Flow(Compilation compilation) {
    this.c = compilation;
  }

  void write(Op op) {
    switch (op.kind) {
      case MOVE -> c.give(c.in(0));
      case JUMP -> jump(op.targets[0].pc);
      case LOOP -> enterLoop(op);
      case SWITCH -> select(op);
      case RETURN -> finish(c.in(0));
      default -> throw new IllegalArgumentException(op.kind.name());
    }
  }

  private void jump(int target) {
    CallScope scope = c.scope();
    if (target > c.pc()) {
      c.state().prune(scope, target);
      c.jump(scope.joinAt(target));
      return;
    }
    CallScope.Head head = scope.heads.get(target);
    if (head == null) {
      c.transfer(target);
    } else {
      c.invoke(Support.class, "poll", c.realm());
      c.out.jump(Opcodes.IFNE, c.escapes.create(scope, target, c.state(), false).label);
      repeat(head, scope.program.ops[target]);
    }
  }

  private Label edgeTo(int target) {
    State state = c.state().copy();
    state.prune(c.scope(), target);
    return c.scope().joinAt(target).add(state, Value.NOWHERE).label();
  }

  boolean test(int jumpIfTrue) {
    Op op = c.op();
    int jump = op.when ? jumpIfTrue : Writer.opposite(jumpIfTrue);
    // A loop that was compiled as it ran will end there, where no profile can see it.
    op.jumped |= c.isAfterLoop(op.targets[0].pc);
    if (!c.guesses() || op.jumped == op.fellThrough || c.isAfterLoop(op.targets[0].pc)) {
      testBothWays(jumpIfTrue);
    } else if (op.jumped) {
      c.out.jump(Writer.opposite(jump), c.miss());
      jump(op.targets[0].pc);
    } else {
      c.out.jump(jump, c.miss());
    }
    return true;
  }

  /** For a test that may have had effects, so that it cannot be done again. */
  void testBothWays(int jumpIfTrue) {
    Op op = c.op();
    c.out.jump(op.when ? jumpIfTrue : Writer.opposite(jumpIfTrue), edgeTo(op.targets[0].pc));
  }

  boolean decide(boolean result) {
    if (result == c.op().when) {
      jump(c.op().targets[0].pc);
    }
    return true;
  }

  private void select(Op op) {
    int[] labels = op.detail(int[].class);
    Value value = c.in(0);
    if (value.constant instanceof Integer known) {
      int found = Arrays.binarySearch(labels, known);
      jump(op.targets[found < 0 ? labels.length : found].pc);
      return;
    }
    if (value.rep == Value.Rep.INT || (c.guesses() && c.kinds(0) == Kinds.INT)) {
      c.push(c.guards.asInt(value, Kinds.INT), Value.Rep.INT);
    } else {
      int absent = Integer.MIN_VALUE;
      while (Arrays.binarySearch(labels, absent) >= 0) {
        absent++;
      }
      c.invoke(Support.class, "labelOf", value, absent);
    }
    Map<Integer, Label> edges = new HashMap<>();
    Label[] ways = new Label[op.targets.length];
    for (int i = 0; i < ways.length; i++) {
      int target = op.targets[i].pc;
      ways[i] =
          c.guesses() && !c.scope().program.ops[target].ran
              ? c.miss()
              : edges.computeIfAbsent(target, this::edgeTo);
    }
    Label otherwise = ways[labels.length];
    if (labels.length > 0 && (long) labels[labels.length - 1] - labels[0] < 2L * labels.length) {
      Label[] table = new Label[labels[labels.length - 1] - labels[0] + 1];
      Arrays.fill(table, otherwise);
      for (int i = 0; i < labels.length; i++) {
        table[labels[i] - labels[0]] = ways[i];
      }
      c.out.code.visitTableSwitchInsn(labels[0], labels[labels.length - 1], otherwise, table);
    } else {
      c.out.code.visitLookupSwitchInsn(otherwise, labels, Arrays.copyOf(ways, labels.length));
    }
    c.endPath();
  }

  private void finish(Value result) {
    CallScope scope = c.scope();
    CallScope caller = scope.parent;
    if (caller == null) {
      c.push(result, Value.Rep.OBJECT);
      c.out.op(Opcodes.ARETURN);
      c.endPath();
      return;
    }
    State state = c.state();
    state.narrowTo(caller);
    state.registers[caller.base + caller.program.ops[scope.callPc].out] = result;
    state.prune(caller, scope.callPc + 1);
    c.jump(scope.returns);
  }

  /** The profile says how each variable is held, so one pass over the loop is enough. */
  private void enterLoop(Op head) {
    CallScope scope = c.scope();
    Map<Integer, Value.Rep> reps = new HashMap<>();
    BitSet changed = head.detail(BitSet.class);
    for (int i = 0; i < head.in.length; i++) {
      Value value = c.state().registers[scope.base + head.in[i]];
      Value.Rep rep = head.failures < MOST_FAILURES ? repFor(head.seen[i]) : Value.Rep.OBJECT;
      if (value != null
          && (changed.get(head.in[i]) || (value.rep == Value.Rep.OBJECT && !value.isConstant()))) {
        rep =
            rep == Value.Rep.INT && value.rep == Value.Rep.DOUBLE && value.isConstant()
                ? Value.Rep.DOUBLE
                : rep;
        reps.put(head.in[i], rep);
        narrow(scope.base + head.in[i], rep, head);
      }
    }
    if (!scope.repeats(c.pc())) {
      c.calling.stayCancellable();
    }
    if (Inlining.callsOut(scope.program, c.pc() + 1, head.loopEnd)) {
      c.calling.activation(scope);
    }
    State before = c.state();
    State state = before.copy();
    state.checkpoint = null;
    state.published = null;
    state.forgetShapes(null);
    state.forgetLoads(true);
    c.locals.releaseAll();
    BitSet fresh = new BitSet();
    for (int i = 0; i < state.registers.length; i++) {
      Value value = state.registers[i];
      if (value != null
          && (value.elements != null || (i >= scope.base && changed.get(i - scope.base)))) {
        fresh.set(i);
      } else if (value != null) {
        c.locals.keep(value);
      }
    }
    for (int i = fresh.nextSetBit(0); i >= 0; i = fresh.nextSetBit(i + 1)) {
      Value.Rep rep = reps.getOrDefault(i - scope.base, Value.Rep.OBJECT);
      Value first = before.get(i);
      state.registers[i] =
          new Value(rep, c.locals.take(rep, first.rep == rep ? first.local : Value.NOWHERE));
    }
    c.convert(before, state);
    Label label = new Label();
    scope.heads.put(c.pc(), new CallScope.Head(label, state.copy()));
    c.resume(label, state);
  }

  private static Value.Rep repFor(int kinds) {
    if (kinds == Kinds.INT || kinds == Kinds.BOOLEAN) {
      return kinds == Kinds.INT ? Value.Rep.INT : Value.Rep.BOOLEAN;
    }
    return Kinds.only(kinds, Kinds.NUMBER) ? Value.Rep.DOUBLE : Value.Rep.OBJECT;
  }

  private void narrow(int register, Value.Rep rep, Op head) {
    Value value = c.state().get(register);
    if (rep.union(value.rep) != rep) {
      c.state().registers[register] = c.guards.as(rep, value, c.checkpoint(head).label);
    }
  }

  private void repeat(CallScope.Head head, Op loop) {
    State wanted = head.state();
    for (int i = 0; i < wanted.registers.length; i++) {
      Value target = wanted.registers[i];
      if (target != null && target.local != Value.NOWHERE) {
        narrow(i, target.rep, loop);
      }
    }
    c.convert(c.state(), wanted);
    c.leave(head.label());
  }
}
