package org.ellipsisjs.node.process;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** A context's threads for calls that block, and what those calls wait on. Both end with it. */
public final class Background {
  interface Job {
    @Nullable Object run() throws IOException, InterruptedException;
  }

  private final Set<Closeable> resources = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "ellipsis-background");
            thread.setDaemon(true);
            return thread;
          });

  private Background() {
    Agent.current().whenClosing(this::close);
  }

  /** Fails unless the context may start processes. */
  static Background current() {
    Agent agent = Agent.current();
    if (!agent.env().isCreateProcessAllowed()) {
      throw HostErrors.accessDenied("processes");
    }
    return agent.state(Background.class, Background::new);
  }

  /** Fails unless the context may make threads. */
  public static Background forFiles() {
    Agent agent = Agent.current();
    if (!agent.env().isCreateThreadAllowed()) {
      throw HostErrors.accessDenied("threads");
    }
    return agent.state(Background.class, Background::new);
  }

  <T> Future<T> submit(Callable<T> job) {
    return threads.submit(job);
  }

  public void execute(Runnable job) {
    threads.execute(job);
  }

  /** Calls back on the loop with whether the job failed, and its result. */
  Object start(Job job, Object callback) {
    EventLoop.Handle handle = Agent.current().loop().open();
    execute(
        () -> {
          try {
            Object result = job.run();
            handle.postLast(() -> HostValues.call(callback, false, result));
          } catch (IOException | InterruptedException e) {
            handle.postLast(() -> HostValues.call(callback, true));
          }
        });
    return HostValues.opaque(handle);
  }

  <T extends Closeable> T keep(T resource) {
    resources.add(resource);
    return resource;
  }

  void forget(Closeable resource) {
    resources.remove(resource);
  }

  void release(Closeable resource) {
    forget(resource);
    closeQuietly(resource);
  }

  public static void closeQuietly(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      // The other end has gone, which is all that closing was to bring about.
    }
  }

  private void close() {
    resources.forEach(this::release);
    threads.shutdownNow();
  }
}
