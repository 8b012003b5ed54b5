package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches a scope that may be entered only once, such as that of a module or of a library's outer
 * function. While that holds, its environment is a constant, and so is each variable that stays as
 * it is.
 */
public final class SingleEntryScope {
  /** A variable that has changed this often after it was read is no longer taken as constant. */
  private static final int MOST_CHANGES = 2;

  /** What is assumed of one variable. */
  static final class Variable {
    private @Nullable Assumption unchanged;
    private int changes;

    /** Null if it keeps changing. */
    @Nullable Assumption watch() {
      if (unchanged == null && changes < MOST_CHANGES) {
        unchanged = Assumption.create("unchanged variable");
      }
      return unchanged;
    }

    void written() {
      if (unchanged != null) {
        // A call here, though never made, would cost compiled code all that it has read.
        CompilerDirectives.transferToInterpreter();
        invalidate();
      }
    }

    @TruffleBoundary
    private void invalidate() {
      Objects.requireNonNull(unchanged).invalidate();
      unchanged = null;
      changes++;
    }
  }

  final Assumption sole = Assumption.create("sole environment");
  private final Map<Integer, Variable> variables = new HashMap<>();

  @CompilationFinal(dimensions = 0)
  private Object @Nullable [] environment;

  /** For each environment that is made for the scope. */
  public void entered(Object[] created) {
    if (!sole.isValid()) {
      return;
    }
    CompilerDirectives.transferToInterpreterAndInvalidate();
    if (environment == null) {
      environment = created;
    } else {
      sole.invalidate();
      environment = null;
      variables.values().forEach(Variable::written);
    }
  }

  /** Null before the scope is entered, and once it has been entered again. */
  Object @Nullable [] environment() {
    return sole.isValid() ? environment : null;
  }

  Variable variable(int slot) {
    return variables.computeIfAbsent(slot, unused -> new Variable());
  }
}
