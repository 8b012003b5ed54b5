package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.jspecify.annotations.Nullable;

/** {@code switch}: finds the first clause to run, then falls through from there. */
public final class SwitchNode extends StatementNode {
  /** Null for the default clause. */
  @Children private final @Nullable ExpressionNode[] tests;

  @Children private final StatementNode[] clauses;

  /** If every test is an int constant: those, and what reads the value that they are for. */
  @CompilationFinal(dimensions = 1)
  private final int @Nullable [] labels;

  @Child private @Nullable ExpressionNode discriminant;

  /** Each label in the high half and its clause in the low, in order. */
  private final long[] sorted;

  /** How often each clause was the first; the last counts the runs in which none was. */
  @CompilationFinal(dimensions = 1)
  private final int[] selections;

  @CompilationFinal(dimensions = 1)
  private final boolean[] entered;

  @CompilationFinal private boolean seenNonInt;
  private final int defaultClause;

  public SwitchNode(@Nullable ExpressionNode[] tests, StatementNode[] clauses) {
    this(tests, clauses, Arrays.asList(tests).indexOf(null), null, null);
  }

  /** The default clause, if it is not -1, has any label. */
  public SwitchNode(
      ExpressionNode discriminant, int[] labels, int defaultClause, StatementNode[] clauses) {
    this(new ExpressionNode[0], clauses, defaultClause, labels, discriminant);
  }

  private SwitchNode(
      @Nullable ExpressionNode[] tests,
      StatementNode[] clauses,
      int defaultClause,
      int @Nullable [] labels,
      @Nullable ExpressionNode discriminant) {
    this.tests = tests;
    this.clauses = clauses;
    this.labels = labels;
    this.discriminant = discriminant;
    this.entered = new boolean[clauses.length];
    this.selections = new int[clauses.length + 1];
    this.defaultClause = defaultClause < 0 ? clauses.length : defaultClause;
    this.sorted = labels == null ? new long[0] : sort(labels, defaultClause);
  }

  private static long[] sort(int[] labels, int skipped) {
    return java.util.stream.IntStream.range(0, labels.length)
        .filter(clause -> clause != skipped)
        .mapToLong(clause -> ((long) labels[clause] << Integer.SIZE) | clause)
        .sorted()
        .toArray();
  }

  @Override
  public int execute(VirtualFrame frame) {
    int value = 0;
    boolean comparable = true;
    if (discriminant != null) {
      Object found = discriminant.execute(frame);
      if (found instanceof Integer whole) {
        value = whole;
      } else {
        if (!seenNonInt) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          seenNonInt = true;
        }
        Object plain = JavaNumber.plain(found);
        double number = Numbers.isNumber(plain) ? Numbers.doubleValue(plain) : Double.NaN;
        value = (int) number;
        comparable = number == value;
      }
    }
    if (CompilerDirectives.inCompiledCode()) {
      return defaultClause >= clauses.length - 1
          ? branch(frame, value, comparable)
          : runFrom(frame, select(frame, value, comparable));
    }
    int first =
        labels == null ? select(frame, 0, true) : comparable ? search(value) : defaultClause;
    selections[first] += selections[first] < Integer.MAX_VALUE ? 1 : 0;
    return runFrom(frame, first);
  }

  private int search(int value) {
    int at = Arrays.binarySearch(sorted, (long) value << Integer.SIZE);
    at = at < 0 ? -at - 1 : at;
    return at < sorted.length && sorted[at] >> Integer.SIZE == value
        ? (int) sorted[at]
        : defaultClause;
  }

  /** With any default last, each test can lead straight into its clause. */
  @ExplodeLoop
  private int branch(VirtualFrame frame, int value, boolean comparable) {
    boolean running = false;
    double rest = runs();
    for (int i = 0; i < clauses.length; i++) {
      if (running || i == defaultClause || matches(frame, i, value, comparable, rest)) {
        running = true;
        int code = run(frame, i);
        if (code != NORMAL) {
          return code;
        }
      }
      rest -= selections[i];
    }
    return NORMAL;
  }

  @ExplodeLoop
  private int select(VirtualFrame frame, int value, boolean comparable) {
    double rest = CompilerDirectives.inCompiledCode() ? runs() : 0;
    for (int i = 0; i < clauses.length; i++) {
      if (i != defaultClause) {
        if (matches(frame, i, value, comparable, rest)) {
          return i;
        }
        rest -= selections[i];
      }
    }
    return defaultClause;
  }

  @ExplodeLoop
  private double runs() {
    double total = 0;
    for (int count : selections) {
      total += count;
    }
    return total;
  }

  private boolean matches(
      VirtualFrame frame, int clause, int value, boolean comparable, double rest) {
    boolean equal =
        labels != null
            ? comparable && value == labels[clause]
            : Objects.requireNonNull(tests[clause]).test(frame);
    if (HostCompilerDirectives.inInterpreterFastPath()) {
      return equal;
    }
    // The counts may move while this compiles.
    double probability =
        Math.max(0.0001, Math.min(0.9999, (selections[clause] + 0.5) / (Math.max(rest, 0) + 1)));
    return CompilerDirectives.injectBranchProbability(probability, equal);
  }

  @ExplodeLoop
  private int runFrom(VirtualFrame frame, int first) {
    for (int i = HostCompilerDirectives.inInterpreterFastPath() ? first : 0;
        i < clauses.length;
        i++) {
      int code = i >= first ? run(frame, i) : NORMAL;
      if (code != NORMAL) {
        return code;
      }
    }
    return NORMAL;
  }

  private int run(VirtualFrame frame, int clause) {
    if (!entered[clause]) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      entered[clause] = true;
    }
    return clauses[clause].execute(frame);
  }

  @Override
  public void lower(Lowering out) {
    Lowering.Mark[] starts = new Lowering.Mark[clauses.length + 1];
    Arrays.setAll(starts, unused -> out.mark());
    if (discriminant != null) {
      int[] values = new int[sorted.length];
      Lowering.Mark[] targets = new Lowering.Mark[sorted.length];
      for (int i = 0; i < sorted.length; i++) {
        values[i] = (int) (sorted[i] >> Integer.SIZE);
        targets[i] = starts[(int) sorted[i]];
      }
      out.select(out.value(discriminant), values, targets, starts[defaultClause]);
    } else {
      for (int i = 0; i < tests.length; i++) {
        ExpressionNode test = tests[i];
        if (test != null) {
          out.branch(true, starts[i], test);
        }
      }
      out.jump(starts[defaultClause]);
    }
    for (int i = 0; i < clauses.length; i++) {
      out.bind(starts[i]);
      out.run(clauses[i]);
    }
    out.bind(starts[clauses.length]);
  }
}
