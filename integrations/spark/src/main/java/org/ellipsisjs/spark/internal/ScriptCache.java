package org.ellipsisjs.spark.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.ellipsisjs.Script;
import org.jspecify.annotations.Nullable;

/** Shares loaded scripts between tasks. Of those that none uses, it keeps the most recent. */
final class ScriptCache {
  static final ScriptCache OF_THIS_JVM = new ScriptCache(16);

  /** The place of one script. Each {@link #take} needs one {@link #release}. */
  final class Slot {
    private final Object key;
    private final ReentrantLock loading = new ReentrantLock();
    private volatile @Nullable Script script;
    private int users;

    private Slot(Object key) {
      this.key = key;
    }

    /** The first caller loads it while the others wait. After a failure the next one tries. */
    Script script(Supplier<Script> loader) throws InterruptedException {
      loading.lockInterruptibly();
      try {
        Script loaded = script;
        if (loaded == null) {
          loaded = loader.get();
          script = loaded;
        }
        return loaded;
      } finally {
        loading.unlock();
      }
    }

    void release() {
      leave(this).forEach(Script::close);
    }
  }

  private final int mostIdle;
  private final Map<Object, Slot> slots = new LinkedHashMap<>();

  ScriptCache(int mostIdle) {
    this.mostIdle = mostIdle;
  }

  synchronized Slot take(Object key) {
    Slot slot = slots.computeIfAbsent(key, Slot::new);
    slot.users++;
    return slot;
  }

  /** Gives the scripts to close, which is too slow to do under the lock. */
  private synchronized List<Script> leave(Slot left) {
    List<Script> evicted = new ArrayList<>();
    if (--left.users > 0) {
      return evicted;
    }
    slots.remove(left.key);
    if (left.script != null) {
      slots.put(left.key, left);
    }
    long idle = slots.values().stream().filter(slot -> slot.users == 0).count();
    for (Iterator<Slot> oldest = slots.values().iterator(); idle > mostIdle; ) {
      Slot slot = oldest.next();
      Script script = slot.script;
      if (slot.users == 0 && script != null) {
        evicted.add(script);
        oldest.remove();
        idle--;
      }
    }
    return evicted;
  }
}
