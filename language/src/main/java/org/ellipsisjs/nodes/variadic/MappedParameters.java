package org.ellipsisjs.nodes.variadic;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.object.JsArguments;

/**
 * The parameters of a sloppy function that uses {@code arguments}. They stay in frame slots, and
 * are kept in step with the object only in a call that builds one.
 */
public final class MappedParameters {
  private MappedParameters() {}

  /** Builds {@code arguments} with the current values of the leading, assignable parameters. */
  public static ExpressionNode collect(
      ArgumentList list, ExpressionNode collect, ExpressionNode[] assignable) {
    return assignable.length == 0 ? collect : new Collect(list, collect, assignable);
  }

  /** Reads one, which a write to the object may have changed. */
  public static final class Read extends ExpressionNode {
    private final ArgumentList list;
    private final int index;
    @Child private ExpressionNode local;

    public Read(ArgumentList list, int index, ExpressionNode local) {
      this.list = list;
      this.index = index;
      this.local = local;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object own = local.execute(frame);
      return list.built(frame) instanceof JsArguments arguments
          ? arguments.parameter(index, own)
          : own;
    }

    @Override
    public boolean isPure() {
      return true;
    }

    @Override
    public int lower(Lowering out) {
      int own = out.value(local);
      int object = list.lowerBuilt(out);
      return out.choose(
          built -> out.branchOnSame(false, built, object, null),
          () -> own,
          () ->
              out.quiet(
                  (arguments, passed, c) -> ((JsArguments) arguments).parameter(index, passed),
                  object,
                  own));
    }
  }

  /** Assigns one. */
  public static final class Write extends ExpressionNode {
    private final ArgumentList list;
    private final int index;
    @Child private ExpressionNode writeLocal;

    public Write(ArgumentList list, int index, ExpressionNode writeLocal) {
      this.list = list;
      this.index = index;
      this.writeLocal = writeLocal;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      Object value = writeLocal.execute(frame);
      list.markAssigned(frame);
      if (list.built(frame) instanceof JsArguments arguments) {
        arguments.setParameter(index, value);
      }
      return value;
    }

    @Override
    public int lower(Lowering out) {
      int value = out.value(writeLocal);
      out.move(list.lowerAssigned(out), out.constant(true));
      int object = list.lowerBuilt(out);
      out.when(
          unbuilt -> out.branchOnSame(true, unbuilt, object, null),
          () -> lowerSet(out, object, index, value));
      return value;
    }
  }

  private static final class Collect extends ExpressionNode {
    private final ArgumentList list;
    @Child private ExpressionNode collect;
    @Children private final ExpressionNode[] parameters;

    Collect(ArgumentList list, ExpressionNode collect, ExpressionNode[] parameters) {
      this.list = list;
      this.collect = collect;
      this.parameters = parameters;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
      JsArguments arguments = (JsArguments) collect.execute(frame);
      if (list.isAssigned(frame)) {
        for (int i = 0; i < parameters.length; i++) {
          arguments.setParameter(i, parameters[i].execute(frame));
        }
      }
      return arguments;
    }

    @Override
    public int lower(Lowering out) {
      int object = out.value(collect);
      out.when(
          unchanged -> out.branchOnSame(true, unchanged, list.lowerAssigned(out), null),
          () -> {
            for (int i = 0; i < parameters.length; i++) {
              lowerSet(out, object, i, out.value(parameters[i]));
            }
          });
      return object;
    }
  }

  private static void lowerSet(Lowering out, int object, int index, int value) {
    out.other(
        (arguments, given, c) -> {
          ((JsArguments) arguments).setParameter(index, given);
          return given;
        },
        object,
        value);
  }
}
