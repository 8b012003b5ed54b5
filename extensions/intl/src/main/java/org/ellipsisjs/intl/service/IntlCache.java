package org.ellipsisjs.intl.service;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.ellipsisjs.runtime.realm.Agent;

/**
 * Remembers, for all contexts and threads, what is slow to make. It starts again when it is full,
 * which keeps a hit free of locks and writes.
 */
public final class IntlCache<K, V> {
  private static final int CAPACITY = 256;

  private final Map<K, V> entries = new ConcurrentHashMap<>();

  public V get(K key, Function<K, V> make) {
    if (!Agent.current().shared().fastPaths()) {
      return make.apply(key);
    }
    V value = entries.get(key);
    if (value == null) {
      value = make.apply(key);
      if (entries.size() >= CAPACITY) {
        entries.clear();
      }
      entries.put(key, value);
    }
    return value;
  }
}
