package org.ellipsisjs.host.console;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an object's text: {@code head open contents, properties close}.
 *
 * @param head what stands alone when there is nothing to enclose, such as a date; often empty
 * @param contents gives a fresh list of the entries that are not properties; null if there are none
 * @param keys the properties to show
 */
record Outline(
    String head, String open, @Nullable Supplier<List<String>> contents, List<Object> keys) {
  boolean isList() {
    return open.endsWith("[");
  }

  String close() {
    return isList() ? "]" : "}";
  }

  boolean isEmpty() {
    return contents == null && keys.isEmpty();
  }

  String emptyText() {
    return head.isEmpty() ? open + close() : head;
  }
}
