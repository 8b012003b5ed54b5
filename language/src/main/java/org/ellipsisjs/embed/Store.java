package org.ellipsisjs.embed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * A folder to read from, which is not on the disk. A name is relative to it, with slashes and no
 * dots; the empty name is the folder itself. What is absent is a {@code NoSuchFileException}.
 */
interface Store {
  /** The name is the one that links lead to. The time is in milliseconds. */
  record Entry(String name, boolean isFolder, long size, long modified) {}

  Entry find(String name) throws IOException;

  byte[] read(String name) throws IOException;

  List<String> list(String folder) throws IOException;

  /** A path's names with slashes between them, whatever its file system writes there. */
  static String nameOf(Path path) {
    StringJoiner names = new StringJoiner("/");
    path.forEach(name -> names.add(name.toString()));
    return names.toString();
  }
}
