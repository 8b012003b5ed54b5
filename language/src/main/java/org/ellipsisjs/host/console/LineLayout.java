package org.ellipsisjs.host.console;

import java.util.List;
import org.ellipsisjs.runtime.value.Strings;

/** Puts entries on one line or on many, at some indentation. */
record LineLayout(InspectOptions options, int indentation) {
  /** Room that is left for whatever surrounds a line, such as its key. */
  private static final int MARGIN = 10;

  String newLine() {
    return "\n" + " ".repeat(indentation);
  }

  String indent(String text) {
    return indentation == 0 ? text : text.replace("\n", newLine());
  }

  String enclose(String head, String open, List<String> entries, String close, boolean oneLine) {
    String inner = newLine() + "  ";
    Strings.checkLength(entries.stream().mapToLong(entry -> entry.length() + inner.length()).sum());
    if (options.isDense()) {
      String start = head.isEmpty() ? open : open + " " + head;
      return fits(head, entries, 0, 1)
          ? start + " " + String.join(", ", entries) + " " + close
          : start
              + (start.length() == 1 ? " " : inner)
              + String.join("," + inner, entries)
              + " "
              + close;
    }
    String start = head.isEmpty() ? open : head + " " + open;
    if (oneLine
        && fits(head, entries, (long) indentation + head.length() + open.length() + MARGIN, 2)
        && entries.stream().noneMatch(entry -> entry.contains("\n"))) {
      return start + " " + String.join(", ", entries) + " " + close;
    }
    return start + inner + String.join("," + inner, entries) + newLine() + close;
  }

  private boolean fits(String head, List<String> entries, long used, int gap) {
    boolean colors = options.flag("colors");
    long length = used;
    for (String entry : entries) {
      length += (colors ? TextWidth.withoutStyles(entry) : entry).length() + gap;
    }
    return length <= options.breakLength() && !head.contains("\n");
  }
}
