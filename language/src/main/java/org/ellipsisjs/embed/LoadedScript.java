package org.ellipsisjs.embed;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.limit.Vigil;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** A script's engine, its pool of contexts and its background threads. */
public final class LoadedScript implements BoundInterface.Exports {
  private final String name;
  private final Engine engine;
  private final Pool pool;
  private final Failures failures;
  private final ThreadPoolExecutor background;
  private volatile boolean closed;

  public LoadedScript(String name, Engine engine, Pool pool, int threads, Failures failures) {
    this.failures = failures;
    this.name = name;
    this.engine = engine;
    this.pool = pool;
    background =
        new ThreadPoolExecutor(
            threads, threads, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
    background.allowCoreThreadTimeOut(true);
  }

  @Override
  public @Nullable Object invoke(String export, JavaType result, @Nullable Object[] arguments) {
    try {
      Pool.Seat seat = take();
      try {
        return seat.instance().call(export, result, arguments);
      } finally {
        seat.leave(true);
      }
    } catch (OutOfMemoryError full) {
      throw failures.stopped(Vigil.HEAP_IS_FULL, full);
    }
  }

  @Override
  public CompletableFuture<@Nullable Object> invokeLater(
      String export, JavaType result, @Nullable Object[] arguments) {
    try {
      return CompletableFuture.supplyAsync(() -> invoke(export, result, arguments), background);
    } catch (RejectedExecutionException afterClose) {
      return CompletableFuture.failedFuture(closedError(afterClose));
    }
  }

  /** For work that leaves the instance as good as new. */
  public <T> T inspect(Function<Instance, T> work) {
    Pool.Seat seat = take();
    try {
      return work.apply(seat.instance());
    } finally {
      seat.leave(false);
    }
  }

  private Pool.Seat take() {
    if (closed) {
      throw closedError(null);
    }
    return pool.take();
  }

  private IllegalStateException closedError(@Nullable Throwable cause) {
    return new IllegalStateException(name + " is closed", cause);
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "ellipsis " + name);
    thread.setDaemon(true);
    return thread;
  }

  /** Stops the calls that are running, and frees every context. */
  public void close() {
    closed = true;
    background.shutdown();
    engine.close(true);
    pool.clear();
  }

  @Override
  public String toString() {
    return name;
  }
}
