package org.ellipsisjs.runtime.binary;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** https://tc39.es/ecma262/#sec-waiterlist-records, for all the offsets of one shared block. */
public final class WaiterLists {
  /** Something that waits. It is woken on the notifying thread, and at most once. */
  public interface Waiter {
    void wake();
  }

  private final Map<Integer, Set<Waiter>> byOffset = new HashMap<>();

  /** Tests the condition and adds the waiter in one step, so that no notification is lost. */
  public synchronized boolean addIf(BooleanSupplier condition, int offset, Waiter waiter) {
    if (!condition.getAsBoolean()) {
      return false;
    }
    byOffset.computeIfAbsent(offset, unused -> new LinkedHashSet<>()).add(waiter);
    return true;
  }

  /** False if the waiter has already been woken or removed. */
  public synchronized boolean remove(int offset, Waiter waiter) {
    Set<Waiter> list = byOffset.get(offset);
    boolean removed = list != null && list.remove(waiter);
    byOffset.remove(offset, Set.of());
    return removed;
  }

  /** Wakes up to {@code most} waiters, oldest first, and tells how many. */
  public synchronized int wake(int offset, double most) {
    Iterator<Waiter> list = byOffset.getOrDefault(offset, Set.of()).iterator();
    int woken = 0;
    for (; woken < most && list.hasNext(); woken++) {
      Waiter waiter = list.next();
      list.remove();
      waiter.wake();
    }
    byOffset.remove(offset, Set.of());
    return woken;
  }
}
