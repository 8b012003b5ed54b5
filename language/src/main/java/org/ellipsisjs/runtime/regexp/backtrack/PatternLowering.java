package org.ellipsisjs.runtime.regexp.backtrack;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns terms into instructions that follow https://tc39.es/ecma262/#sec-pattern-semantics.
 *
 * <p>Each method gets the follow set of its term: what can be next if the rest of the pattern is to
 * match. Where the next unit decides between two ways, no frame is pushed for the other.
 */
final class PatternLowering {
  private final List<Instruction> code = new ArrayList<>();
  private final int groupCount;
  private final boolean hasReferences;
  private int registerCount;

  /** Inside a lookbehind, where follow sets say nothing. */
  private boolean backward;

  /** How many terms around this one can be skipped or repeated. */
  private int optionalDepth;

  PatternLowering(int groupCount, boolean hasReferences) {
    this.groupCount = groupCount;
    this.hasReferences = hasReferences;
    registerCount = 2 * groupCount;
  }

  PatternProgram lower(Term pattern, Starts starts) {
    term(pattern, UnitSet.ANYTHING);
    add(PatternOperation.SUCCEED);
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).operation == PatternOperation.YIELDING_RUN && cannotFailFrom(i + 1)) {
        code.get(i).operation = PatternOperation.RUN;
      }
    }
    return new PatternProgram(code, starts, groupCount, registerCount);
  }

  private boolean cannotFailFrom(int index) {
    for (int at = index; ; ) {
      Instruction instruction = code.get(at);
      switch (instruction.operation) {
        case SAVE, STORE_POSITION -> at++;
        case JUMP -> at = instruction.target;
        default -> {
          return instruction.operation == PatternOperation.SUCCEED;
        }
      }
    }
  }

  private void term(Term term, UnitSet follow) {
    if (term instanceof Term.Unit) {
      add(backward ? PatternOperation.UNIT_BEFORE : PatternOperation.UNIT).set = term.consumed;
    } else if (term instanceof Term.Assertion assertion) {
      add(assertion.test);
    } else if (term instanceof Term.Sequence sequence) {
      sequence(sequence.terms, follow);
    } else if (term instanceof Term.Group group) {
      storePosition(2 * group.number + (backward ? 1 : 0));
      term(group.body, follow);
      storePosition(2 * group.number + (backward ? 0 : 1));
    } else if (term instanceof Term.Reference reference) {
      add(
          reference.ignoresAsciiCase
              ? PatternOperation.REFERENCE_IN_ANY_CASE
              : PatternOperation.REFERENCE,
          2 * reference.number);
    } else {
      optionalDepth++;
      if (term instanceof Term.Choice choice) {
        choice(choice.alternatives, follow);
      } else if (term instanceof Term.Repetition repetition) {
        repetition(repetition, follow);
      } else {
        look((Term.Look) term);
      }
      optionalDepth--;
    }
  }

  private void sequence(List<Term> terms, UnitSet follow) {
    int count = terms.size();
    if (backward) {
      for (int i = count - 1; i >= 0; i--) {
        term(terms.get(i), follow);
      }
      return;
    }
    UnitSet[] follows = new UnitSet[count];
    for (int i = count - 1; i >= 0; i--) {
      follows[i] = i == count - 1 ? follow : terms.get(i + 1).first(follows[i + 1]);
    }
    for (int i = 0; i < count; ) {
      String text = literalAt(terms, i);
      if (text.length() > 1) {
        add(PatternOperation.TEXT).text = text;
        i += text.length();
      } else {
        term(terms.get(i), follows[i]);
        i++;
      }
    }
  }

  private static String literalAt(List<Term> terms, int index) {
    StringBuilder text = new StringBuilder();
    for (int i = index; i < terms.size() && terms.get(i) instanceof Term.Unit; i++) {
      int unit = terms.get(i).consumed.soleUnit();
      if (unit < 0) {
        break;
      }
      text.append((char) unit);
    }
    return text.toString();
  }

  private void choice(List<Term> alternatives, UnitSet follow) {
    int last = alternatives.size() - 1;
    UnitSet[] laterFirsts = new UnitSet[last + 1];
    laterFirsts[last] = UnitSet.NONE;
    for (int i = last; i > 0; i--) {
      laterFirsts[i - 1] = laterFirsts[i].union(alternatives.get(i).first(follow));
    }
    List<Instruction> toEnd = new ArrayList<>();
    for (int i = 0; i < last; i++) {
      List<Instruction> toNext = new ArrayList<>();
      prefer(alternatives.get(i).first(follow), laterFirsts[i], toNext);
      term(alternatives.get(i), follow);
      toEnd.add(add(PatternOperation.JUMP));
      land(toNext);
    }
    term(alternatives.get(last), follow);
    land(toEnd);
  }

  /** Goes straight on if that can succeed, and takes the jumps if it cannot or does not. */
  private void prefer(UnitSet first, UnitSet otherFirst, List<Instruction> toOther) {
    if (!backward && !first.hasSameMembers(UnitSet.ANYTHING)) {
      Instruction guard = add(PatternOperation.UNLESS_NEXT);
      guard.set = first;
      toOther.add(guard);
    }
    if (backward || first.overlaps(otherFirst)) {
      toOther.add(add(PatternOperation.FORK));
    }
  }

  private void repetition(Term.Repetition term, UnitSet follow) {
    if (!(term.body instanceof Term.Unit) || backward) {
      loop(term, term.least, term.most, follow);
    } else if (term.greedy) {
      run(term.consumed, term.least, term.most, follow);
    } else {
      run(term.consumed, term.least, term.least, follow);
      loop(term, 0, term.most == Term.UNBOUNDED ? term.most : term.most - term.least, follow);
    }
  }

  private void run(UnitSet set, int least, int most, UnitSet follow) {
    if (most > 0) {
      boolean yields = least < most && set.overlaps(follow);
      Instruction run = add(yields ? PatternOperation.YIELDING_RUN : PatternOperation.RUN);
      run.set = set;
      run.follow = follow;
      run.least = least;
      run.most = most;
    }
  }

  /** https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation */
  private void loop(Term.Repetition term, int least, int most, UnitSet follow) {
    if (most == 0) {
      return;
    }
    boolean mayBeEmpty = backward ? !(term.body instanceof Term.Unit) : !term.body.passed.isEmpty();
    boolean limited = most > 1 && most != Term.UNBOUNDED;
    boolean counts = limited || least > (mayBeEmpty ? 0 : 1);
    int counter = counts ? registerCount++ : 0;
    List<Instruction> toBody = new ArrayList<>();
    List<Instruction> toExit = new ArrayList<>();
    if (counts) {
      add(PatternOperation.SAVE, counter);
      add(PatternOperation.STORE, counter).least = 0;
    } else if (least == 1) {
      toBody.add(add(PatternOperation.JUMP));
    }
    int head = code.size();
    if (counts && least > 0) {
      toBody.add(ifBelow(counter, least));
    }
    if (limited) {
      Instruction reached = add(PatternOperation.IF_REACHED, counter);
      reached.most = most;
      toExit.add(reached);
    }
    if (term.greedy) {
      prefer(term.consumed, follow, toExit);
    } else {
      prefer(follow, term.consumed, toBody);
      toExit.add(add(PatternOperation.JUMP));
    }
    land(toBody);

    int entry = mayBeEmpty ? registerCount++ : 0;
    if (mayBeEmpty) {
      storePosition(entry);
    }
    if (most > 1) {
      clearGroups(term);
    }
    term(term.body, most > 1 ? follow.union(term.consumed) : follow);
    if (mayBeEmpty) {
      List<Instruction> required = least > 0 ? List.of(ifBelow(counter, least)) : List.of();
      add(PatternOperation.REQUIRE_PROGRESS, entry);
      land(required);
    }
    if (most > 1) {
      if (counts) {
        add(PatternOperation.SAVE, counter);
        add(PatternOperation.INCREMENT, counter);
      }
      add(PatternOperation.LOOP).target = head;
    }
    land(toExit);
  }

  private void clearGroups(Term.Repetition term) {
    // A group that is the whole body is written anew before anything can read it.
    int kept = term.body instanceof Term.Group && !hasReferences ? 1 : 0;
    for (int i = 2 * (term.groups.first() + kept); i < 2 * term.groups.limit(); i++) {
      add(PatternOperation.SAVE, i);
      add(PatternOperation.STORE, i).least = -1;
    }
  }

  private void look(Term.Look look) {
    // The cut drops the frames that would undo the captures inside.
    for (int i = 2 * look.groups.first(); i < 2 * look.groups.limit(); i++) {
      add(PatternOperation.SAVE, i);
    }
    int mark = registerCount++;
    add(PatternOperation.MARK, mark);
    Instruction entry =
        look.negated
            ? add(PatternOperation.FORK)
            : add(PatternOperation.STORE_POSITION, registerCount++);
    boolean wasBackward = backward;
    backward = look.behind;
    term(look.body, UnitSet.ANYTHING);
    backward = wasBackward;
    add(PatternOperation.CUT, mark);
    if (look.negated) {
      add(PatternOperation.FAIL);
      land(List.of(entry));
    } else {
      add(PatternOperation.LOAD_POSITION, entry.register);
    }
  }

  /** A register that every match writes once needs no undoing, unless a reference may read it. */
  private void storePosition(int register) {
    if (optionalDepth > 0 || hasReferences) {
      add(PatternOperation.SAVE, register);
    }
    add(PatternOperation.STORE_POSITION, register);
  }

  private Instruction ifBelow(int counter, int least) {
    Instruction jump = add(PatternOperation.IF_BELOW, counter);
    jump.least = least;
    return jump;
  }

  /** Aims the jumps at the next instruction. */
  private void land(List<Instruction> jumps) {
    for (Instruction jump : jumps) {
      jump.target = code.size();
    }
  }

  private Instruction add(PatternOperation operation, int register) {
    Instruction instruction = add(operation);
    instruction.register = register;
    return instruction;
  }

  private Instruction add(PatternOperation operation) {
    Instruction instruction = new Instruction(operation);
    code.add(instruction);
    return instruction;
  }
}
