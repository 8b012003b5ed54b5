package org.ellipsisjs.runtime.regexp.bytecode;

import static org.ellipsisjs.runtime.regexp.bytecode.Code.*;
import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.regexp.backtrack.Instruction;
import org.ellipsisjs.runtime.regexp.backtrack.PatternOperation;
import org.ellipsisjs.runtime.regexp.backtrack.PatternProgram;
import org.ellipsisjs.runtime.regexp.backtrack.SearchBudget;
import org.ellipsisjs.runtime.regexp.backtrack.Term;
import org.ellipsisjs.runtime.regexp.backtrack.TextTests;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;

/**
 * Writes the instructions of a program, in order, and then the code for failure. That is one switch
 * on the top of the stack, with a case for each instruction that pushes a frame.
 */
final class AttemptWriter {
  /** A longer text is compared by a call. */
  private static final int LONGEST_UNROLLED = 4;

  private static final String BUDGET_TYPE = Type.getDescriptor(SearchBudget.class);

  /** An instruction that pushes a frame, and where it goes on once that is popped. */
  private record Pusher(Instruction instruction, Label resumption) {}

  private final Code code;
  private final SetWriter sets;
  private final PatternProgram program;
  private final Label[] labels;
  private final Label fail = new Label();
  private final List<Pusher> pushers = new ArrayList<>();

  AttemptWriter(Code code, SetWriter sets, PatternProgram program) {
    this.code = code;
    this.sets = sets;
    this.program = program;
    labels = new Label[program.length()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = new Label();
    }
  }

  /** The code returns the match, or jumps to {@code failed}. */
  void write(Label failed) {
    for (int i = 0; i < labels.length; i++) {
      code.place(labels[i]);
      write(program.instruction(i));
    }
    code.place(fail);
    step();
    if (pushers.isEmpty()) {
      code.jump(GOTO, failed);
    } else {
      code.load(HEIGHT).jump(IFEQ, failed);
      popFrame();
    }
  }

  private void write(Instruction now) {
    int register = register(now.register());
    switch (now.operation()) {
      case UNIT -> {
        sets.unlessNext(now.set(), POSITION, fail);
        code.increment(POSITION, 1);
      }
      case UNIT_BEFORE -> {
        code.load(POSITION).jump(IFLE, fail).increment(POSITION, -1);
        sets.unlessUnit(now.set(), POSITION, fail);
      }
      case TEXT -> text(now.text());
      case RUN -> run(now);
      case YIELDING_RUN -> yieldingRun(now);
      case REFERENCE, REFERENCE_IN_ANY_CASE -> reference(now);
      case AT_START -> code.load(POSITION).jump(IFNE, fail);
      case AT_END -> code.load(POSITION).load(END).jump(IF_ICMPNE, fail);
      case AT_LINE_START -> test("isLineStart").jump(IFEQ, fail);
      case AT_LINE_END -> test("isLineEnd").jump(IFEQ, fail);
      case AT_WORD_BOUNDARY -> test("isWordBoundary").jump(IFEQ, fail);
      case NOT_AT_WORD_BOUNDARY -> test("isWordBoundary").jump(IFNE, fail);
      case NOT_INSIDE_PAIR -> test("isInsidePair").jump(IFNE, fail);
      case FORK -> pushFrame(now, labels[now.target()], POSITION);
      case JUMP -> code.jump(GOTO, labels[now.target()]);
      case LOOP -> loop(labels[now.target()]);
      case UNLESS_NEXT -> sets.unlessNext(now.set(), POSITION, labels[now.target()]);
      case IF_BELOW -> code.load(register).push(now.least()).jump(IF_ICMPLT, labels[now.target()]);
      case IF_REACHED -> code.load(register).push(now.most()).jump(IF_ICMPGE, labels[now.target()]);
      case REQUIRE_PROGRESS -> code.load(register).load(POSITION).jump(IF_ICMPEQ, fail);
      case SAVE -> pushFrame(now, fail, register);
      case STORE -> code.push(now.least()).store(register);
      case INCREMENT -> code.increment(register, 1);
      case STORE_POSITION -> code.load(POSITION).store(register);
      case LOAD_POSITION -> code.load(register).store(POSITION);
      case MARK -> code.load(HEIGHT).store(register);
      case CUT -> code.load(register).store(HEIGHT);
      case FAIL -> code.jump(GOTO, fail);
      case SUCCEED -> succeed();
    }
  }

  private Code test(String name) {
    code.load(TEXT).load(POSITION);
    return code.callStatic(TextTests.class, name, "(Ljava/lang/CharSequence;I)Z");
  }

