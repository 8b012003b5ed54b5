package org.ellipsisjs.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Arrays;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.jspecify.annotations.Nullable;

/** {@code switch}: finds the first clause to run, then falls through from there. */
public final class SwitchNode extends StatementNode {
  /** Null for the default clause. */
  @Children private final @Nullable ExpressionNode[] tests;

  @Children private final StatementNode[] clauses;

  @CompilationFinal(dimensions = 1)
  private final CountingConditionProfile[] matches;

  @CompilationFinal(dimensions = 1)
  private final boolean[] entered;

  private final int defaultClause;

  public SwitchNode(@Nullable ExpressionNode[] tests, StatementNode[] clauses) {
    this.tests = tests;
    this.clauses = clauses;
    this.entered = new boolean[clauses.length];
    this.matches = new CountingConditionProfile[tests.length];
    for (int i = 0; i < matches.length; i++) {
      matches[i] = CountingConditionProfile.create();
    }
    int found = Arrays.asList(tests).indexOf(null);
    this.defaultClause = found < 0 ? clauses.length : found;
  }

  @Override
  @ExplodeLoop
  public int execute(VirtualFrame frame) {
    int first = select(frame);
    for (int i = CompilerDirectives.inInterpreter() ? first : 0; i < clauses.length; i++) {
      if (i >= first) {
        if (!entered[i]) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          entered[i] = true;
        }
        int code = clauses[i].execute(frame);
        if (code != NORMAL) {
          return code;
        }
      }
    }
    return NORMAL;
  }

  @ExplodeLoop
  private int select(VirtualFrame frame) {
    for (int i = 0; i < tests.length; i++) {
      ExpressionNode test = tests[i];
      if (test != null && matches[i].profile(test.test(frame))) {
        return i;
      }
    }
    return defaultClause;
  }
}
