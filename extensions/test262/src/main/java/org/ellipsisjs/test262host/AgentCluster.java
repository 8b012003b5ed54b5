package org.ellipsisjs.test262host;

import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.ellipsisjs.runtime.binary.SharedBlock;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * One agent's ties to the others. Each agent that it starts is an inner context on a thread of its
 * own, and ends when this one does.
 */
final class AgentCluster {
  /** The latch counts the agents that have still to receive it. */
  record Broadcast(SharedBlock block, Object number, CountDownLatch pending) {}

  private record Child(TruffleContext context, Thread thread, AgentCluster cluster) {}

  private final Queue<String> reports;
  private final BlockingQueue<Broadcast> inbox = new LinkedBlockingQueue<>();
  private final List<Child> children = new ArrayList<>();

  private AgentCluster(Queue<String> reports) {
    this.reports = reports;
  }

  static AgentCluster current() {
    return Agent.current()
        .state(AgentCluster.class, () -> new AgentCluster(new ConcurrentLinkedQueue<>()));
  }

  /** Returns once the new agent is running. */
  void start(String script) {
    Agent parent = Agent.current();
    if (!parent.env().isCreateThreadAllowed()) {
      throw Errors.typeError("This context may not create threads");
    }
    TruffleContext context =
        parent.children().open(parent.env(), parent.env().newInnerContextBuilder());
    AgentCluster cluster = new AgentCluster(reports);
    CountDownLatch running = new CountDownLatch(1);
    Thread thread =
        parent
            .env()
            .newTruffleThreadBuilder(() -> cluster.run(script, running))
            .context(context)
            .build();
    // Cancelling the context is how an agent that still waits is ended.
    thread.setUncaughtExceptionHandler((from, cancelled) -> running.countDown());
    Child child = new Child(context, thread, cluster);
    children.add(child);
    parent.whenClosing(() -> stop(child));
    thread.start();
    TruffleSafepoint.setBlockedThreadInterruptible(null, CountDownLatch::await, running);
  }

  private void run(String script, CountDownLatch running) {
    Agent agent = Agent.current();
    agent.state(AgentCluster.class, () -> this);
    Test262Host.install(Realm.current());
    running.countDown();
    try {
      agent.runFromHost(() -> Test262Host.evalScript(Strings.of(script)));
    } catch (JsException uncaught) {
      // The test reads this in place of the report that it expects, and fails with the reason.
      report("Uncaught in an agent: " + uncaught.getMessage());
    }
  }

  private static void stop(Child child) {
    if (!child.context.isClosed()) {
      child.context.closeCancelled(null, "The agent that started this one has ended");
    }
    try {
      child.thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns once every agent has received it. */
  void broadcast(SharedBlock block, Object number) {
    Broadcast broadcast = new Broadcast(block, number, new CountDownLatch(children.size()));
    children.forEach(child -> child.cluster.inbox.add(broadcast));
    TruffleSafepoint.setBlockedThreadInterruptible(null, CountDownLatch::await, broadcast.pending);
  }

  Broadcast receive() {
    Broadcast broadcast =
        TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, BlockingQueue::take, inbox);
    broadcast.pending.countDown();
    return broadcast;
  }

  void report(String text) {
    reports.add(text);
  }

  @Nullable String nextReport() {
    return reports.poll();
  }
}
