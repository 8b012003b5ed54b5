package org.ellipsisjs.host.module;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * What the module loader learnt of the files while a script's first context loaded. Its further
 * contexts load from that, so they run the same code even if the files have changed or gone.
 */
public final class ModuleSnapshot {
  private static final class InUse {
    @Nullable ModuleSnapshot snapshot;
  }

  private final Map<String, Object> answers = new ConcurrentHashMap<>();
  private volatile boolean isTaken;

  /** Until {@link #end}, the agent adds to the snapshot or, once it is taken, reads from it. */
  public void begin(Agent agent) {
    agent.state(InUse.class, InUse::new).snapshot = this;
  }

  public void end(Agent agent) {
    agent.state(InUse.class, InUse::new).snapshot = null;
    isTaken = true;
  }

  static <T> T answer(String question, String path, Class<T> type, Supplier<T> files) {
    ModuleSnapshot snapshot = Agent.current().state(InUse.class, InUse::new).snapshot;
    if (snapshot == null) {
      return files.get();
    }
    String key = question + ' ' + path;
    if (snapshot.isTaken) {
      Object known = snapshot.answers.get(key);
      return known == null ? files.get() : type.cast(known);
    }
    T answer = files.get();
    snapshot.answers.put(key, answer);
    return answer;
  }
}
