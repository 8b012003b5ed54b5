package org.ellipsisjs.spark.internal;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** A value that cannot cross whole. Its place is added on the way out. */
final class Unfit extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_SHOWN = 60;

  private final String place;
  private final String problem;

  /** The problem reads on from the value's name, as "is null" does. */
  Unfit(String problem) {
    this("", problem);
  }

  private Unfit(String place, String problem) {
    super(place + " " + problem, null, false, false);
    this.place = place;
    this.problem = problem;
  }

  static Unfit of(@Nullable Object value, DataType type) {
    return of(value, type, "");
  }

  static Unfit of(@Nullable Object value, DataType type, String advice) {
    return new Unfit("is " + show(value) + ", which does not fit " + type.sql() + advice);
  }

  Unfit within(String outer) {
    return new Unfit(outer + place, problem);
  }

  private static String show(@Nullable Object value) {
    if (value instanceof String text) {
      boolean cut = text.length() > LONGEST_SHOWN;
      return '"' + (cut ? text.substring(0, LONGEST_SHOWN) + "..." : text) + '"';
    } else if (value instanceof List) {
      return "an array";
    }
    return value instanceof Map ? "an object" : String.valueOf(value);
  }
}
