package org.ellipsisjs.runtime.promise;

/** What waits for a promise. It runs as a job. */
public interface Reaction {
  void settled(boolean fulfilled, Object value);
}
