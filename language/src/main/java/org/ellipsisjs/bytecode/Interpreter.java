package org.ellipsisjs.bytecode;

import java.util.Arrays;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.CallStack;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Program} from any point, and profiles it. It hands hot stretches to compiled code.
 */
@SuppressWarnings("NullAway") // A register is null only where its operation expects that.
final class Interpreter {
  /** What a suspended coroutine keeps. */
  static final class Suspended {
    final Object[] registers;
    int pc;

    Suspended(Object[] registers) {
      this.registers = registers;
    }
  }

  private static final int ITERATIONS_SAMPLED = 16;

  private final Program program;
  private final Activation activation;
  private final Realm realm;
  private final CallStack calls;
  private final Object[] registers;
  private int pc;
  private int iterations;

  /**
   * Whether this run did not begin at the top, so that compiling the function would not help it.
   */
  private boolean resumed;

  /** Whether compiled code is running, which has its own handlers. */
  private boolean inRegion;

  private boolean triesRegion;
  private @Nullable Escape escape;

  Interpreter(Program program, Activation activation, Realm realm, @Nullable Object[] registers) {
    this.program = program;
    this.activation = activation;
    this.realm = realm;
    this.calls = realm.agent().calls();
    realm.agent().ensureEntered();
    this.registers = registers;
    if (program.root != null) {
      activation.holdRegisters(registers);
    } else if (program.promotion.tools().tiers().showsLocals()) {
      activation.holdForBuiltin(registers);
    }
  }

  /** Makes a whole call. */
  static Object call(Program program, Activation caller, Object[] frame) {
    return begin(program, caller, frame).run();
  }

  /** The same, but it runs short loops itself, so that they are counted. */
  static Object sample(Program program, Activation caller, Object[] frame) {
    Interpreter counting = begin(program, caller, frame);
    counting.iterations = -ITERATIONS_SAMPLED;
    return counting.run();
  }

  private static Interpreter begin(Program program, Activation caller, Object[] frame) {
    JsFunction callee = (JsFunction) FrameLayout.callee(frame);
    Activation own =
        Activation.enterInterpreted(
            caller, callee, FrameLayout.receiver(frame), FrameLayout.newTarget(frame));
    return new Interpreter(program, own, callee.realm(), program.registersFor(frame));
  }

  /** Goes on from here, in compiled code if there is any. */
  Object resume(int from) {
    pc = from;
    resumed = true;
    triesRegion = true;
    return run();
  }

  /** The registers have their values already. */
  Object resume(Escape from, int at) {
    pc = at;
    escape = from;
    resumed = true;
    return run();
  }

  Object run() {
    while (true) {
      try {
        calls.publish(activation);
        Object result = escape != null ? comeBack() : triesRegion ? tryRegion() : execute();
        if (result != null) {
          return result;
        }
      } catch (JsException thrown) {
        handle(thrown);
      } catch (StackOverflowError overflow) {
        calls.noteOverflow(activation, null);
        handle(overflow);
      }
    }
  }

  private <T extends Throwable> void handle(T thrown) throws T {
    Op.Handler handler = inRegion ? null : program.ops[pc].handler;
    if (handler == null) {
      throw thrown;
    }
    registers[handler.register()] = thrown;
    pc = handler.place().pc;
  }

  private @Nullable Object comeBack() {
    Escape from = escape;
    escape = null;

    if (from.isInsideCall()) {
      Op call = program.ops[pc];
      place(call);
      registers[call.out] = from.finishCall(activation, realm);
      pc++;
    } else if (from.isFailure()) {
      // The head of a loop would lead straight back to the guess that failed.
      if (program.ops[pc].kind == Op.Kind.LOOP) {
        noteLoop(program.ops[pc++]);
      }
    } else {
      triesRegion = true;
    }
    return null;
  }

  private @Nullable Object tryRegion() {
    triesRegion = false;
    Op op = program.ops[pc];
    if (op.kind == Op.Kind.LOOP) {
      noteLoop(op);
      if (realm.agent().summoned) {
        realm.agent().vigil().answer(registers);
      }
      Safepoint.poll(null);
    }
    Region region =
        op.isInterpreted() || ++iterations < 0
            ? null
            : program.promotion.regionAt(pc, resumed, iterations);
    if (region == null) {
      pc += op.kind == Op.Kind.LOOP ? 1 : 0;
      return null;
    }
    inRegion = true;
    boolean timed = op.kind == Op.Kind.LOOP && program.promotion.wantsLoopTime();
    long start = timed ? System.nanoTime() : 0;
    resumed = true;
    Object result = region.run(activation, realm, registers);
    inRegion = false;
    if (timed) {
      program.promotion.noteLoopTime(pc, System.nanoTime() - start);
    }
    if (result instanceof Escape left) {
      escape = left;
      pc = left.restore(registers);
      return null;
    }
    return result;
  }

