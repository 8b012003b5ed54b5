package org.ellipsisjs.embed;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.io.FileSystem;

/** Shows a {@link Store} as the files below one path. */
final class MountedFiles implements FileSystem {
  private final Path at;
  private final Store store;
  private Path workingFolder;

  MountedFiles(Path at, Store store) {
    this.at = at;
    this.store = store;
    workingFolder = at;
  }

  private String nameOf(Path path) {
    Path whole = toAbsolutePath(path).normalize();
    if (!whole.startsWith(at)) {
      throw new SecurityException(path + " is outside " + at);
    }
    return Store.nameOf(at.relativize(whole));
  }

  /** The mount itself outlasts its store, so that a context can still start there. */
  private Store.Entry find(Path path) throws IOException {
    String name = nameOf(path);
    return name.isEmpty() ? new Store.Entry(name, true, 0, 0) : store.find(name);
  }

  @Override
  public Path parsePath(URI uri) {
    return Path.of(uri);
  }

  @Override
  public Path parsePath(String path) {
    return Path.of(path);
  }

  @Override
  public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... links)
      throws IOException {
    Store.Entry unused = find(path);
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) {
    throw new SecurityException(at + " is read-only");
  }

  @Override
  public void delete(Path path) {
    throw new SecurityException(at + " is read-only");
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return new Bytes(store.read(nameOf(path)));
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String name : store.list(nameOf(folder))) {
      if (filter.accept(folder.resolve(name))) {
        entries.add(folder.resolve(name));
      }
    }
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return entries.iterator();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public Path toAbsolutePath(Path path) {
    return workingFolder.resolve(path);
  }

  @Override
  public Path toRealPath(Path path, LinkOption... links) throws IOException {
    return at.resolve(find(path).name());
  }

  @Override
  public void setCurrentWorkingDirectory(Path folder) {
    workingFolder = folder;
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... links)
      throws IOException {
    if (names.contains(":") && !names.startsWith("basic:")) {
      throw new UnsupportedOperationException(names);
    }
    Store.Entry entry = find(path);
    FileTime time = FileTime.fromMillis(entry.modified());
    return Map.ofEntries(
        Map.entry("isDirectory", entry.isFolder()),
        Map.entry("isRegularFile", !entry.isFolder()),
        Map.entry("isSymbolicLink", false),
        Map.entry("isOther", false),
        Map.entry("size", entry.size()),
        Map.entry("creationTime", time),
        Map.entry("lastModifiedTime", time),
        Map.entry("lastAccessTime", time));
  }

  private static final class Bytes implements SeekableByteChannel {
    private final byte[] bytes;
    private long position;
    private boolean isOpen = true;

    Bytes(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public int read(ByteBuffer target) {
      if (position >= bytes.length) {
        return -1;
      }
      int count = Math.min(target.remaining(), bytes.length - (int) position);
      target.put(bytes, (int) position, count);
      position += count;
      return count;
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public SeekableByteChannel position(long next) {
      position = next;
      return this;
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return isOpen;
    }

    @Override
    public void close() {
      isOpen = false;
    }
  }
}
