package org.ellipsisjs.node.system;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A file's attributes as the numbers of {@code stat}. */
final class FileStatus {
  static final int STICKY = 01000;
  static final int SPECIAL_BITS = 07000;

  private static final List<TruffleFile.AttributeDescriptor<?>> UNIX =
      List.of(
          TruffleFile.UNIX_DEV,
          TruffleFile.UNIX_MODE,
          TruffleFile.UNIX_NLINK,
          TruffleFile.UNIX_UID,
          TruffleFile.UNIX_GID,
          TruffleFile.UNIX_RDEV,
          TruffleFile.UNIX_INODE,
          TruffleFile.SIZE,
          TruffleFile.LAST_ACCESS_TIME,
          TruffleFile.LAST_MODIFIED_TIME,
          TruffleFile.UNIX_CTIME,
          TruffleFile.CREATION_TIME);

  private FileStatus() {}

  /** In the order of {@code binding:files}'s {@code Status}. */
  static List<Double> of(TruffleFile file, LinkOption... options) throws IOException {
    try {
      TruffleFile.Attributes all = file.getAttributes(UNIX, options);
      return UNIX.stream().map(attribute -> toNumber(all.get(attribute))).toList();
    } catch (NoSuchFileException absent) {
      throw leadsThroughFile(file) ? new NotDirectoryException(file.getPath()) : absent;
    } catch (UnsupportedOperationException notUnix) {
      double changed = toNumber(file.getLastModifiedTime(options));
      double mode =
          options.length > 0 && file.isSymbolicLink()
              ? 0120777
              : file.isDirectory() ? 040777 : 0100666;
      return List.of(
          0.0,
          mode,
          1.0,
          0.0,
          0.0,
          0.0,
          0.0,
          (double) file.size(options),
          changed,
          changed,
          changed,
          changed);
    }
  }

  /** Newer JDKs report this as if the file were only absent. */
  private static boolean leadsThroughFile(TruffleFile file) {
    try {
      for (TruffleFile above = file.getParent(); above != null; above = above.getParent()) {
        if (above.isDirectory()) {
          return false;
        } else if (above.exists()) {
          return true;
        }
      }
    } catch (SecurityException e) {
      // What lies above is not the context's to know.
    }
    return false;
  }

  /**
   * Of the file's store: the size of a block, and the bytes in all, free, and free for the user.
   */
  static List<Long> space(TruffleFile file) throws IOException {
    TruffleFile.FileStoreInfo store = file.getCanonicalFile().getFileStoreInfo();
    return List.of(
        store.getBlockSize(),
        store.getTotalSpace(),
        store.getUnallocatedSpace(),
        store.getUsableSpace());
  }

  private static double toNumber(Object attribute) {
    return attribute instanceof FileTime time
        ? time.to(TimeUnit.MICROSECONDS) / 1e3
        : ((Number) attribute).doubleValue();
  }

  /** The JDK sets a time before 1970 only in whole seconds, and else sets 0. */
  static FileTime time(double milliseconds) {
    return milliseconds < 0
        ? FileTime.from(Math.round(milliseconds / 1e3), TimeUnit.SECONDS)
        : FileTime.from(Math.round(milliseconds * 1e3), TimeUnit.MICROSECONDS);
  }

  /** Java creates a file with the nine permissions only. */
  static void addToMode(TruffleFile file, int bits) throws IOException {
    if (bits != 0) {
      file.setAttribute(
          TruffleFile.UNIX_MODE, (file.getAttribute(TruffleFile.UNIX_MODE) & 07777) | bits);
    }
  }

  /** What a new file gets; nothing if no mode was asked for, which suits every file system. */
  static FileAttribute<?>[] permissions(@Nullable Integer mode) {
    if (mode == null) {
      return new FileAttribute<?>[0];
    }
    StringBuilder letters = new StringBuilder("rwxrwxrwx");
    for (int i = 0; i < letters.length(); i++) {
      if ((mode & (0400 >> i)) == 0) {
        letters.setCharAt(i, '-');
      }
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(letters.toString()))
    };
  }
}
