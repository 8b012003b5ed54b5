package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.bytecode.Toolchain;
import org.ellipsisjs.bytecode.Unit;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Operation;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes one {@link Unit}: the walk over its instructions, their general paths, and their misses.
 */
final class Compilation extends Writer {
  /** The method would be too large with this much inlining. */
  static final class TooLarge extends ControlFlowException {}

  /** In both kinds of method, the activation is the first parameter. */
  static final int ACTIVATION = 1;

  /**
   * The sizes in bytes at which it stops inlining, and at which it ends the method; and the share
   * of an entry's instructions, the least used, that it leaves to regions.
   */
  record Room(int inlining, int whole, int coldPercent) {}

  /** With so many failures, an instruction handles its misses in place. */
  private static final int MOST_FAILURES = 3;

  /** A test that forces escapes gets one in about so many instructions. */
  private static final int FORCED_ONE_IN = 24;

  /** The instruction that is being written. */
  private static final class Step {
    final CallScope scope;
    final int pc;
    final Op op;
    final State start;
    Escapes.@Nullable Checkpoint checkpoint;
    boolean escapes;
    @Nullable Label general;

    Step(CallScope scope, int pc, State start) {
      this.scope = scope;
      this.pc = pc;
      this.op = scope.program.ops[pc];
      this.start = start;
    }
  }

  final Unit unit;
  final Room room;
  final Toolchain tools;
  final Escapes escapes;
  final Guards guards = new Guards(this);
  final Shapes shapes = new Shapes(this);
  final Calling calling;
  final ElementAccess elements = new ElementAccess(this);
  final Allocation allocation = new Allocation(this);

  /** The JVM local of the realm. */
  int realmLocal;

  /** Whether it has a call that goes straight to a function's entry. */
  boolean recurses;

  private final Flow flow = new Flow(this);
  private final Shortcuts shortcuts;
  private final @Nullable SplittableRandom forced;
  private final long fewestRuns;
  private @Nullable Step step;

  Compilation(Unit unit, Assembler out, Locals locals, Room room) {
    super(out, locals);
    this.room = room;
    this.unit = unit;
    this.tools = unit.program.promotion.tools();
    this.escapes = new Escapes(unit);
    this.calling = new Calling(this, room.inlining);
    this.shortcuts = new Shortcuts(this);
    this.fewestRuns =
        room.coldPercent == 0 ? 0 : Inlining.runsAtPercentile(unit.program, room.coldPercent);
    long seed = tools.tiers().escapeSeed();
    this.forced =
        seed == 0 ? null : new SplittableRandom(seed + 31L * unit.program.ops.length + unit.start);
  }

  int size() {
    return out.size() + escapes.size();
  }

  /** Writes every instruction that can be reached from this one without jumping back past it. */
  void walk(CallScope scope, int from) {
    Step outer = step;
    Op[] ops = scope.program.ops;
    for (int pc = from; pc < ops.length; pc++) {
      if (isReachable()) {
        state().prune(scope, pc);
      }
      Join waiting = scope.waiting[pc];
      if (waiting != null) {
        bind(waiting);
      }
      if (isReachable()) {
        locals.releaseAll();
        locals.keep(state());
        write(new Step(scope, pc, state().copy()), pc == from && scope.parent == null);
      }
    }
    step = outer;
  }

  private void write(Step next, boolean first) {
    step = next;
    Op op = next.op;
    next.escapes = unit.speculates && op.failures < MOST_FAILURES;
    next.checkpoint = op.failures == 0 ? state().checkpoint : null;
    if (!first && forced != null && forced.nextInt(FORCED_ONE_IN) == 0) {
      if (forced.nextBoolean()) {
        transfer(next.pc);
      } else {
        leave(escapes.create(next.scope, next.pc, state(), true).label);
      }
    } else if (!first && size() > room.whole && !isWayOut(op, next.pc)) {
      if (calling.hasInlined()
          || (unit.start == Unit.ENTRY
              && unit.speculates
              && room.whole == JvmBackend.USUAL_BYTES
              && room.coldPercent < JvmBackend.MOST_COLD_PERCENT)) {
        throw new TooLarge();
      }
      transfer(next.pc);
    } else if (!first && op.ran && op.runs < fewestRuns && !isWayOut(op, next.pc)) {
      transfer(next.pc);
    } else if (op.isInterpreted() || (!op.ran && isAfterLoop(next.pc))) {
      transfer(next.pc);
    } else if (!op.ran && next.escapes) {
      leave(miss());
    } else if (op.kind == Op.Kind.STEP || op.kind == Op.Kind.BRANCH) {
      writeStep(next);
    } else {
      flow.write(op);
    }
  }

  /** Every {@code return} leads through a few of these, which take less room than a transfer. */
  private static boolean isWayOut(Op op, int pc) {
    return op.kind == Op.Kind.RETURN
        || op.kind == Op.Kind.MOVE
        || (op.kind == Op.Kind.JUMP && op.targets[0].pc > pc);
  }

  /** Whether it follows the loop that a region was compiled for. To get there is no failure. */
  boolean isAfterLoop(int pc) {
    return unit.speculates
        && unit.start != Unit.ENTRY
        && scope().parent == null
        && pc > unit.program.ops[unit.start].loopEnd;
  }

  private void writeStep(Step current) {
    if (!shortcuts.write(current.op)) {
      general();
    }
    Label general = current.general;
    if (general != null) {
      Join done = new Join();
      goOn(done);
      current.escapes = false;
      resume(general, current.start.copy());
      general();
      goOn(done);
      bind(done);
    }
  }

