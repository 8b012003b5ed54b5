package org.ellipsisjs.unicode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sets of code points that a pattern may name after {@code \p}. */
public final class PropertySets {
  /** Each row has its names, and then the count of its edges and the step to each. */
  private static final int[] TABLE = Tables.read("properties");

  private static final Map<String, Integer> ROWS = new HashMap<>();

  static {
    for (int at = 0; at < TABLE.length; at += 1 + TABLE[at]) {
      String names = new String(TABLE, at + 1, TABLE[at]);
      at += 1 + TABLE[at];
      for (String name : names.split(" ", -1)) {
        ROWS.put(name, at);
      }
    }
  }

  private PropertySets() {}

  /**
   * In turn, the first code point of a range and the first one after it. Null if the text, such as
   * "Lu" or "Script=Greek", names no set.
   */
  public static int @Nullable [] edgesOf(String property) {
    Integer row = rowOf(property);
    if (row == null) {
      return null;
    }
    int[] edges = Arrays.copyOfRange(TABLE, row + 1, row + 1 + TABLE[row]);
    for (int i = 1; i < edges.length; i++) {
      edges[i] += edges[i - 1];
    }
    return edges;
  }

  public static boolean exists(String property) {
    return rowOf(property) != null;
  }

  private static @Nullable Integer rowOf(String property) {
    int equals = property.indexOf('=');
    if (equals < 0) {
      return ROWS.getOrDefault(property, ROWS.get("gc=".concat(property)));
    }
    String name = property.substring(0, equals);
    String shortName =
        switch (name) {
          case "General_Category" -> "gc";
          case "Script" -> "sc";
          case "Script_Extensions" -> "scx";
          default -> name;
        };
    return ROWS.get(shortName.concat(property.substring(equals)));
  }
}
