package org.ellipsisjs.embed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;

/** A folder of any {@code FileSystem}, such as a zip file's. The root is a real path. */
record PathStore(Path root) implements Store {
  /** Links are followed first, so that none leads out. */
  private Path real(String name) throws IOException {
    if (!root.getFileSystem().isOpen()) {
      throw new IOException("The file system of " + root + " is closed");
    }
    try {
      Path real = root.resolve(name).toRealPath();
      if (!real.startsWith(root)) {
        throw new SecurityException(name + " leads out of " + root);
      }
      return real;
    } catch (InvalidPathException unspellable) {
      throw new NoSuchFileException(name);
    }
  }

  @Override
  public Entry find(String name) throws IOException {
    Path real = real(name);
    BasicFileAttributes all = Files.readAttributes(real, BasicFileAttributes.class);
    return new Entry(
        Store.nameOf(root.relativize(real)),
        all.isDirectory(),
        all.size(),
        all.lastModifiedTime().toMillis());
  }

  @Override
  public byte[] read(String name) throws IOException {
    return Files.readAllBytes(real(name));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    try (Stream<Path> entries = Files.list(real(folder))) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
    }
  }
}
