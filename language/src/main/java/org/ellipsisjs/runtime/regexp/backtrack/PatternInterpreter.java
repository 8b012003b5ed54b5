package org.ellipsisjs.runtime.regexp.backtrack;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One search with a program that is not compiled. */
public final class PatternInterpreter {
  private static final int[] NO_INTS = {};
  private static final int FAILED = -1;

  private final PatternProgram program;
  private final CharSequence text;
  private final int end;
  private final int from;
  private int[] registers = NO_INTS;
  private int[] stack = NO_INTS;
  private int fuel = SearchBudget.SLICE;
  private @Nullable SearchBudget budget;

  public PatternInterpreter(PatternProgram program, CharSequence text, int from) {
    this.program = program;
    this.text = text;
    this.from = from;
    end = text.length();
  }

  /** The bounds of the groups of the first match, or null. Throws {@link SearchBudget.Exceeded}. */
  public int @Nullable [] search() {
    Starts starts = program.starts();
    for (int start = from; start <= end; start++) {
      if (start > 0 && !starts.isSticky()) {
        start = nextStart(starts, start);
        if (start == FAILED) {
          return null;
        }
      } else if (!starts.atZero().contains(next(start))) {
        if (starts.isSticky()) {
          return null;
        }
        continue;
      }
      int matchEnd = attempt(start);
      if (matchEnd != FAILED) {
        registers[0] = start;
        registers[1] = matchEnd;
        int length = 2 * program.groupCount();
        return length == registers.length ? registers : Arrays.copyOf(registers, length);
      }
      if (starts.isSticky()) {
        return null;
      }
      start = endOfRun(starts.leadingRun(), start, end);
    }
    return null;
  }

  /** Roughly how much work the search did, in the steps of {@link SearchBudget}. */
  public int steps() {
    return budget == null ? SearchBudget.SLICE - fuel : SearchBudget.SLICE;
  }

  private int nextStart(Starts starts, int least) {
    if (!starts.prefix().isEmpty() && text instanceof String string) {
      return string.indexOf(starts.prefix(), least);
    }
    UnitSet first = starts.later();
    if (first.isEmpty()) {
      return FAILED;
    }
    int at = least;
    while (at < end && !first.contains(text.charAt(at))) {
      at++;
    }
    fuel -= at - least;
    return at < end || first.contains(UnitSet.END) ? at : FAILED;
  }

  private int next(int at) {
    return at < end ? text.charAt(at) : UnitSet.END;
  }

  private int endOfRun(UnitSet set, int start, int limit) {
    int at = start;
    while (at < limit && set.contains(text.charAt(at))) {
      at++;
    }
    fuel -= at - start;
    return at;
  }

  private void step(int at) {
    if (--fuel < 0) {
      budget = SearchBudget.spend(budget, fuel, at - from);
      fuel = SearchBudget.SLICE;
    }
  }

  /** The end of the match that has this start, or {@link #FAILED}. */
  @BytecodeInterpreterSwitch
  private int attempt(int start) {
    if (registers.length == 0) {
      registers = new int[program.registerCount()];
      Arrays.fill(registers, -1);
      stack = program.stackReserve() == 0 ? NO_INTS : new int[program.stackReserve()];
    }
    Instruction[] code = program.code;
    int[] values = registers;
    int at = start;
    int top = 0;
    for (int index = 0; ; ) {
      Instruction now = code[index++];
      boolean holds = true;
      switch (now.operation) {
        case UNIT -> holds = at < end && now.set.contains(text.charAt(at++));
        case UNIT_BEFORE -> holds = at > 0 && now.set.contains(text.charAt(--at));
        case TEXT -> {
          holds = isNext(now.text, at);
          at += now.text.length();
        }
        case RUN, YIELDING_RUN -> {
          int runStart = at;
          at = endOfRun(now.set, at, at + Math.min(now.most, end - at));
          holds = at - runStart >= now.least;
          if (holds && now.operation == PatternOperation.YIELDING_RUN) {
            int floor = runStart + now.least;
            at = retreat(now.follow, at, floor);
            top = pushRun(top, floor, at, index);
          }
        }
        case REFERENCE, REFERENCE_IN_ANY_CASE -> {
          int length = compareCapture(now, at);
          holds = length >= 0;
          at += Math.max(length, 0);
        }
        case AT_START -> holds = at == 0;
        case AT_END -> holds = at == end;
        case AT_LINE_START -> holds = TextTests.isLineStart(text, at);
        case AT_LINE_END -> holds = TextTests.isLineEnd(text, at);
        case AT_WORD_BOUNDARY -> holds = TextTests.isWordBoundary(text, at);
        case NOT_AT_WORD_BOUNDARY -> holds = !TextTests.isWordBoundary(text, at);
        case NOT_INSIDE_PAIR -> holds = !TextTests.isInsidePair(text, at);
        case FORK -> top = push(top, at, index);
        case JUMP -> index = now.target;
        case LOOP -> {
          step(at);
          if (top + program.stackReserve() > stack.length) {
            stack = SearchBudget.withRoom(stack, top + program.stackReserve());
          }
          index = now.target;
        }
        case UNLESS_NEXT -> index = now.set.contains(next(at)) ? index : now.target;
        case IF_BELOW -> index = values[now.register] < now.least ? now.target : index;
        case IF_REACHED -> index = values[now.register] >= now.most ? now.target : index;
        case REQUIRE_PROGRESS -> holds = values[now.register] != at;
        case SAVE -> top = push(top, values[now.register], index);
        case STORE -> values[now.register] = now.least;
        case INCREMENT -> values[now.register]++;
        case STORE_POSITION -> values[now.register] = at;
        case LOAD_POSITION -> at = values[now.register];
        case MARK -> values[now.register] = top;
        case CUT -> top = values[now.register];
        case FAIL -> holds = false;
        case SUCCEED -> {
          return at;
        }
      }
      while (!holds) {
        step(at);
        if (top == 0) {
          return FAILED;
        }
        index = stack[--top];
        int saved = stack[--top];
        Instruction pusher = code[index - 1];
        holds = pusher.operation != PatternOperation.SAVE;
        if (!holds) {
          values[pusher.register] = saved;
        } else if (pusher.operation == PatternOperation.FORK) {
          at = saved;
          index = pusher.target;
        } else {
          int floor = stack[--top];
          at = retreat(pusher.follow, saved, floor);
          top = pushRun(top, floor, at, index);
        }
      }
    }
  }

  private boolean isNext(String literal, int at) {
    if (literal.length() > end - at) {
      return false;
    }
    for (int i = 0; i < literal.length(); i++) {
      if (text.charAt(at + i) != literal.charAt(i)) {
        fuel -= i;
        return false;
      }
    }
    return true;
  }

  private int compareCapture(Instruction reference, int at) {
    int outcome =
        TextTests.compareCapture(
            text,
            at,
            registers[reference.register],
            registers[reference.register + 1],
            reference.operation == PatternOperation.REFERENCE_IN_ANY_CASE);
    fuel -= Math.abs(outcome);
    return outcome;
  }

  private int retreat(UnitSet follow, int highest, int floor) {
    int at = highest;
    while (at > floor && !follow.contains(next(at))) {
      at--;
    }
    return at;
  }

  /** Leaves a frame for the next shorter run, if there is one. */
  private int pushRun(int top, int floor, int at, int indexAfter) {
    if (at == floor) {
      return top;
    }
    stack[top] = floor;
    return push(top + 1, at - 1, indexAfter);
  }

  private int push(int top, int value, int indexAfter) {
    stack[top] = value;
    stack[top + 1] = indexAfter;
    return top + 2;
  }
}
