package org.ellipsisjs.nodes.operator;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.value.Null;

/** The operators with one operand and a boolean result. */
public final class UnaryConditions {
  private UnaryConditions() {}

  /** What they share. */
  public abstract static class Test extends ExpressionNode {
    @Child protected ExpressionNode operand;

    Test(ExpressionNode operand) {
      this.operand = operand;
    }

    @Override
    public final Object execute(VirtualFrame frame) {
      return executeBoolean(frame);
    }

    @Override
    public abstract boolean executeBoolean(VirtualFrame frame);

    @Override
    public final boolean isAlwaysBoolean() {
      return true;
    }

    @Override
    public final int lower(Lowering out) {
      return out.truth(this);
    }
  }

  /** Any value as a condition. */
  public static final class Truthy extends Test {
    @Child private ToBooleanNode toBoolean = ToBooleanNodeGen.create();

    public Truthy(ExpressionNode operand) {
      super(operand);
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
      return toBoolean.execute(operand.execute(frame));
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branchOnTruth(when, target, out.value(operand));
    }
  }

  /** {@code !}, on a condition. */
  public static final class Not extends Test {
    public Not(ExpressionNode condition) {
      super(condition);
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
      return !operand.test(frame);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branch(!when, target, operand);
    }
  }

  /** {@code ===} with a value that has an identity, such as null or undefined. */
  public static final class Identical extends Test {
    private final Object expected;

    public Identical(ExpressionNode operand, Object expected) {
      super(operand);
      this.expected = expected;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
      return operand.execute(frame) == expected;
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branchOnSame(when, target, out.value(operand), expected);
    }
  }

  /** Null or undefined; {@code loosely}, as {@code == null} has it. */
  public static final class Nullish extends Test {
    private final boolean loosely;

    public Nullish(ExpressionNode operand, boolean loosely) {
      super(operand);
      this.loosely = loosely;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
      Object value = operand.execute(frame);
      return loosely ? Comparisons.isLooselyNull(value) : Null.isNullish(value);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      int value = out.value(operand);
      if (loosely) {
        out.branch(
            when,
            target,
            Form.LOOSELY_NULL,
            null,
            (a, b, c) -> Comparisons.isLooselyNull(a),
            value);
      } else {
        out.branchOnNullish(when, target, value);
      }
    }
  }

  /** {@code typeof operand === "constant"} */
  public static final class HasType extends Test {
    private final TruffleString type;

    /** The type is identical to a result of {@link Comparisons#typeOf}, or else never matches. */
    public HasType(ExpressionNode operand, TruffleString type) {
      super(operand);
      this.type = type;
    }

    @Override
    public boolean executeBoolean(VirtualFrame frame) {
      return Comparisons.hasType(operand.execute(frame), type);
    }

    @Override
    public void lowerTest(Lowering out, boolean when, Lowering.Mark target) {
      out.branch(
          when,
          target,
          Form.HAS_TYPE,
          type,
          (value, b, c) -> Comparisons.hasType(value, type),
          out.value(operand));
    }
  }
}
