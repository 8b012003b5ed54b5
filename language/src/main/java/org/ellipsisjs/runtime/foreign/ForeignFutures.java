package org.ellipsisjs.runtime.foreign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.io.PrintStream;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Joins one agent's promises and Java's futures. A pending future does not keep the event loop
 * alive. When it completes, the entry that is running takes the result; if none is, the completing
 * thread makes one.
 */
public final class ForeignFutures {
  private final Agent agent;
  private final EventLoop loop;

  /** Calling it is an entry that does nothing but run the loop. */
  private final Value resumer;

  private final Set<CompletableFuture<?>> unsettled = ConcurrentHashMap.newKeySet();

  /** Completions that wait for their thread to leave the context, so that it can be closed. */
  private final Queue<Runnable> deferred = new ConcurrentLinkedQueue<>();

  private int awaited;
  private volatile boolean resuming;
  private volatile boolean closed;

  private ForeignFutures(Agent agent) {
    this.agent = agent;
    loop = agent.loop();
    resumer = Value.asValue(NativeClosure.create("", 0, call -> Undefined.INSTANCE));
    agent.lock().whenFree(this::resume);
    agent.whenClosing(this::close);
  }

  @TruffleBoundary
  public static ForeignFutures current() {
    Agent agent = Agent.current();
    return agent.state(ForeignFutures.class, () -> new ForeignFutures(agent));
  }

  /** A promise with the outcome of the stage. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback throws nothing.
  JsPromise toPromise(CompletionStage<?> stage) {
    JsPromise promise = JsPromise.create();
    EventLoop.Handle handle = loop.open();
    handle.setReferenced(false);
    stage.whenComplete(
        (value, failure) -> {
          handle.deliver(
              () -> {
                awaited--;
                if (failure == null) {
                  promise.resolve(ForeignValues.importJava(value));
                } else {
                  promise.reject(reasonFor(failure));
                }
              });
          resume();
        });
    awaited++;
    return promise;
  }

  private Object reasonFor(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof PolyglotException thrown) {
      if (thrown.isHostException()) {
        cause = thrown.asHostException();
      } else if (thrown.getGuestObject() != null
          && resumer.getContext().equals(thrown.getGuestObject().getContext())) {
        return ForeignValues.importJava(thrown.getGuestObject());
      }
    }
    return ForeignErrors.errorFor(agent.env().asGuestValue(cause));
  }

  /** A future with the outcome of the promise, as the polyglot API converts it to an Object. */
  @SuppressWarnings("CollectionUndefinedEquality") // Identity is what is meant.
  public CompletableFuture<@Nullable Object> toFuture(JsPromise promise) {
    CompletableFuture<@Nullable Object> future = new CompletableFuture<>();
    if (promise.state() != JsPromise.State.PENDING) {
      promise.markHandled();
      completion(future, promise.state() == JsPromise.State.FULFILLED, promise.result()).run();
      return future;
    }
    unsettled.add(future);
    promise.react(
        (fulfilled, value) -> {
          unsettled.remove(future);
          Runnable completion = completion(future, fulfilled, value);
          if (resuming) {
            deferred.add(completion);
          } else {
            completion.run();
          }
        });
    return future;
  }

  private static Runnable completion(
      CompletableFuture<@Nullable Object> future, boolean fulfilled, Object value) {
    if (fulfilled) {
      Object result = Value.asValue(ForeignValues.export(value)).as(Object.class);
      return () -> future.complete(result);
    }
    PolyglotException thrown =
        Value.asValue(ForeignErrors.outward(new JsException(value))).as(PolyglotException.class);
    Throwable failure = thrown.isHostException() ? thrown.asHostException() : thrown;
    return () -> future.completeExceptionally(failure);
  }

  /** Runs the loop until the promise is settled, or nothing is left that could settle it. */
  @TruffleBoundary
  public static void await(JsPromise promise) {
    await(promise, () -> current().awaited > 0);
  }

  /** As {@link #await}, where any Java object that the program has had may yet call it back. */
  @TruffleBoundary
  public static void awaitCallbacks(JsPromise promise) {
    await(promise, () -> Agent.current().hasMetForeignObject());
  }

  private static void await(JsPromise promise, BooleanSupplier expectsJava) {
    Agent agent = Agent.current();
    BooleanSupplier settled = () -> promise.state() != JsPromise.State.PENDING;
    agent.tasks().checkpoint();
    while (!settled.getAsBoolean()) {
      agent.loop().runUntil(settled);
      if (settled.getAsBoolean() || !expectsJava.getAsBoolean()) {
        return;
      }
      EventLoop.Handle hold = agent.loop().open();
      try {
        agent.loop().runUntil(() -> settled.getAsBoolean() || !expectsJava.getAsBoolean());
      } finally {
        hold.close();
      }
    }
  }

  /** Any thread may call this. One that finds an entry running leaves the work to that entry. */
  private void resume() {
    boolean idle = true;
    while (idle && !closed && loop.hasDeliveries()) {
      idle = agent.lock().runIfIdle(this::runLoop);
    }
    // Whichever thread is resuming comes here itself once it has left the context.
    if (!resuming || closed || agent.lock().isLent()) {
      for (Runnable completion = deferred.poll();
          completion != null;
          completion = deferred.poll()) {
        completion.run();
      }
    }
  }

  private void runLoop() {
    resuming = true;
    try {
      resumer.executeVoid();
    } catch (PolyglotException failure) {
      // No caller is there to throw it to.
      if (!failure.isCancelled() && !failure.isExit()) {
        Object shown = failure.getGuestObject() == null ? failure : failure.getGuestObject();
        new PrintStream(agent.env().err(), true, UTF_8).println("Uncaught " + shown);
      }
      if (failure.getGuestObject() == null && !failure.isHostException()) {
        abandon(failure);
      }
    } catch (IllegalStateException unusable) {
      abandon(unusable);
    } finally {
      resuming = false;
    }
  }

  /** The script was stopped from outside, so whatever it had promised will not come. */
  private void abandon(Throwable reason) {
    loop.dropDeliveries();
    for (CompletableFuture<?> future : unsettled) {
      deferred.add(() -> future.completeExceptionally(reason));
    }
    unsettled.clear();
  }

  private void close() {
    closed = true;
    abandon(new IllegalStateException("The context was closed before the promise settled"));
    resume();
  }
}
