package org.ellipsisjs.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file that {@code --explain-output} names. */
final class ReportFile {
  private ReportFile() {}

  /** Refuses, before the program runs, a file that cannot or must not be written. */
  static void check(@Nullable String name, @Nullable String program) throws LaunchException {
    if (name == null) {
      return;
    }
    try {
      Path file = Path.of(name).toAbsolutePath();
      boolean exists = Files.exists(file);
      if (exists && program != null && Files.isSameFile(file, Path.of(program))) {
        throw LaunchException.usage("--explain-output would overwrite the program: " + name);
      }
      Path folder = file.getParent();
      boolean writable =
          exists
              ? !Files.isDirectory(file) && Files.isWritable(file)
              : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
      if (!writable) {
        throw LaunchException.usage("cannot write " + name);
      }
    } catch (IOException | InvalidPathException e) {
      throw LaunchException.usage("cannot write " + name + ": " + e.getMessage());
    }
  }
}