  private void noteLoop(Op head) {
    head.ran = true;
    for (int i = 0; i < head.in.length; i++) {
      head.seen[i] |= Kinds.of(registers[head.in[i]]);
    }
  }

  /**
   * Null when it reaches a place that may have compiled code. It is one method, too long to inline,
   * so that HotSpot compiles it once and not again in each caller.
   */
  private @Nullable Object execute() {
    Op[] ops = program.ops;
    while (true) {
      Op op = ops[pc];
      op.ran = true;
      op.runs++;
      Op.Kind kind = op.kind;
      if (kind == Op.Kind.STEP || kind == Op.Kind.BRANCH) {
        place(op);
        Object result;
        if (op.packed) {
          result = performPacked(op);
        } else {
          int[] in = op.in;
          Object a = in.length > 0 ? read(in[0]) : null;
          Object b = in.length > 1 ? read(in[1]) : null;
          Object c = in.length > 2 ? read(in[2]) : null;
          if (op.profiled) {
            Profiler.before(op, a, b, c);
          }
          result = op.operation.apply(a, b, c);
        }
        if (kind == Op.Kind.BRANCH) {
          boolean jumps = (Boolean) result == op.when;
          op.jumped |= jumps;
          op.fellThrough |= !jumps;
          pc = jumps ? op.targets[0].pc : pc + 1;
        } else {
          if (op.profiled) {
            Profiler.after(op, result);
          }
          registers[op.out] = result;
          pc++;
        }
      } else if (kind == Op.Kind.MOVE) {
        registers[op.out] = read(op.in[0]);
        pc++;
      } else if (kind == Op.Kind.JUMP) {
        pc = op.targets[0].pc;
      } else if (kind == Op.Kind.RETURN) {
        return read(op.in[0]);
      } else if (kind == Op.Kind.LOOP) {
        triesRegion = true;
        return null;
      } else if (kind == Op.Kind.SWITCH) {
        pc = select(op, read(op.in[0]));
        op.casesTaken += ops[pc].ran ? 0 : 1;
        if (op.isInterpreted()) {
          triesRegion = true;
          return null;
        }
      } else {
        return suspend(op);
      }
    }
  }

  private Object read(int register) {
    return register >= 0 ? registers[register] : program.constant(register);
  }

  private void place(Op op) {
    if (op.site != Op.NONE) {
      activation.site = op.site;
    }
  }

  private Object performPacked(Op op) {
    Object[] operands = new Object[op.in.length];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = read(op.in[i]);
    }
    Object[] frame = op.counts == null ? operands : Profiler.expand(op, op.counts, operands);
    CallProfile.Target target =
        op.calls == null || frame == null ? null : op.calls.note(frame, realm);
    if (target != null) {
      Object result = target.call(activation, realm, frame);
      calls.publish(activation);
      return result;
    }
    Object result = op.operation.apply(operands, null, null);
    if (op.calls != null && op.calls.javaCall() != null) {
      Profiler.after(op, result);
    }
    return result;
  }

  private static int select(Op op, Object value) {
    op.seen[0] |= Kinds.of(value);
    int[] labels = op.detail(int[].class);
    int found = -1;
    if (JavaNumber.isAnyNumber(value)) {
      double number = Numbers.doubleValue(JavaNumber.plain(value));
      found = (int) number == number ? Arrays.binarySearch(labels, (int) number) : -1;
    }
    return op.targets[found < 0 ? labels.length : found].pc;
  }

  private Object suspend(Op op) {
    Coroutine coroutine = (Coroutine) read(op.in[0]);
    if (coroutine.continuation() == null) {
      coroutine.setContinuation(new Suspended(registers));
    }
    ((Suspended) coroutine.continuation()).pc = pc + 1;
    Op.Pause pause = op.detail(Op.Pause.class);
    coroutine.suspend(pause.reason(), read(op.in[1]), pause.place());
    return coroutine.value();
  }
}
