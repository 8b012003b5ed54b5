package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.lower.Operation;
import org.ellipsisjs.runtime.call.Environment;
import org.jspecify.annotations.Nullable;

/** Writes a captured variable. One that is ever reassigned keeps a number in a cell. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteCapturedNode extends ExpressionNode {
  private final EnvironmentPath path;
  private final int slot;
  final boolean reassigns;

  private final @Nullable SingleEntryScope sole;
  private final SingleEntryScope.@Nullable Variable variable;

  WriteCapturedNode(
      EnvironmentPath path, int slot, boolean reassigns, @Nullable SingleEntryScope sole) {
    this.sole = sole;
    this.variable = sole == null ? null : sole.variable(slot);
    this.path = path;
    this.slot = slot;
    this.reassigns = reassigns;
  }

  @Specialization(guards = "reassigns")
  int writeInt(VirtualFrame frame, int value, @Shared @Cached InlinedBranchProfile firstOfType) {
    Object[] environment = target(frame);
    if (environment[slot] instanceof Environment.IntCell cell) {
      cell.value = value;
      return value;
    }
    firstOfType.enter(this);
    if (environment[slot] instanceof Environment.DoubleCell cell) {
      cell.value = value;
    } else {
      Environment.IntCell cell = new Environment.IntCell();
      cell.value = value;
      environment[slot] = cell;
    }
    return value;
  }

  @Specialization(guards = "reassigns")
  double writeDouble(
      VirtualFrame frame, double value, @Shared @Cached InlinedBranchProfile firstOfType) {
    Object[] environment = target(frame);
    if (environment[slot] instanceof Environment.DoubleCell cell) {
      cell.value = value;
    } else {
      firstOfType.enter(this);
      Environment.DoubleCell cell = new Environment.DoubleCell();
      cell.value = value;
      environment[slot] = cell;
    }
    return value;
  }

  @Specialization
  Object writeAny(VirtualFrame frame, Object value) {
    target(frame)[slot] = value;
    return value;
  }

  private Object[] target(VirtualFrame frame) {
    Object[] only = sole == null ? null : sole.environment();
    if (only == null || variable == null) {
      return path.resolve(frame);
    }
    variable.written();
    return only;
  }

  /** Final for the reason that {@code UnaryNode} gives. */
  @Override
  public final double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return super.executeDouble(frame);
  }

  abstract ExpressionNode getValue();

  @Override
  public int lower(Lowering out) {
    int value = out.value(getValue());
    Operation write =
        reassigns
            ? (scope, given, c) -> Environment.assign((Object[]) scope, slot, given)
            : (scope, given, c) -> ((Object[]) scope)[slot] = given;
    out.step(reassigns ? Form.ASSIGN : Form.STORE, slot, write, path.lower(out), value);
    return value;
  }
}
