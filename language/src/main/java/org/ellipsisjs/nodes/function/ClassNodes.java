package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Null;

/** The steps of {@code super} and of running a class's fields. */
public final class ClassNodes {
  private ClassNodes() {}

  /** The prototype of a function, or of its home object; it may be null. */
  public static final class SuperBase extends ExpressionNode {
    private final boolean ofHomeObject;
    @Child private ExpressionNode function;

    public SuperBase(ExpressionNode function, boolean ofHomeObject) {
      this.function = function;
      this.ofHomeObject = ofHomeObject;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return of((JsFunction) function.execute(frame));
    }

    private Object of(JsFunction active) {
      return Null.ifAbsent(
          (ofHomeObject ? Objects.requireNonNull(active.homeObject()) : active).prototype());
    }

    @Override
    public int lower(Lowering out) {
      return out.quiet((active, b, c) -> of((JsFunction) active), out.value(function));
    }
  }

  /** Gives a derived instance its class's elements, and has the instance as its value. */
  public static final class InitializeDerived extends ExpressionNode {
    @Child private ExpressionNode instance;
    @Child private ExpressionNode constructor;
    @Child private InitializeInstanceNode initialize = InitializeInstanceNodeGen.create();

    public InitializeDerived(ExpressionNode instance, ExpressionNode constructor) {
      this.instance = instance;
      this.constructor = constructor;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      JsObject object = (JsObject) instance.execute(frame);
      initialize.execute(object, ((JsFunction) constructor.execute(frame)).data());
      return object;
    }

    @Override
    public int lower(Lowering out) {
      int[] in = out.values(instance, constructor);
      initialize.lower(out, in[0], in[1]);
      return in[0];
    }
  }
}
