package org.ellipsisjs.runtime.error;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.promise.Dependent;
import org.ellipsisjs.runtime.promise.JsPromise;

/**
 * Finds the async frames of a trace, as in https://v8.dev/blog/fast-async. They are read from the
 * promises when an error is made, so an await records nothing for them but its place.
 */
final class AwaitingCalls {
  /** Promises may wait for each other in a ring, or in a chain of any length. */
  private static final int MOST_STEPS = 200;

  private AwaitingCalls() {}

  static List<TracedCall> of(Dependent running, int most) {
    List<TracedCall> calls = new ArrayList<>(0);
    Dependent at = running;
    for (int steps = 0; steps < MOST_STEPS && calls.size() < most; steps++) {
      at = at.nextPromise() instanceof JsPromise promise ? promise.soleDependent() : null;
      if (at == null) {
        break;
      }
      Coroutine body = at.body();
      TracedCall call = body == null ? at.traced() : StackSite.awaiting(body);
      if (call != null) {
        calls.add(call);
      }
    }
    return calls;
  }
}
