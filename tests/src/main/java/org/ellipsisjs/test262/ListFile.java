package org.ellipsisjs.test262;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A committed list: comment lines, then a name and its reason on each line. */
record ListFile(Path file, List<String> comments, SortedMap<String, String> reasons) {

  static ListFile read(Path file) throws IOException {
    List<String> comments = new ArrayList<>();
    SortedMap<String, String> reasons = new TreeMap<>();
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith("#")) {
        comments.add(line);
      } else if (!line.isBlank()) {
        String[] parts = line.strip().split("\\s+", 2);
        if (parts.length < 2) {
          throw new IllegalArgumentException(file + " gives no reason for " + parts[0]);
        }
        reasons.put(parts[0], parts[1]);
      }
    }
    return new ListFile(file, comments, reasons);
  }

  void write() throws IOException {
    List<String> lines = new ArrayList<>(comments);
    reasons.forEach((name, reason) -> lines.add(name + "  " + reason));
    Files.write(file, lines);
  }
}
