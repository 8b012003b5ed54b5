package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.number.Numbers;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes values and jumps, and keeps the {@link State} of the path that is being written. */
class Writer {
  private static final int USUAL_STACK = 16;

  final Assembler out;
  final Locals locals;
  int maxStack = USUAL_STACK;

  /** Null where no path leads. */
  private @Nullable State state;

  /** A jump that has not been written, since its target may come next. */
  private Join.@Nullable Edge unwritten;

  Writer(Assembler out, Locals locals) {
    this.out = out;
    this.locals = locals;
  }

  final boolean isReachable() {
    return state != null;
  }

  final State state() {
    return Objects.requireNonNull(state);
  }

  /** Starts a path that only a jump to the label leads to. */
  final void resume(Label label, State from) {
    flush();
    out.bind(label);
    state = from;
    locals.keep(from);
  }

  final void endPath() {
    state = null;
  }

  final void flush() {
    if (unwritten != null) {
      out.jump(Opcodes.GOTO, unwritten.label());
      unwritten = null;
    }
  }

  /** Ends the path, if there is one, with a jump. */
  final void jump(Join join) {
    if (state != null) {
      unwritten = join.add(state, Value.NOWHERE);
      state = null;
    }
  }

  /** Goes on where the paths meet, which the current one is among. */
  final void bind(Join join) {
    jump(join);
    if (join.edges.isEmpty()) {
      return;
    }
    Join.Edge falling = null;
    for (Join.Edge edge : join.edges) {
      falling = edge == unwritten ? edge : falling;
    }
    unwritten = falling == null ? unwritten : null;
    flush();
    State merged = join.merge(locals);
    Label meeting = new Label();
    List<Join.Edge> direct = new ArrayList<>();
    boolean open = falling != null;
    if (falling != null) {
      convert(falling.state(), merged);
    }
    for (Join.Edge edge : join.edges) {
      if (edge == falling) {
        continue;
      }
      if (edge.exceptionLocal() == Value.NOWHERE && moves(edge.state(), merged).isEmpty()) {
        direct.add(edge);
        continue;
      }
      if (open) {
        out.jump(Opcodes.GOTO, meeting);
      }
      out.bind(edge.label());
      if (edge.exceptionLocal() != Value.NOWHERE) {
        out.local(Opcodes.ASTORE, edge.exceptionLocal());
      }
      convert(edge.state(), merged);
      open = true;
    }
    for (Join.Edge edge : direct) {
      out.bind(edge.label());
    }
    resume(meeting, merged);
  }

  private record Move(Value source, Value.Rep rep, int local) {}

  private static List<Move> moves(State from, State to) {
    List<Move> moves = new ArrayList<>(0);
    BitSet filled = new BitSet();
    for (int i = 0; i < to.registers.length; i++) {
      Value target = to.registers[i];
      if (target == null || target.local == Value.NOWHERE) {
        continue;
      }
      Value source = from.get(i);
      boolean inPlace =
          target.rep == Value.Rep.OBJECT
              ? source.objectLocal() == target.local
              : source.rep == target.rep && source.local == target.local;
      if (!inPlace && !filled.get(target.local)) {
        filled.set(target.local);
        moves.add(new Move(source, target.rep, target.local));
      }
      if (target.box != Value.NOWHERE
          && source.objectLocal() != target.box
          && !filled.get(target.box)) {
        filled.set(target.box);
        moves.add(new Move(source, Value.Rep.OBJECT, target.box));
      }
    }
    return moves;
  }

  /** Puts each value where the other state has it. They go through the stack, all at once. */
  final void convert(State from, State to) {
    List<Move> moves = moves(from, to);
    maxStack = Math.max(maxStack, USUAL_STACK + 2 * moves.size());
    for (Move move : moves) {
      push(move.source, move.rep);
    }
    for (int i = moves.size() - 1; i >= 0; i--) {
      out.local(moves.get(i).rep.store, moves.get(i).local);
    }
  }

