package org.ellipsisjs.nodes.coroutine;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.function.PrototypeFromConstructorNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.coroutine.AsyncFunctions;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.coroutine.JsAsyncGenerator;
import org.ellipsisjs.runtime.coroutine.JsGenerator;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** What a call of a suspendable function gives, once the frame is ready. */
public final class StartCoroutineNode extends ExpressionNode {
  /** What drives the body. A module's loader takes the bare coroutine. */
  public enum Driver {
    GENERATOR,
    ASYNC_GENERATOR,
    ASYNC_FUNCTION,
    MODULE
  }

  private final Driver driver;
  private final CallTarget body;
  @Child private PrototypeFromConstructorNode prototype = PrototypeFromConstructorNode.create();

  public StartCoroutineNode(Driver driver, CallTarget body) {
    this.driver = driver;
    this.body = body;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return start(frame.materialize());
  }

  private Object start(MaterializedFrame frame) {
    Coroutine coroutine = new Coroutine(body, frame);
    Object callee = FrameLayout.callee(frame.getArguments());
    if (driver == Driver.GENERATOR) {
      return new JsGenerator(prototype.get(callee, Intrinsic.GENERATOR_PROTOTYPE), coroutine);
    }
    if (driver == Driver.ASYNC_GENERATOR) {
      return createAsyncGenerator(
          prototype.get(callee, Intrinsic.ASYNC_GENERATOR_PROTOTYPE), coroutine);
    }
    return driver == Driver.ASYNC_FUNCTION ? AsyncFunctions.start(coroutine) : coroutine;
  }

  @TruffleBoundary
  private static JsObject createAsyncGenerator(JsObject prototype, Coroutine coroutine) {
    return new JsAsyncGenerator(prototype, coroutine);
  }

  @Override
  public int lower(Lowering out) {
    int[] slots = out.writtenSlots();
    int[] registers = new int[slots.length];
    Arrays.setAll(registers, i -> out.slot(slots[i]));
    FrameDescriptor descriptor = getRootNode().getFrameDescriptor();
    return out.other(
        (call, values, c) -> {
          MaterializedFrame frame =
              Truffle.getRuntime().createMaterializedFrame((Object[]) call, descriptor);
          for (int i = 0; i < slots.length; i++) {
            Object value = ((Object[]) values)[i];
            if (value != null) {
              frame.setObject(slots[i], value);
            }
          }
          return start(frame);
        },
        out.frame(),
        out.pack(registers));
  }
}
