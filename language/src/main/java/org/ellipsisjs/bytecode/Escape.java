package org.ellipsisjs.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** The values with which compiled code returns to the interpreter. */
public final class Escape {
  /** Where the value of a register comes from. */
  public sealed interface Recipe {}

  /** One of the values that compiled code added, counted from the last. */
  public record Added(int index) implements Recipe {}

  public record Fixed(@Nullable Object value) implements Recipe {}

  /** A slice that compiled code never made. */
  public record Listed(List<Recipe> elements) implements Recipe {}

  /** One program's state. Unless it is the innermost, it is at the call of the next. */
  public record Level(Program program, int pc, int[] registers, Recipe[] recipes) {}

  /** A place to escape from. */
  public static final class Point {
    private static final int ALONE = 2;

    /** An instruction as it was when it was compiled. */
    private record Guess(Op op, int failures, int profile) {}

    private final Level[] levels;
    private final int size;
    private final boolean failure;
    private final List<Guess> guesses = new ArrayList<>(2);
    int hits;

    /** Unless it is for a {@code failure}, it is where the compiled stretch ends. */
    public Point(List<Level> levels, int size, boolean failure) {
      this.levels = levels.toArray(new Level[0]);
      this.size = size;
      this.failure = failure;
    }

    boolean isFailure() {
      return failure;
    }

    public void addGuesser(Op op) {
      if (guesses.isEmpty() || guesses.get(guesses.size() - 1).op != op) {
        guesses.add(new Guess(op, op.failures, Profiler.digest(op)));
      }
    }

    /** Counts a failure against the guesses, unless the profile has learnt something since. */
    void blame() {
      for (Guess guess : guesses) {
        if (guess.profile != Profiler.digest(guess.op)) {
          return;
        }
      }
      // Several units may fail for one reason, so each counts from what it saw.
      for (Guess guess : guesses) {
        Op op = guess.op;
        op.failures = Math.max(op.failures, guess.failures + (guesses.size() == 1 ? ALONE : 1));
      }
    }
  }

  private final Point point;
  private final @Nullable Object[] values;
  private int left;
  private int level;

  Escape(Point point) {
    this.point = point;
    this.values = new Object[point.size];
    this.left = point.size;
  }

  public Escape add(@Nullable Object value) {
    values[--left] = value;
    return this;
  }

  public Escape addInt(int value) {
    return add(value);
  }

  public Escape addDouble(double value) {
    return add(Numbers.of(value));
  }

  public Escape addBoolean(boolean value) {
    return add(value);
  }

  /** Interprets the rest of a call that came in by a compiled entry. */
  public Object finish(Activation caller, Realm realm) {
    return enter(caller, realm);
  }

  boolean isFailure() {
    return point.failure;
  }

  boolean isInsideCall() {
    return level < point.levels.length - 1;
  }

  /** Interprets the rest of the call that was inlined in the current level. */
  Object finishCall(Activation caller, Realm realm) {
    level++;
    return enter(caller, realm);
  }

  @SuppressWarnings("NullAway") // The head of the call is always live.
  private Object enter(Activation caller, Realm realm) {
    Program program = point.levels[level].program;
    Object[] registers = program.newRegisters();
    int pc = restore(registers);
    Activation own = caller;
    if (program.root != null) {
      JsFunction callee = (JsFunction) registers[Program.CALLEE];
      Object receiver = registers[Program.RECEIVER];
      Object newTarget = registers[Program.NEW_TARGET];
      // Compiled code may not have been admitted yet, unless the function could catch a refusal.
      own =
          level == 0 && !program.hasHandlers
              ? Activation.enterInterpreted(caller, callee, receiver, newTarget)
              : Activation.within(caller, callee, receiver, newTarget);
      own.spendRoom();
    }
    return new Interpreter(program, own, realm, registers).resume(this, pc);
  }

  /** Writes the registers of the current level, and gives its place. */
  int restore(@Nullable Object[] registers) {
    Level current = point.levels[level];
    for (int i = 0; i < current.registers.length; i++) {
      registers[current.registers[i]] = valueOf(current.recipes[i]);
    }
    return current.pc;
  }

  private @Nullable Object valueOf(Recipe recipe) {
    if (recipe instanceof Added added) {
      return values[added.index];
    }
    if (recipe instanceof Listed list) {
      Object[] elements = new Object[list.elements.size()];
      Arrays.setAll(elements, i -> valueOf(list.elements.get(i)));
      return Slice.of(elements);
    }
    return ((Fixed) recipe).value;
  }
}
