package org.ellipsisjs.web.messaging;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** One context's place among a program's threads, and the ports that close when it does. */
public final class WorkerScope {
  /** What a main thread and all the workers under it have in common. */
  public record Family(
      AtomicInteger lastThreadId,
      Map<String, Set<Port>> broadcastGroups,
      Map<Integer, Port> mailboxes) {
    /** From now on, and until the thread ends, messages can be sent to it by its id. */
    public void addMailbox(int threadId) {
      mailboxes.put(threadId, new Port(new HashSet<>(), true));
    }
  }

  public final Family family;
  public final int threadId;
  public final @Nullable Port parentPort;
  private final Set<Port> ports = new HashSet<>();

  public WorkerScope(Family family, int threadId, @Nullable Port parentPort) {
    this.family = family;
    this.threadId = threadId;
    this.parentPort = parentPort;
    if (parentPort == null) {
      family.addMailbox(threadId);
    }
    Agent.current().whenClosing(() -> ports.forEach(Port::close));
  }

  public static WorkerScope current() {
    return Agent.current()
        .state(
            WorkerScope.class,
            () ->
                new WorkerScope(
                    new Family(
                        new AtomicInteger(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>()),
                    0,
                    null));
  }

  Port joinBroadcast(String name) {
    return new Port(
        family.broadcastGroups.computeIfAbsent(name, unused -> new CopyOnWriteArraySet<>()), true);
  }

  void own(Port port, Runnable listener) {
    ports.add(port);
    port.setListener(listener);
  }

  void release(Port port) {
    ports.remove(port);
    port.setListener(null);
  }
}
