package org.ellipsisjs.embed;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.limit.Vigil;
import org.graalvm.polyglot.Engine;
import org.jspecify.annotations.Nullable;

/** One version of a script: its engine, its pool of contexts and its background threads. */
public final class LoadedScript {
  /** The result of a call that has not run, since the pool is shut. */
  static final Object TURNED_AWAY = new Object();

  private final LiveScript script;
  private final String name;
  private final Engine engine;
  private final Pool pool;
  private final Failures failures;
  private final ThreadPoolExecutor background;
  private final Map<Class<?>, BoundInterface.Bindings> interfaces = new ConcurrentHashMap<>();
  private volatile boolean closed;
  private boolean isRecorded;

  LoadedScript(
      LiveScript script, String name, Engine engine, Pool pool, int threads, Failures failures) {
    this.script = script;
    this.failures = failures;
    this.name = name;
    this.engine = engine;
    this.pool = pool;
    background =
        new ThreadPoolExecutor(
            threads, threads, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::newThread);
    background.allowCoreThreadTimeOut(true);
  }

  Pool pool() {
    return pool;
  }

  /** {@code isBooked} says that the pool expects the call. */
  @Nullable Object invoke(
      String export, JavaType result, @Nullable Object[] arguments, boolean isBooked) {
    try {
      Pool.Seat seat = closed ? null : pool.take(isBooked);
      if (seat == null) {
        return TURNED_AWAY;
      }
      try {
        return FlightEvents.isOn()
            ? callRecorded(seat, export, result, arguments)
            : seat.call(export, result, arguments);
      } catch (RuntimeException | Error failure) {
        script.counters().failures.incrementAndGet();
        throw failure;
      } finally {
        seat.leave(true);
      }
    } catch (OutOfMemoryError full) {
      throw failures.stopped(Vigil.HEAP_IS_FULL, full);
    }
  }

  private @Nullable Object callRecorded(
      Pool.Seat seat, String export, JavaType result, @Nullable Object[] arguments) {
    if (!isRecorded) {
      isRecorded = true;
      script.joinRecorder();
    }
    FlightEvents.Call event = new FlightEvents.Call();
    event.begin();
    try {
      return seat.call(export, result, arguments);
    } catch (RuntimeException failure) {
      FlightEvents.Failure.note(name, export, failure);
      throw failure;
    } finally {
      event.script = name;
      event.export = export;
      event.commit();
    }
  }

  /** Gives a future, or {@link #TURNED_AWAY}. */
  Object invokeLater(String export, JavaType result, @Nullable Object[] arguments) {
    if (!pool.book()) {
      return TURNED_AWAY;
    }
    boolean queued = false;
    try {
      Object future =
          CompletableFuture.supplyAsync(() -> invokeBooked(export, result, arguments), this::queue);
      queued = true;
      return future;
    } catch (RejectedExecutionException afterClose) {
      return TURNED_AWAY;
    } finally {
      if (!queued) {
        pool.unbook();
      }
    }
  }

  /** The booking ends here, since the call of a cancelled future is never made. */
  private void queue(Runnable task) {
    background.execute(
        () -> {
          try {
            task.run();
          } finally {
            pool.unbook();
          }
        });
  }

  private @Nullable Object invokeBooked(
      String export, JavaType result, @Nullable Object[] arguments) {
    Object outcome = invoke(export, result, arguments, true);
    if (outcome == TURNED_AWAY) {
      throw new IllegalStateException(name + " is closed");
    }
    return outcome;
  }

  /** For work that leaves the instance as good as new. Null if the pool is shut. */
  <T> @Nullable T inspect(Function<Instance, T> work) {
    Pool.Seat seat = closed ? null : pool.take(false);
    if (seat == null) {
      return null;
    }
    try {
      return work.apply(seat.instance());
    } finally {
      seat.leave(false);
    }
  }

  /** The interfaces that this version has been asked to implement. */
  Set<Class<?>> interfaces() {
    return interfaces.keySet();
  }

  /** Null if the pool is shut. */
  BoundInterface.@Nullable Bindings bindingsOf(Class<?> type) {
    BoundInterface.Bindings known = interfaces.get(type);
    if (known == null) {
      known = inspect(instance -> BoundInterface.bind(this, type, instance::exports));
      if (known != null) {
        interfaces.put(type, known);
      }
    }
    return known;
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "ellipsis " + name);
    thread.setDaemon(true);
    return thread;
  }

  /** Stops the calls that are running, and frees every context. */
  void close() {
    closed = true;
    pool.shut();
    background.shutdown();
    engine.close(true);
    pool.clear();
  }

  @Override
  public String toString() {
    return name;
  }
}