  /** Ends the path with a jump to where the ways through this instruction meet. */
  void goOn(Join done) {
    if (isReachable()) {
      state().prune(scope(), pc() + 1);
    }
    jump(done);
  }

  void leave(Label target) {
    out.jump(Opcodes.GOTO, target);
    endPath();
  }

  /** Ends the compiled stretch; the interpreter finds or compiles the next. */
  void transfer(int pc) {
    leave(escapes.create(scope(), pc, state(), false).label);
  }

  private Step step() {
    return Objects.requireNonNull(step);
  }

  CallScope scope() {
    return step().scope;
  }

  int pc() {
    return step().pc;
  }

  Op op() {
    return step().op;
  }

  Value in(int operand) {
    int register = op().in[operand];
    return register < 0
        ? Value.of(scope().program.constant(register))
        : state().get(scope().base + register);
  }

  List<Value> operands() {
    List<Value> all = new ArrayList<>();
    for (int i = 0; i < op().in.length; i++) {
      all.add(in(i));
    }
    return all;
  }

  /** What the operand is known to be, or else has been. */
  int kinds(int operand) {
    return Guards.kinds(in(operand), op().seen[operand]);
  }

  /** Sets the instruction's result. It returns true, so that a shortcut can end with it. */
  boolean give(Value result) {
    state().registers[scope().base + op().out] = result;
    return true;
  }

  /** Whether a miss escapes, so that the code after it may assume the guess. */
  boolean guesses() {
    return step().escapes;
  }

  /** Says that misses are usual here, so they take the general path in place. */
  void tolerate() {
    step().escapes = false;
  }

  /** Where to jump, with an empty stack and before any effect, if a shortcut does not apply. */
  Label miss() {
    Step current = step();
    if (current.escapes) {
      return checkpoint(current.op).label;
    }
    if (current.general == null) {
      current.general = new Label();
    }
    return current.general;
  }

  /** A way out to this instruction or an earlier one, for a guess that the given one made. */
  Escapes.Checkpoint checkpoint(Op guesser) {
    Step current = step();
    if (current.checkpoint == null) {
      current.checkpoint = escapes.create(current.scope, current.pc, current.start, true);
    }
    current.checkpoint.point.addGuesser(guesser);
    state().checkpoint = guesser.failures == 0 ? current.checkpoint : null;
    return current.checkpoint;
  }

  /** For after a write that a program could see. */
  void effect() {
    state().checkpoint = null;
    state().forgetLoads(false);
  }

  /** Writes the load, unless this path has made it and still has the value. */
  Value load(Object holder, Object place, boolean lasting, Supplier<Value> load) {
    Value known = state().recall(holder, place);
    if (known != null) {
      return known;
    }
    Value loaded = load.get();
    return state().remember(new State.Origin(holder, place, lasting), loaded);
  }

  /** For after a write that may also change shapes. */
  void anyEffect() {
    effect();
    state().forgetShapes(null);
  }

  Value realm() {
    return Value.typed(Realm.class, realmLocal);
  }

  /** Ends a test: the given jump, on what is on the stack, is taken if it is true. */
  boolean test(int jumpIfTrue) {
    return flow.test(jumpIfTrue);
  }

  /** Ends a test whose result is known. */
  boolean decide(boolean result) {
    return flow.decide(result);
  }

  private void general() {
    Op op = op();
    boolean quiet = Shortcuts.isQuiet(op.form);
    if (!quiet) {
      calling.publish();
    }
    out.constant(op.operation, Operation.class);
    if (op.form.isPacked()) {
      pushArray(operands());
    }
    for (int i = op.form.isPacked() ? 1 : 0; i < 3; i++) {
      push(i < op.in.length && !op.form.isPacked() ? in(i) : null, Object.class);
    }
    Assembler.Member apply = Assembler.method(Operation.class, "apply", 4);
    if (quiet) {
      out.invoke(apply);
    } else {
      invokeAnything(apply);
    }
    if (op.kind == Op.Kind.BRANCH) {
      out.type(Opcodes.CHECKCAST, Boolean.class);
      out.invoke(Boolean.class, "booleanValue", 1);
      flow.testBothWays(Opcodes.IFNE);
    } else if (op.form == Form.FAIL) {
      out.op(Opcodes.ARETURN);
      endPath();
    } else {
      give(pop(Object.class));
    }
  }

  /** Calls a method that may run JavaScript, or throw. Its operands are on the stack. */
  void invokeAnything(Assembler.Member method) {
    Label from = out.here();
    out.invoke(method);
    anyEffect();
    int pc = pc();
    for (CallScope scope = scope(); scope != null; pc = scope.callPc, scope = scope.parent) {
      Op.Handler handler = scope.program.ops[pc].handler;
      if (handler != null) {
        State caught = state().copy();
        caught.narrowTo(scope);
        caught.published = null;
        Value thrown = new Value(Value.Rep.OBJECT, locals.take(Value.Rep.OBJECT, Value.NOWHERE));
        caught.registers[scope.base + handler.register()] = thrown;
        caught.prune(scope, handler.place().pc);
        Label landing = scope.joinAt(handler.place().pc).add(caught, thrown.local).label();
        Label to = out.here();
        out.catches(from, to, landing, JsException.class);
        out.catches(from, to, landing, StackOverflowError.class);
        return;
      }
    }
  }
}
