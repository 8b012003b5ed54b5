package org.ellipsisjs.host;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;

/** https://html.spec.whatwg.org/multipage/timers-and-user-prompts.html#microtask-queuing */
final class Microtasks {
  private Microtasks() {}

  @Builtin(owner = Intrinsic.GLOBAL, name = "queueMicrotask", length = 1)
  static void enqueue(Object receiver, Object callback) {
    if (!Calls.isCallable(callback)) {
      throw Errors.typeError(
          "The \"callback\" argument must be of type function. Received %s",
          Errors.quote(callback));
    }
    Agent.current().jobs().enqueue(() -> Calls.call(callback, Undefined.INSTANCE));
  }
}
