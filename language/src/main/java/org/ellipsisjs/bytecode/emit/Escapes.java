package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ellipsisjs.bytecode.Escape;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.bytecode.Unit;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The code that hands the registers back to the interpreter. It is written after the body, and
 * checkpoints that keep the same locals share the code for them.
 */
final class Escapes {
  private static final int BYTES_FOR_A_POINT = 10;
  private static final int BYTES_FOR_A_LOCAL = 8;

  /** One way out. */
  static final class Checkpoint {
    final Label label = new Label();
    final BitSet locals;
    final Escape.Point point;
    final int number;
    final Link last;

    /** The way in for an exception that is on the stack. */
    @Nullable Label handler;

    private Checkpoint(BitSet locals, Escape.Point point, int number, Link last) {
      this.locals = locals;
      this.point = point;
      this.number = number;
      this.last = last;
    }
  }

  /** Adds one local, and goes on to those below it. */
  private static final class Link {
    final Label label = new Label();
    final Map<Integer, Link> above = new HashMap<>(2);
    final @Nullable Link below;
    final int local;
    final Value.Rep rep;
    boolean written;

    Link(@Nullable Link below, int local, Value.Rep rep) {
      this.below = below;
      this.local = local;
      this.rep = rep;
    }
  }

  private final Unit unit;
  private final Link end = new Link(null, Value.NOWHERE, Value.Rep.OBJECT);
  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private int size;

  Escapes(Unit unit) {
    this.unit = unit;
    unit.points.clear();
  }

  /** About how many bytes {@link #write} will take. */
  int size() {
    return size;
  }

  /** A way out to before this instruction. */
  Checkpoint create(CallScope innermost, int pc, State state, boolean failure) {
    List<CallScope> scopes = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    int place = pc;
    for (CallScope scope = innermost; scope != null; place = scope.callPc, scope = scope.parent) {
      scopes.add(0, scope);
      places.add(0, place);
    }
    TreeMap<Integer, Value.Rep> sources = new TreeMap<>();
    List<int[]> wanted = new ArrayList<>();
    for (int i = 0; i < scopes.size(); i++) {
      int[] registers = toRestore(scopes.get(i), places.get(i), state, i < scopes.size() - 1);
      wanted.add(registers);
      for (int register : registers) {
        addSources(state.get(scopes.get(i).base + register), sources);
      }
    }
    BitSet locals = new BitSet();
    Map<Integer, Integer> positions = new HashMap<>();
    Link last = end;
    for (Map.Entry<Integer, Value.Rep> source : sources.entrySet()) {
      locals.set(source.getKey(), source.getKey() + source.getValue().size());
      positions.put(source.getKey(), positions.size());
      last = linkAbove(last, source.getKey(), source.getValue());
    }
    List<Escape.Level> levels = new ArrayList<>();
    for (int i = 0; i < scopes.size(); i++) {
      List<Escape.Recipe> recipes = new ArrayList<>();
      for (int register : wanted.get(i)) {
        recipes.add(recipe(state.get(scopes.get(i).base + register), positions));
      }
      levels.add(
          new Escape.Level(
              scopes.get(i).program,
              places.get(i),
              wanted.get(i),
              recipes.toArray(new Escape.Recipe[0])));
    }
    Escape.Point point = new Escape.Point(levels, sources.size(), failure);
    Checkpoint checkpoint = new Checkpoint(locals, point, unit.points.size(), last);
    unit.points.add(point);
    checkpoints.add(checkpoint);
    size += BYTES_FOR_A_POINT;
    return checkpoint;
  }

  private static int[] toRestore(CallScope scope, int pc, State state, boolean inCall) {
    BitSet live = scope.liveness.at(pc);
    Op op = scope.program.ops[pc];
    int[] registers = new int[live.cardinality()];
    int count = 0;
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      boolean needed = !inCall || op.handler != null || scope.liveness.at(pc + 1).get(register);
      if (needed && state.get(scope.base + register).home != scope.base + register) {
        registers[count++] = register;
      }
    }
    return Arrays.copyOf(registers, count);
  }

  /** A box is preferred, since it needs no allocation. */
  private static int sourceOf(Value value) {
    return value.box != Value.NOWHERE ? value.box : value.local;
  }

  private static void addSources(Value value, Map<Integer, Value.Rep> sources) {
    if (value.elements != null) {
      for (Value element : value.elements) {
        addSources(element, sources);
      }
    } else if (!value.isConstant()) {
      sources.put(sourceOf(value), value.box != Value.NOWHERE ? Value.Rep.OBJECT : value.rep);
    }
  }

  private static Escape.Recipe recipe(Value value, Map<Integer, Integer> positions) {
    if (value.elements == null) {
      return value.isConstant()
          ? new Escape.Fixed(value.constant)
          : new Escape.Added(Objects.requireNonNull(positions.get(sourceOf(value))));
    }
    List<Escape.Recipe> elements = new ArrayList<>();
    for (Value element : value.elements) {
      elements.add(recipe(element, positions));
    }
    return new Escape.Listed(elements);
  }

  private Link linkAbove(Link below, int local, Value.Rep rep) {
    int key = local << 2 | rep.ordinal();
    Link link = below.above.get(key);
    if (link == null) {
      link = new Link(below, local, rep);
      below.above.put(key, link);
      size += BYTES_FOR_A_LOCAL;
    }
    return link;
  }

  /** The ending gets the {@link Escape} on the stack. */
  void write(Assembler out, Runnable ending) {
    for (Checkpoint checkpoint : checkpoints) {
      if (checkpoint.handler != null) {
        out.bind(checkpoint.handler);
        out.op(Opcodes.POP);
      }
      out.bind(checkpoint.label);
      out.constant(unit, Unit.class);
      out.integer(checkpoint.number);
      out.invoke(Unit.class, "open", 2);
      writeFrom(checkpoint.last, out, ending);
    }
  }

  private static void writeFrom(Link first, Assembler out, Runnable ending) {
    Link link = first;
    while (!link.written) {
      link.written = true;
      out.bind(link.label);
      Link below = link.below;
      if (below == null) {
        ending.run();
        return;
      }
      out.local(link.rep.load, link.local);
      String adder =
          switch (link.rep) {
            case INT -> "addInt";
            case DOUBLE -> "addDouble";
            case BOOLEAN -> "addBoolean";
            case OBJECT -> "add";
          };
      out.invoke(Escape.class, adder, 2);
      link = below;
    }
    out.jump(Opcodes.GOTO, link.label);
  }
}
