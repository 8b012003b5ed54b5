package org.ellipsisjs.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One group of an aggregate. Its state cannot stay in a context, which the next call may not get,
 * so it crosses as text. Rows wait until they weigh as much as the state, which keeps the cost of
 * that in proportion to them.
 */
final class Accumulator {
  private static final int LEAST_BATCH = 32 << 10;
  private static final int WEIGHT_OF_A_VALUE = 16;

  /** No encoded state starts with it. */
  private static final String ERROR_MARK = "!";

  private final Caller caller;
  private final String export;
  private final List<Object> rows = new ArrayList<>();
  private final List<String> others = new ArrayList<>();
  private long weight;
  private @Nullable String state;
  private @Nullable String error;

  Accumulator(Caller caller, String export) {
    this.caller = caller;
    this.export = export;
  }

  void add(@Nullable Object[] values) {
    try {
      caller.convertArguments(values);
      rows.add(values);
      grow(weightOf(values));
    } catch (RuntimeException failure) {
      fail(failure);
    }
  }

  void merge(Accumulator other) {
    String theirs = other.settle();
    if (theirs == null) {
      error = error != null ? error : other.error;
    } else if (state == null && weight == 0) {
      state = theirs;
    } else {
      others.add(theirs);
      grow(theirs.length());
    }
  }

  @Nullable Object finish() {
    String last = settle();
    try {
      if (last != null) {
        return caller.succeed(caller.call(Bridge.FINISH, caller.resultClass, export, last));
      }
      return Caller.failed(Objects.requireNonNull(error));
    } catch (RuntimeException failure) {
      return Caller.failed(caller.keep(failure));
    }
  }

  byte[] serialize() {
    String last = settle();
    return (last != null ? last : ERROR_MARK + error).getBytes(UTF_8);
  }

  void restore(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    if (text.startsWith(ERROR_MARK)) {
      error = text.substring(ERROR_MARK.length());
    } else {
      state = text;
    }
  }

  private void grow(long more) {
    weight += more;
    if (weight >= Math.max(LEAST_BATCH, state == null ? 0 : state.length())) {
      settle();
    }
  }

  /** Folds in what is waiting. Gives the state, or null if the group has failed. */
  private @Nullable String settle() {
    if (error == null && (state == null || weight > 0)) {
      try {
        state =
            (String)
                caller.call(Bridge.FOLD, String.class, export, caller.hasMaps, state, rows, others);
      } catch (RuntimeException failure) {
        fail(failure);
      }
    }
    rows.clear();
    others.clear();
    weight = 0;
    return error == null ? state : null;
  }

  private void fail(RuntimeException failure) {
    String text = caller.keep(failure);
    error = error != null ? error : text;
  }

  /** About the bytes that a converted value holds. */
  private static long weightOf(@Nullable Object value) {
    long sum = WEIGHT_OF_A_VALUE;
    if (value instanceof String text) {
      sum += text.length();
    } else if (value instanceof byte[] bytes) {
      sum += bytes.length;
    } else if (value instanceof Object[] parts) {
      for (Object part : parts) {
        sum += weightOf(part);
      }
    } else if (value instanceof Map<?, ?> map) {
      sum += weightOf(map.keySet()) + weightOf(map.values());
    } else if (value instanceof Collection<?> parts) {
      sum += weightOf(parts.toArray());
    }
    return sum;
  }
}
