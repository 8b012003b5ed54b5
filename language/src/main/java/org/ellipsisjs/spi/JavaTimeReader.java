package org.ellipsisjs.spi;

import org.ellipsisjs.runtime.date.JavaTimeValue;

/** The service that makes Temporal's objects of the values of {@code java.time}. */
public interface JavaTimeReader {
  boolean reads(Class<?> type);

  /** For a class that it reads. It throws a RangeError for a value beyond Temporal's limits. */
  JavaTimeValue read(Object value);
}
