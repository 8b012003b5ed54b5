package org.ellipsisjs.bytecode.emit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.bytecode.Backend;
import org.ellipsisjs.bytecode.Escape;
import org.ellipsisjs.bytecode.Kinds;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.bytecode.Program;
import org.ellipsisjs.bytecode.Region;
import org.ellipsisjs.bytecode.Unit;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the start and the end of each kind of method, round the {@link Compilation} of its body.
 */
public final class JvmBackend implements Backend {
  /** HotSpot compiles no longer method, and inlines nothing once it has this much. */
  private static final int MOST_BYTES = 8_000;

  static final int USUAL_BYTES = 7_000;
  static final int MOST_COLD_PERCENT = 60;

  /** What is tried in turn. The first leaves HotSpot room to inline the helpers. */
  private static final List<Compilation.Room> ROOMS =
      List.of(
          new Compilation.Room(3_000, USUAL_BYTES, 0),
          new Compilation.Room(1_000, USUAL_BYTES, 0),
          new Compilation.Room(0, USUAL_BYTES, 0),
          new Compilation.Room(0, USUAL_BYTES, MOST_COLD_PERCENT / 2),
          new Compilation.Room(0, USUAL_BYTES, MOST_COLD_PERCENT),
          new Compilation.Room(0, 4_000, 0),
          new Compilation.Room(0, 1_000, 0));

  /** The parameters of {@link Entry#call} up to the first argument, counting the receiver. */
  private static final int HEAD = 2 + FrameLayout.FIRST_ARGUMENT;

  @Override
  public Entry compileEntry(Unit unit) {
    return (Entry) compile(unit);
  }

  @Override
  public Region compileRegion(Unit unit) {
    return (Region) compile(unit);
  }

  private static Object compile(Unit unit) {

    for (int attempt = 0; ; attempt++) {
      if (ROOMS.get(attempt).coldPercent() > 0 && !(unit.start == Unit.ENTRY && unit.speculates)) {
        continue;
      }
      try {
        return unit.start == Unit.ENTRY
            ? entry(unit, ROOMS.get(attempt))
            : region(unit, ROOMS.get(attempt));
      } catch (Compilation.TooLarge tooLarge) {
        // The next try takes less room.
      }
    }
  }

  private static Object entry(Unit unit, Compilation.Room room) {
    Program program = unit.program;
    boolean takesFrame = program.usesFrame || program.arguments.length > Entry.WIDTH;
    int parameters = takesFrame ? 3 : HEAD + Entry.WIDTH;
    Assembler out =
        new Assembler(
            takesFrame ? Entry.OfFrame.class : Entry.OfValues.class,
            Assembler.method(Entry.class, takesFrame ? "invoke" : "call", parameters));
    Compilation c = new Compilation(unit, out, new Locals(parameters, 2), room);
    CallScope scope = new CallScope(program, null, 0);
    c.resume(new Label(), new State(new Value[scope.end()]));
    Value array = Value.typed(Object[].class, 2);
    List<Value> frame = new ArrayList<>();
    for (int i = 0; i < FrameLayout.FIRST_ARGUMENT; i++) {
      frame.add(
          takesFrame
              ? c.elements.read(array, Kinds.OBJECT_ARRAY, Value.of(i))
              : new Value(Value.Rep.OBJECT, 2 + i));
    }
    frame.set(
        0,
        takesFrame
            ? c.guards.assume(JsFunction.class, frame.get(0))
            : Value.typed(JsFunction.class, 2));
    frame.get(0).code = Objects.requireNonNull(program.root).code();
    for (int i = 0; i < program.arguments.length; i++) {
      Value argument = new Value(Value.Rep.OBJECT, HEAD + i);
      if (program.arguments[i] != Op.NONE && takesFrame) {
        argument = c.call(FrameLayout.class, "argument", array, i);
      } else if (program.arguments[i] != Op.NONE) {
        Label passed = new Label();
        out.local(Opcodes.ALOAD, argument.local);
        out.jump(Opcodes.IFNONNULL, passed);
        out.constant(Undefined.INSTANCE, Object.class);
        out.local(Opcodes.ASTORE, argument.local);
        out.bind(passed);
      }
      frame.add(argument);
    }
    c.calling.start(scope, frame);
    c.state().registers[scope.base + Program.FRAME] = takesFrame ? array : null;
    c.realmLocal = c.locals.fix();
    scope.activation = c.locals.fix();
    c.pushField(frame.get(0), JsFunction.class, "realm", Realm.class);
    out.local(Opcodes.ASTORE, c.realmLocal);
    // An overflow has to strike before the first handler, and a stack limit at every call.
    if (program.hasHandlers || c.tools.tiers().countsEveryCall()) {
      c.calling.activation(scope);
    }
    finish(
        c,
        scope,
        0,
        () -> {
          out.local(Opcodes.ALOAD, Compilation.ACTIVATION);
          out.local(Opcodes.ALOAD, c.realmLocal);
          out.invoke(Escape.class, "finish", 3);
          out.op(Opcodes.ARETURN);
        });
    Ladder ladder = Objects.requireNonNull(program.root).code().ladder;
    if (ladder != null && ladder.isCalledFromJava) {
      JavaEntry.write(out);
    }
    return out.finish();
  }

  private static Object region(Unit unit, Compilation.Room room) {
    Assembler out = new Assembler(Region.class, Assembler.method(Region.class, "run", 4));
    Compilation c = new Compilation(unit, out, new Locals(4, 3), room);
    CallScope scope = new CallScope(unit.program, null, 0);
    State state = new State(new Value[scope.end()]);
    c.resume(new Label(), state);
    c.realmLocal = 2;
    scope.activation = Compilation.ACTIVATION;
    state.activations = 1;
    BitSet live = scope.liveness.at(unit.start);
    for (int register = live.nextSetBit(0);
        register >= 0;
        register = live.nextSetBit(register + 1)) {
      out.local(Opcodes.ALOAD, 3);
      out.integer(register);
      out.op(Opcodes.AALOAD);
      Value value = c.pop(Object.class);
      value.home = scope.base + register;
      state.registers[value.home] = value;
    }
    finish(c, scope, unit.start, () -> out.op(Opcodes.ARETURN));
    return out.finish();
  }

  private static void finish(Compilation c, CallScope scope, int start, Runnable escape) {
    Assembler out = c.out;
    Label from = out.here();
    c.walk(scope, start);
    c.flush();
    Label to = out.here();
    if (c.recurses) {
      out.catches(from, to, to, StackOverflowError.class);
      out.local(Opcodes.ALOAD, Compilation.ACTIVATION);
      out.local(Opcodes.ALOAD, c.realmLocal);
      out.invoke(Support.class, "unwind", 3);
      out.op(Opcodes.ATHROW);
    }
    c.escapes.write(out, escape);
    if (out.size() > MOST_BYTES && !c.room.equals(ROOMS.get(ROOMS.size() - 1))) {
      throw new Compilation.TooLarge();
    }
    out.endMethod(c.maxStack, c.locals.count());
  }
}