  /** The representation is the value's own or a wider one. */
  final void push(Value value, Value.Rep rep) {
    if (rep == Value.Rep.OBJECT) {
      pushObject(value);
    } else if (!value.isConstant()) {
      out.local(value.rep.load, value.local);
      if (rep == Value.Rep.DOUBLE && value.rep != rep) {
        out.op(Opcodes.I2D);
      }
    } else if (value.constant instanceof Boolean truth) {
      out.integer(truth ? 1 : 0);
    } else if (rep == Value.Rep.DOUBLE) {
      out.code.visitLdcInsn(Numbers.doubleValue(Objects.requireNonNull(value.constant)));
    } else {
      out.integer((Integer) Objects.requireNonNull(value.constant));
    }
  }

  private void pushObject(Value value) {
    if (value.elements != null) {
      pushArray(value.elements);
      out.invoke(Slice.class, "of", 1);
    } else if (value.isConstant()) {
      out.constant(value.constant, Object.class);
    } else if (value.objectLocal() != Value.NOWHERE) {
      out.local(Opcodes.ALOAD, value.objectLocal());
    } else {
      out.local(value.rep.load, value.local);
      switch (value.rep) {
        case INT -> out.invokeStatic(Integer.class, "valueOf", "(I)Ljava/lang/Integer;");
        case BOOLEAN -> out.invokeStatic(Boolean.class, "valueOf", "(Z)Ljava/lang/Boolean;");
        default -> out.invokeStatic(Numbers.class, "of", "(D)Ljava/lang/Object;");
      }
    }
  }

  final void pushArray(List<Value> values) {
    out.newArray(Object.class, values.size());
    for (int i = 0; i < values.size(); i++) {
      out.op(Opcodes.DUP);
      out.integer(i);
      pushObject(values.get(i));
      out.op(Opcodes.AASTORE);
    }
  }

  /** Pushes a {@link Value}, or else a Java constant, as this type. */
  final void push(@Nullable Object operand, Class<?> type) {
    if (type.isPrimitive()) {
      push(operand instanceof Value value ? value : Value.of(operand), repOf(type));
    } else if (!(operand instanceof Value value)) {
      out.constant(operand, type);
    } else {
      pushObject(value);
      if (type != Object.class
          && (value.verified == null || !type.isAssignableFrom(value.verified))) {
        out.type(Opcodes.CHECKCAST, type);
      }
    }
  }

  private static Value.Rep repOf(Class<?> type) {
    if (type == int.class || type == boolean.class) {
      return type == int.class ? Value.Rep.INT : Value.Rep.BOOLEAN;
    }
    return type == double.class ? Value.Rep.DOUBLE : Value.Rep.OBJECT;
  }

  /** Takes the top of the stack, which is of this type and not null, unless that is Object. */
  final Value pop(Class<?> type) {
    Value.Rep rep = repOf(type);
    Value value = new Value(rep, locals.take(rep, Value.NOWHERE));
    value.type = rep == Value.Rep.OBJECT && type != Object.class ? type : null;
    value.verified = value.type;
    out.local(rep.store, value.local);
    return value;
  }

  /** Calls a public method and leaves its result on the stack. Gives the type of that. */
  Class<?> invoke(Class<?> owner, String name, @Nullable Object... operands) {
    Assembler.Member method = Assembler.method(owner, name, operands.length);
    for (int i = 0; i < operands.length; i++) {
      push(operands[i], method.parameters().get(i));
    }
    out.invoke(method);
    return method.result();
  }

  final Value call(Class<?> owner, String name, @Nullable Object... operands) {
    return pop(invoke(owner, name, operands));
  }

  /** Pushes a field of the object. */
  final void pushField(Value object, Class<?> owner, String name, Class<?> type) {
    push(object, owner);
    out.get(owner, name, type);
  }

  /** The jump that is taken exactly when this one is not. */
  static int opposite(int jump) {
    return jump >= Opcodes.IFNULL ? jump ^ 1 : ((jump + 1) ^ 1) - 1;
  }
}
