package org.ellipsisjs.runtime.collection;

import java.lang.ref.ReferenceQueue;
import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.JobQueue;

/** https://tc39.es/ecma262/#sec-weakref-processing-model, for one agent. */
final class Reachability {
  private final JobQueue jobs;
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  private final Set<Object> kept = new HashSet<>();

  private Reachability(JobQueue jobs) {
    this.jobs = jobs;
    jobs.whenDrained(this::checkpoint);
  }

  static Reachability current() {
    Agent agent = Agent.current();
    return agent.state(Reachability.class, () -> new Reachability(agent.jobs()));
  }

  /** https://tc39.es/ecma262/#sec-addtokeptobjects */
  void keep(Object target) {
    kept.add(target);
  }

  ReferenceQueue<Object> collected() {
    return collected;
  }

  private void checkpoint() {
    kept.clear();
    while (collected.poll() instanceof JsFinalizationRegistry.Cell cell) {
      jobs.enqueue(cell::cleanUp);
    }
  }
}
