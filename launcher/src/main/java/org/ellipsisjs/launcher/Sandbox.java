package org.ellipsisjs.launcher;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/** The files of {@code --sandbox}: the program and the modules in its folder, only to be read. */
final class Sandbox implements FileSystem {
  private static final List<String> MODULE_ENDINGS =
      List.of(".js", ".mjs", ".cjs", ".json", ".ts", ".mts", ".cts", ".tsx", ".jsx");

  private final FileSystem disk = FileSystem.newDefaultFileSystem();
  private final Path program;
  private final Path folder;

  private Sandbox(Path program) {
    Path parent = program.getParent();
    this.program = program;
    this.folder = parent == null || Files.isDirectory(program) ? program : parent;
  }

  /** Takes all access from the context. A program that is not a file gets no files at all. */
  static void confine(Context.Builder context, @Nullable String file) throws LaunchException {
    context.allowAllAccess(false).allowExperimentalOptions(true);
    if (file != null) {
      try {
        // As in Node, the name of a module loses its dots as text before any link is followed.
        Sandbox files = new Sandbox(withoutLinks(Path.of(file).toAbsolutePath().normalize()));
        context.allowIO(IOAccess.newBuilder().fileSystem(files).build());
      } catch (IOException | InvalidPathException e) {
        throw LaunchException.unreadable(file, "no such file");
      }
    }
  }

  /** Where a path leads, even if its last parts do not exist. */
  private static Path withoutLinks(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute, LinkOption.NOFOLLOW_LINKS)
        ? absolute.toRealPath()
        : withoutLinks(parent).resolve(absolute.getFileName());
  }

  /** Returns where the path leads, if that is a module or a folder that may hold some. */
  private Path visible(Path path) {
    Path real;
    try {
      real = withoutLinks(path);
    } catch (IOException broken) {
      throw denied(path);
    }
    boolean module =
        real.equals(program) || MODULE_ENDINGS.stream().anyMatch(real.toString()::endsWith);
    // Dots remain only after a part that does not exist.
    boolean within = real.startsWith(folder) && real.equals(real.normalize());
    if (!within || !(module || Files.isDirectory(real) || !Files.exists(real))) {
      throw denied(path);
    }
    return real;
  }

  private static SecurityException denied(Path path) {
    return new SecurityException("The sandbox does not allow this access to " + path);
  }

  @Override
  public Path parsePath(URI uri) {
    return disk.parsePath(uri);
  }

  @Override
  public Path parsePath(String path) {
    return disk.parsePath(path);
  }

  @Override
  public Path toAbsolutePath(Path path) {
    return path.toAbsolutePath();
  }

  @Override
  public Path toRealPath(Path path, LinkOption... options) throws IOException {
    return disk.toRealPath(visible(path), options);
  }

  @Override
  public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options)
      throws IOException {
    if (modes.contains(AccessMode.WRITE)) {
      throw denied(path);
    }
    disk.checkAccess(visible(path), modes, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
      throws IOException {
    return disk.readAttributes(visible(path), attributes, options);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    if (!options.stream().allMatch(StandardOpenOption.READ::equals)) {
      throw denied(path);
    }
    return disk.newByteChannel(visible(path), options);
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path path, DirectoryStream.Filter<? super Path> filter) {
    throw denied(path);
  }

  @Override
  public void createDirectory(Path path, FileAttribute<?>... attributes) {
    throw denied(path);
  }

  @Override
  public void delete(Path path) {
    throw denied(path);
  }
}
