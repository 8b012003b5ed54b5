package org.ellipsisjs.web.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** https://encoding.spec.whatwg.org/#names-and-labels, and the resources beside this class. */
final class Encodings {
  private static final Map<String, String> NAMES = new HashMap<>();

  static {
    for (List<String> labels : rowsOf("labels.txt")) {
      labels.forEach(label -> NAMES.put(label, labels.get(0)));
    }
  }

  private Encodings() {}

  /** https://encoding.spec.whatwg.org/#concept-encoding-get; null if it has no decoder. */
  static @Nullable String nameOf(String label) {
    int start = 0;
    int end = label.length();
    while (start < end && isSpace(label.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(label.charAt(end - 1))) {
      end--;
    }
    // Only ASCII letters have a case here.
    return label.chars().allMatch(unit -> unit < 0x80)
        ? NAMES.get(label.substring(start, end).toLowerCase(Locale.ROOT))
        : null;
  }

  private static boolean isSpace(char unit) {
    return " \t\n\f\r".indexOf(unit) >= 0;
  }

  static List<String> rowOf(String resource, String name) {
    return rowsOf(resource).stream().filter(row -> row.get(0).equals(name)).findAny().orElseThrow();
  }

  /** The words of each row. An indented line goes on with the row above it. */
  private static List<List<String>> rowsOf(String resource) {
    try (InputStream in = Objects.requireNonNull(Encodings.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .replaceAll("\\R +", " ")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