  private void text(String text) {
    boolean unrolled = text.length() <= LONGEST_UNROLLED;
    code.load(END).load(POSITION).op(ISUB).push(text.length()).jump(IF_ICMPLT, fail);
    for (int i = 0; i < (unrolled ? text.length() : 1); i++) {
      code.unitAt(POSITION, i).push(text.charAt(i)).jump(IF_ICMPNE, fail);
    }
    if (!unrolled) {
      code.increment(FUEL, -text.length()).load(TEXT).constant(text).load(POSITION);
      code.call(String.class, "startsWith", "(Ljava/lang/String;I)Z").jump(IFEQ, fail);
    }
    code.increment(POSITION, text.length());
  }

  /** Leaves the start of the run in {@link Code#FLOOR}. */
  private void run(Instruction run) {
    code.load(POSITION).store(FLOOR);
    if (run.most() == 1) {
      Label absent = new Label();
      sets.unlessNext(run.set(), POSITION, absent);
      code.increment(POSITION, 1).place(absent);
    } else {
      boolean limited = run.most() != Term.UNBOUNDED;
      if (limited) {
        code.load(END).load(POSITION).op(ISUB).push(run.most());
        code.callStatic(Math.class, "min", "(II)I").load(POSITION).op(IADD).store(LIMIT);
      }
      sets.skip(run.set(), POSITION, limited ? LIMIT : END);
      code.load(FUEL).load(POSITION).op(ISUB).load(FLOOR).op(IADD).store(FUEL);
    }
    if (run.least() > 0) {
      code.load(POSITION).load(FLOOR).op(ISUB).push(run.least()).jump(IF_ICMPLT, fail);
    }
  }

  private void yieldingRun(Instruction run) {
    Label check = new Label();
    Label retreat = new Label();
    Label done = new Label();
    run(run);
    code.increment(FLOOR, run.least());
    code.place(check).load(POSITION).load(FLOOR).jump(IF_ICMPLE, done);
    sets.unlessNext(run.follow(), POSITION, retreat);
    pushFrame(run, retreat, POSITION, FLOOR);
    code.jump(GOTO, done).place(retreat).increment(POSITION, -1).jump(GOTO, check).place(done);
  }

  private void reference(Instruction reference) {
    code.load(TEXT).load(POSITION);
    code.load(register(reference.register())).load(register(reference.register() + 1));
    code.push(reference.operation() == PatternOperation.REFERENCE_IN_ANY_CASE ? 1 : 0);
    code.callStatic(TextTests.class, "compareCapture", "(Ljava/lang/CharSequence;IIIZ)I");
    code.store(LIMIT).load(FUEL).load(LIMIT).callStatic(Math.class, "abs", "(I)I");
    code.op(ISUB).store(FUEL).load(LIMIT).jump(IFLT, fail);
    code.load(POSITION).load(LIMIT).op(IADD).store(POSITION);
  }

  private void loop(Label head) {
    step();
    if (program.stackReserve() > 0) {
      code.load(STACK).load(HEIGHT).push(program.stackReserve()).op(IADD);
      code.callStatic(SearchBudget.class, "withRoom", "([II)[I").store(STACK);
    }
    code.jump(GOTO, head);
  }

  private void step() {
    Label affordable = new Label();
    code.increment(FUEL, -1).load(FUEL).jump(IFGE, affordable);
    code.load(BUDGET).load(FUEL).load(POSITION).load(FROM).op(ISUB);
    code.callStatic(SearchBudget.class, "spend", "(" + BUDGET_TYPE + "II)" + BUDGET_TYPE)
        .store(BUDGET);
    code.push(SearchBudget.SLICE).store(FUEL).place(affordable);
  }

  private void succeed() {
    code.newInts(2 * program.groupCount());
    for (int i = 0; i < 2 * program.groupCount(); i++) {
      code.op(DUP).push(i).load(i == 0 ? START : i == 1 ? POSITION : register(i)).op(IASTORE);
    }
    code.op(ARETURN);
  }

  private void pushFrame(Instruction instruction, Label resumption, int... locals) {
    for (int local : locals) {
      code.load(STACK).load(HEIGHT).load(local).op(IASTORE).increment(HEIGHT, 1);
    }
    code.load(STACK).load(HEIGHT).push(pushers.size()).op(IASTORE).increment(HEIGHT, 1);
    pushers.add(new Pusher(instruction, resumption));
  }

  private void popFrame() {
    Label[] cases = new Label[pushers.size()];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new Label();
    }
    pop().store(FLOOR);
    pop().store(LIMIT);
    code.load(FLOOR).select(cases);
    for (int i = 0; i < cases.length; i++) {
      Instruction instruction = pushers.get(i).instruction();
      code.place(cases[i]).load(LIMIT);
      switch (instruction.operation()) {
        case SAVE -> code.store(register(instruction.register()));
        case FORK -> code.store(POSITION);
        default -> {
          code.store(FLOOR);
          pop().store(POSITION);
        }
      }
      code.jump(GOTO, pushers.get(i).resumption());
    }
  }

  private Code pop() {
    return code.increment(HEIGHT, -1).load(STACK).load(HEIGHT).op(IALOAD);
  }
}
