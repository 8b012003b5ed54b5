package org.ellipsisjs.embed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;

/** File access that can read within some folders, and do nothing else. */
public final class ReadableFolders {
  private ReadableFolders() {}

  public static Path realPathOf(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot find the folder " + folder, e);
    }
  }

  /** The folders are real paths. Each context needs its own, for its working directory. */
  public static IOAccess access(List<Path> folders) {
    FileSystem files =
        FileSystem.newCompositeFileSystem(
            FileSystem.newDenyIOFileSystem(),
            FileSystem.Selector.of(
                FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem()),
                path -> isWithin(path, folders)));
    files.setCurrentWorkingDirectory(folders.get(0));
    return IOAccess.newBuilder().fileSystem(files).build();
  }

  /** Links are followed first, so that none leads out. A missing file counts as its folder does. */
  private static boolean isWithin(Path path, List<Path> folders) {
    Path existing = path;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    try {
      return existing != null && folders.stream().anyMatch(existing.toRealPath()::startsWith);
    } catch (IOException broken) {
      return false;
    }
  }
}
