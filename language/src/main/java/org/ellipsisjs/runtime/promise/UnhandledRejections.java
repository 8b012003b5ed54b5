package org.ellipsisjs.runtime.promise;

import java.util.LinkedHashSet;
import java.util.Set;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-host-promise-rejection-tracker, oldest first. */
final class UnhandledRejections {
  private final Set<JsPromise> promises = new LinkedHashSet<>();

  static UnhandledRejections of(Agent agent) {
    return agent.state(UnhandledRejections.class, UnhandledRejections::new);
  }

  void add(JsPromise promise) {
    promises.add(promise);
    Agent.current().tasks().noteRejection();
  }

  void remove(JsPromise promise) {
    if (!promises.remove(promise)) {
      Agent.current().tasks().noteHandledLate(promise);
    }
  }

  @Nullable JsPromise take() {
    while (!promises.isEmpty()) {
      JsPromise oldest = promises.iterator().next();
      promises.remove(oldest);
      if (!oldest.isHandled()) {
        return oldest;
      }
    }
    return null;
  }
}
