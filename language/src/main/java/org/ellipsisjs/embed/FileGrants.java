package org.ellipsisjs.embed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.jspecify.annotations.Nullable;

/**
 * The folders that one version of a script may read. One that is not on the disk is mounted under a
 * made-up name at the root, so that modules resolve there as they do anywhere.
 */
public final class FileGrants {
  private static final String CLASS_PATH = "@classpath";
  private static final String MODULES = "@modules";
  private static final String OTHER_FILES = "@files";

  private final List<Path> folders = new ArrayList<>();
  private final Map<Path, Store> mounts = new LinkedHashMap<>();
  private final List<java.nio.file.FileSystem> others = new ArrayList<>();
  private @Nullable Path workingFolder;

  public static Path realPathOf(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot find the folder " + folder, e);
    }
  }

  public void addFolder(Path folder) {
    Path real = realPathOf(folder);
    Path seen = real;
    if (isOnDisk(real)) {
      folders.add(real);
    } else {
      if (!others.contains(real.getFileSystem())) {
        others.add(real.getFileSystem());
      }
      seen = mounted(real);
      mounts.put(seen, new PathStore(real));
    }
    workingFolder = workingFolder == null ? seen : workingFolder;
  }

  /** The folder is a name from {@link Resources#absolute}. */
  public void addResources(Class<?> owner, String folder) {
    mounts.put(below(CLASS_PATH, folder), new UnlistedStore(new Resources(owner, folder), false));
  }

  public void addModules(UnlistedStore.Reader modules) {
    mounts.put(below(MODULES, ""), new UnlistedStore(modules, true));
  }

  /** Where the script sees a file, which is a real path. Null if it cannot see it. */
  @Nullable Path placeOfFile(Path file) {
    return isOnDisk(file) ? file : others.contains(file.getFileSystem()) ? mounted(file) : null;
  }

  /** With no resources granted, a resource imports from the working folder, as text does. */
  @Nullable Path placeOfResource(String name) {
    Path root = below(CLASS_PATH, "");
    return mounts.keySet().stream().anyMatch(at -> at.startsWith(root))
        ? below(CLASS_PATH, name)
        : null;
  }

  public static Path placeOfModule(String path) {
    return below(MODULES, path);
  }

  private static boolean isOnDisk(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  private Path mounted(Path real) {
    return below(OTHER_FILES + (others.indexOf(real.getFileSystem()) + 1), Store.nameOf(real));
  }

  private static Path below(String top, String path) {
    return Path.of("/", top, path).toAbsolutePath().normalize();
  }

  /**
   * Null if the context's own setting will do. Each context needs its own, for its working folder.
   *
   * @param all whether the disk and the network are open as well
   */
  public @Nullable IOAccess access(boolean all) {
    if (mounts.isEmpty() && (all || folders.isEmpty())) {
      return null;
    }
    List<FileSystem.Selector> parts = new ArrayList<>();
    mounts.forEach(
        (at, store) ->
            parts.add(
                FileSystem.Selector.of(
                    FileSystem.newReadOnlyFileSystem(new MountedFiles(at, store)),
                    path -> path.startsWith(at))));
    FileSystem disk = FileSystem.newDefaultFileSystem();
    if (!all) {
      parts.add(FileSystem.Selector.of(FileSystem.newReadOnlyFileSystem(disk), this::isInFolder));
    }
    FileSystem files =
        FileSystem.newCompositeFileSystem(
            all ? disk : FileSystem.newDenyIOFileSystem(),
            parts.toArray(new FileSystem.Selector[0]));
    if (!all) {
      files.setCurrentWorkingDirectory(
          workingFolder != null ? workingFolder : mounts.keySet().iterator().next());
    }
    return IOAccess.newBuilder().fileSystem(files).allowHostSocketAccess(all).build();
  }

  /** Links are followed first, so that none leads out. A missing file counts as its folder does. */
  private boolean isInFolder(Path path) {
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
