package org.ellipsisjs.host.console;

import java.util.List;
import org.ellipsisjs.runtime.value.Strings;

/** Puts entries on one line or on many, at some indentation. */
record Layout(int breakLength, int indentation) {
  static final int MOST_LEVELS_ON_A_LINE = 3;

  /** Room that is left for whatever surrounds a line, such as its key. */
  private static final int MARGIN = 10;

  String newLine() {
    return "\n" + " ".repeat(indentation);
  }

  String indent(String text) {
    return indentation == 0 ? text : text.replace("\n", newLine());
  }

  String enclose(String head, String open, List<String> entries, String close, boolean oneLine) {
    String start = head.isEmpty() ? open : head + " " + open;
    if (oneLine && fitsOnOneLine(head, open, entries)) {
      return start + " " + String.join(", ", entries) + " " + close;
    }
    String inner = newLine() + "  ";
    Strings.checkLength(entries.stream().mapToLong(entry -> entry.length() + inner.length()).sum());
    return start + inner + String.join("," + inner, entries) + newLine() + close;
  }

  private boolean fitsOnOneLine(String head, String open, List<String> entries) {
    long length = (long) indentation + head.length() + open.length() + MARGIN;
    for (String entry : entries) {
      length += entry.length() + 2;
      if (length > breakLength || entry.contains("\n")) {
        return false;
      }
    }
    return length <= breakLength && !head.contains("\n");
  }
}
