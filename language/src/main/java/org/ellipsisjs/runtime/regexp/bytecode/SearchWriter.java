package org.ellipsisjs.runtime.regexp.bytecode;

import static org.ellipsisjs.runtime.regexp.bytecode.Code.*;
import static org.objectweb.asm.Opcodes.*;

import org.ellipsisjs.runtime.regexp.backtrack.PatternProgram;
import org.ellipsisjs.runtime.regexp.backtrack.SearchBudget;
import org.ellipsisjs.runtime.regexp.backtrack.Starts;
import org.ellipsisjs.runtime.regexp.backtrack.UnitSet;
import org.objectweb.asm.Label;

/** Writes the loop that finds each possible start and makes an attempt there. */
final class SearchWriter {
  private final Code code;
  private final PatternProgram program;
  private final Starts starts;
  private final SetWriter sets;
  private final Label noMatch = new Label();

  SearchWriter(Code code, PatternProgram program) {
    this.code = code;
    this.program = program;
    starts = program.starts();
    sets = new SetWriter(code);
  }

  void write() {
    code.load(TEXT).call(String.class, "length", "()I").store(END);
    code.load(FROM).store(START).push(SearchBudget.SLICE).store(FUEL).push(0).store(HEIGHT);
    code.op(ACONST_NULL).store(STACK).op(ACONST_NULL).store(BUDGET);
    for (int i = 2; i < program.registerCount(); i++) {
      code.push(-1).store(register(i));
    }
    if (starts.isSticky() || starts.later().isEmpty()) {
      sets.unlessNext(starts.atZero(), START, noMatch);
      attempt(noMatch);
    } else {
      search();
    }
    code.place(noMatch).op(ACONST_NULL).op(ARETURN);
  }

  private void search() {
    Label find = new Label();
    Label found = new Label();
    Label failed = new Label();
    code.place(find);
    if (!starts.atZero().hasSameMembers(starts.later()) || !starts.prefix().isEmpty()) {
      Label later = new Label();
      code.load(START).jump(IFNE, later);
      sets.unlessNext(starts.atZero(), START, later);
      code.jump(GOTO, found).place(later);
    }
    if (starts.prefix().isEmpty()) {
      findUnit();
    } else {
      findPrefix(starts.prefix());
    }
    code.place(found);
    attempt(failed);
    code.place(failed);
    if (!starts.leadingRun().isEmpty()) {
      sets.skip(starts.leadingRun(), START, END);
    }
    code.increment(START, 1).load(START).load(END).jump(IF_ICMPLE, find);
  }

  private void findUnit() {
    sets.skip(UnitSet.UNITS.minus(starts.later()), START, END);
    if (!starts.later().contains(UnitSet.END)) {
      code.load(START).load(END).jump(IF_ICMPGE, noMatch);
    }
  }

  private void findPrefix(String prefix) {
    code.load(TEXT);
    if (prefix.length() == 1) {
      code.push(prefix.charAt(0)).load(START).call(String.class, "indexOf", "(II)I");
    } else {
      code.constant(prefix).load(START).call(String.class, "indexOf", "(Ljava/lang/String;I)I");
    }
    code.op(DUP).store(START).jump(IFLT, noMatch);
  }

  private void attempt(Label failed) {
    if (program.stackReserve() > 0) {
      Label allocated = new Label();
      code.load(STACK).jump(IFNONNULL, allocated);
      code.newInts(program.stackReserve()).store(STACK).place(allocated);
    }
    code.load(START).store(POSITION);
    new AttemptWriter(code, sets, program).write(failed);
  }
}
