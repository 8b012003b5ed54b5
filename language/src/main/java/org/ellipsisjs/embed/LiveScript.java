package org.ellipsisjs.embed;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.limit.Watchdog;
import org.jspecify.annotations.Nullable;

/**
 * The versions of a script: the one that takes calls, and older ones that are finishing theirs. A
 * reload first switches and then shuts the old version, so a call that is turned away there finds
 * the new one.
 */
public final class LiveScript {
  private static final long LONGEST_PAUSE_NANOS = 20_000_000;

  private final Counters counters = new Counters();

  /** Reloads take turns, so that the last to begin is the one that stays. */
  private final ReentrantLock reloading = new ReentrantLock();

  /** This object's lock guards these three. */
  private final List<LoadedScript> open = new ArrayList<>();

  private boolean isClosing;
  private @Nullable Runnable recorderHook;

  private volatile LoadedScript current;

  /** Loads a version from what the last one was read from. */
  private Function<LiveScript, LoadedScript> again;

  public LiveScript(
      Function<LiveScript, LoadedScript> first, Function<LiveScript, LoadedScript> again) {
    this.again = again;
    current = first.apply(this);
    synchronized (this) {
      open.add(current);
    }
    if (FlightEvents.isOn()) {
      joinRecorder();
    }
  }

  Counters counters() {
    return counters;
  }

  LoadedScript current() {
    return current;
  }

  /** For a call that a version has turned away. */
  LoadedScript after(LoadedScript shut) {
    LoadedScript next = current;
    if (next == shut) {
      throw new IllegalStateException(shut + " is closed");
    }
    return next;
  }

  public @Nullable Object invoke(String export, JavaType result, @Nullable Object[] arguments) {
    for (LoadedScript version = current; ; version = after(version)) {
      Object outcome = version.invoke(export, result, arguments, false);
      if (outcome != LoadedScript.TURNED_AWAY) {
        return outcome;
      }
    }
  }

  /** For work that leaves the instance as good as new. */
  public <T> T inspect(Function<Instance, T> work) {
    for (LoadedScript version = current; ; version = after(version)) {
      T outcome = version.inspect(work);
      if (outcome != null) {
        return outcome;
      }
    }
  }

  public void reload() {
    reloading.lock();
    try {
      reload(again, again);
    } finally {
      reloading.unlock();
    }
  }

  public void reload(
      Function<LiveScript, LoadedScript> first, Function<LiveScript, LoadedScript> later) {
    reloading.lock();
    try {
      LoadedScript old = current;
      requireOpen();
      LoadedScript next = first.apply(this);
      boolean switched = false;
      try {
        old.interfaces().forEach(next::bindingsOf);
        switchTo(next);
        switched = true;
      } finally {
        if (!switched) {
          next.close();
        }
      }
      again = later;
      retire(old);
    } finally {
      reloading.unlock();
    }
  }

  private synchronized void requireOpen() {
    if (isClosing) {
      throw new IllegalStateException(current + " is closed");
    }
  }

  private synchronized void switchTo(LoadedScript next) {
    requireOpen();
    open.add(next);
    current = next;
    counters.reloads.incrementAndGet();
  }

  private void retire(LoadedScript old) {
    old.pool().shut();
    if (old.pool().isIdle()) {
      close(old);
      return;
    }
    Watchdog.startDaemon(
        "ellipsis-reload",
        () -> {
          awaitIdle(old, System.nanoTime(), Long.MAX_VALUE);
          close(old);
        });
  }

  /** It polls, so that no call has to announce its end. An interrupt ends the wait. */
  private static boolean awaitIdle(LoadedScript version, long start, long nanos) {
    long pause = 100_000;
    while (!version.pool().isIdle()) {
      long left = nanos - (System.nanoTime() - start);
      if (left <= 0 || Thread.currentThread().isInterrupted()) {
        return false;
      }
      LockSupport.parkNanos(Math.min(pause, left));
      pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
    }
    return true;
  }

  private void close(LoadedScript version) {
    try {
      version.close();
    } finally {
      synchronized (this) {
        if (open.remove(version)) {
          counters.calls.add(version.pool().calls());
          counters.nanoseconds.add(version.pool().nanoseconds());
        }
      }
    }
  }

  /** Whether every call had ended in time. */
  public boolean close(Duration patience) {
    long start = System.nanoTime();
    List<LoadedScript> all;
    synchronized (this) {
      isClosing = true;
      all = List.copyOf(open);
    }
    all.forEach(version -> version.pool().shut());
    boolean drained = true;
    for (LoadedScript version : all) {
      drained &= awaitIdle(version, start, TimeUnit.NANOSECONDS.convert(patience));
    }
    all.forEach(this::close);
    leaveRecorder();
    return drained;
  }

  public synchronized Counters.Totals totals() {
    // Failures come first, so that they are never more than the calls.
    long failures = counters.failures.get();
    long calls = counters.calls.sum();
    long nanoseconds = counters.nanoseconds.sum();
    long contexts = 0;
    for (LoadedScript version : open) {
      calls += version.pool().calls();
      nanoseconds += version.pool().nanoseconds();
      contexts += version.pool().instances();
    }
    return new Counters.Totals(
        calls,
        failures,
        nanoseconds,
        contexts,
        counters.contextsCreated.get(),
        counters.compilations.get(),
        counters.reloads.get());
  }

  /** The recorder holds the script weakly, so that one that is never closed can be collected. */
  void joinRecorder() {
    WeakReference<LiveScript> script = new WeakReference<>(this);
    Runnable hook =
        () -> {
          LiveScript alive = script.get();
          if (alive != null) {
            FlightEvents.Statistics.note(alive.toString(), alive.totals());
          }
        };
    synchronized (this) {
      if (isClosing || recorderHook != null) {
        return;
      }
      recorderHook = hook;
    }
    FlightEvents.Statistics.addHook(hook);
  }

  private void leaveRecorder() {
    Runnable hook;
    synchronized (this) {
      hook = recorderHook;
      recorderHook = null;
    }
    if (hook != null) {
      FlightEvents.Statistics.removeHook(hook);
      FlightEvents.Statistics.note(toString(), totals());
    }
  }

  @Override
  public String toString() {
    return current.toString();
  }
}
