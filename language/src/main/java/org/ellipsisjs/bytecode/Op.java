package org.ellipsisjs.bytecode;

import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.lower.Operation;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a {@link Program}, and its profile. Threads race on the profile harmlessly.
 */
public final class Op {
  /** What it does to the flow of control. */
  public enum Kind {
    STEP,
    /** A step that is a test. */
    BRANCH,
    MOVE,
    JUMP,
    /** The head of a loop. Its operands are the registers that the loop uses. */
    LOOP,
    SWITCH,
    RETURN,
    SUSPEND
  }

  /** A place in the program. */
  public static final class Place implements Lowering.Mark {
    public int pc = -1;
    boolean used;
  }

  /** Where an exception goes, and the register that gets it. */
  public record Handler(Place place, int register) {}

  /** The detail of a suspension. */
  record Pause(Coroutine.State reason, Node place) {}

  public static final int NONE = -1;

  /** In {@link #counts}: not one length. */
  public static final int VARIES = -2;

  private static final int MOST_OPERANDS = 100;
  private static final int MOST_TARGETS = 300;
  private static final Place[] NOWHERE = {};
  private static final Operation NO_OPERATION = (a, b, c) -> null;

  public final Kind kind;

  /** A negative register is a constant: see {@link Program#constant}. */
  public int[] in;

  public int out = NONE;
  public Form form = Form.OTHER;
  public @Nullable Object detail;
  public Operation operation = NO_OPERATION;
  public boolean when;

  /** A switch has one for each label, and then the default. */
  public Place[] targets = NOWHERE;

  /** For the head of a loop, its last instruction. */
  public int loopEnd = Integer.MAX_VALUE;

  public @Nullable Handler handler;

  /** See {@code FunctionCode.addSite}. A built-in has none, since its caller's stands. */
  public int site = NONE;

  boolean packed;
  boolean profiled;

  public boolean ran;

  /** About how often. It only decides what to leave out of a function that is too long. */
  public long runs;

  public boolean jumped;
  public boolean fellThrough;

  /** How often a switch has led to code that had not run. */
  int casesTaken;

  /** The {@link Kinds} of each operand, and of the result. */
  public int[] seen;

  public int gave;

  /** Whether an index has been outside the stored elements. */
  public boolean strayed;

  /** Whether it has been below zero, and so a name. */
  public boolean negative;

  /** A shape, a type or a key that it has met, depending on the form. */
  public @Nullable Object sample;

  public boolean samplesDiffer;

  /** The type of the first Java object that it gave. */
  public @Nullable ForeignType gaveType;

  /** For each operand that is spread, its length. */
  public int @Nullable [] counts;

  public @Nullable CallProfile calls;

  /** Grows each time that compiled code is discarded for a guess made here. */
  public int failures;

  Op(Kind kind, int... in) {
    this.kind = kind;
    this.in = in;
    this.seen = new int[in.length];
  }

  public <T> T detail(Class<T> type) {
    return type.cast(Objects.requireNonNull(detail));
  }

  /** Whether this operand is a slice to spread. The flags cover the last operands. */
  public boolean spreads(int operand) {
    if (!(detail instanceof boolean[] flags)) {
      return false;
    }
    int index = operand - (in.length - flags.length);
    return index >= 0 && flags[index];
  }

  /**
   * Whether compiled code leaves it to the interpreter: it suspends, or is as large as a method.
   */
  public boolean isInterpreted() {
    return kind == Kind.SUSPEND
        || (kind != Kind.LOOP && in.length > MOST_OPERANDS)
        || targets.length > MOST_TARGETS;
  }

  public boolean goesOn() {
    return kind != Kind.JUMP && kind != Kind.SWITCH && kind != Kind.RETURN && form != Form.FAIL;
  }

  void noteSample(Object met) {
    Object known = sample;
    if (known == null) {
      sample = met;
    } else if (known != met) {
      samplesDiffer = true;
    }
  }
}
