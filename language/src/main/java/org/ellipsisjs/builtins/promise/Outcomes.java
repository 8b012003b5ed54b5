package org.ellipsisjs.builtins.promise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.BuiltinCall;
import org.ellipsisjs.runtime.error.TracedCall;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.promise.Dependent;
import org.ellipsisjs.runtime.promise.PromiseCapability;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The results that a combinator collects, in the order of its promises. */
final class Outcomes {
  private final List<Object> values = new ArrayList<>();
  private final String combinator;
  private final PromiseCapability result;
  private final Function<JsArray, Object> whenComplete;

  /** The empty slots, and one more until the iteration has ended. */
  private int remaining = 1;

  Outcomes(String combinator, PromiseCapability result, Function<JsArray, Object> whenComplete) {
    this.combinator = combinator;
    this.result = result;
    this.whenComplete = whenComplete;
  }

  Slot reserve() {
    Slot slot = new Slot(values.size());
    values.add(Undefined.INSTANCE);
    remaining++;
    return slot;
  }

  /** All the results if nothing else is now awaited, or else null. */
  @Nullable JsArray countDown() {
    return --remaining == 0 ? JsArray.fromList(values) : null;
  }

  /** Counts down, and if that was the last gives what the completion returns. */
  Object release() {
    JsArray all = countDown();
    return all == null ? Undefined.INSTANCE : whenComplete.apply(all);
  }

  /** The place of one promise's result. Only the first attempt to fill it counts. */
  final class Slot {
    private final int index;
    private boolean filled;

    private Slot(int index) {
      this.index = index;
    }

    /** A function that fills the slot with what {@code wrap} makes of its argument. */
    JsFunction filler(UnaryOperator<Object> wrap) {
      return NativeClosure.create("", 1, new Filler(wrap));
    }

    private final class Filler implements NativeClosure.Body, Dependent {
      private final UnaryOperator<Object> wrap;

      Filler(UnaryOperator<Object> wrap) {
        this.wrap = wrap;
      }

      @Override
      public Object call(Arguments arguments) {
        if (filled) {
          return Undefined.INSTANCE;
        }
        filled = true;
        values.set(index, wrap.apply(arguments.get(0)));
        return release();
      }

      @Override
      public JsObject nextPromise() {
        return result.promise();
      }

      @Override
      public TracedCall traced() {
        return new BuiltinCall("Promise", combinator, false, index);
      }
    }
  }
}
