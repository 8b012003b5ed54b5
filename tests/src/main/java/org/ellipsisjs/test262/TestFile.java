package org.ellipsisjs.test262;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A test and its <a href="https://github.com/tc39/test262/blob/main/INTERPRETING.md">metadata</a>,
 * of whose YAML the suite uses only plain values and lists.
 */
record TestFile(
    Path file,
    String text,
    List<String> flags,
    List<String> includes,
    List<String> features,
    Optional<Negative> negative) {

  /** The error that the test must end in. */
  record Negative(String phase, String type) {}

  private static final Pattern LIST =
      Pattern.compile(
          "^ ?(flags|includes|features):\\s*(?:\\[([^\\]]*)\\]|((?:\\s*- .*)+))",
          Pattern.MULTILINE);
  private static final Pattern NEGATIVE =
      Pattern.compile("^ ?negative:((?:\\s+(?:phase|type): *\\w+){2})", Pattern.MULTILINE);
  private static final Pattern LIST_SYNTAX = Pattern.compile("(?:^|\\s)- |,");

  static TestFile parse(Path file, String text) {
    int start = text.indexOf("/*---");
    int end = text.indexOf("---*/", start);
    String metadata = start < 0 || end < 0 ? "" : text.substring(start, end);
    Matcher negative = NEGATIVE.matcher(metadata);
    return new TestFile(
        file,
        text,
        list(metadata, "flags"),
        list(metadata, "includes"),
        list(metadata, "features"),
        negative.find()
            ? Optional.of(
                new Negative(value(negative.group(1), "phase"), value(negative.group(1), "type")))
            : Optional.empty());
  }

  boolean has(String flag) {
    return flags.contains(flag);
  }

  /** One entry for each run: whether it gets a "use strict" directive. */
  List<Boolean> strictModes() {
    if (has("raw") || has("module") || has("noStrict")) {
      return List.of(false);
    }
    return has("onlyStrict") ? List.of(true) : List.of(false, true);
  }

  String text(boolean strict) {
    return strict ? "\"use strict\";\n" + text : text;
  }

  /** The harness files to evaluate first, in order. */
  List<String> harness() {
    if (has("raw")) {
      return List.of();
    }
    List<String> names = new ArrayList<>(List.of("assert.js", "sta.js"));
    if (has("async")) {
      names.add("doneprintHandle.js");
    }
    names.addAll(includes);
    return names.stream().distinct().toList();
  }

  private static List<String> list(String metadata, String key) {
    for (Matcher list = LIST.matcher(metadata); list.find(); ) {
      if (list.group(1).equals(key)) {
        return Arrays.stream(LIST_SYNTAX.split(list.group(list.group(2) != null ? 2 : 3), -1))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
      }
    }
    return List.of();
  }

  private static String value(String block, String key) {
    return block.replaceFirst("(?s).*" + key + ": *(\\w+).*", "$1");
  }
}
