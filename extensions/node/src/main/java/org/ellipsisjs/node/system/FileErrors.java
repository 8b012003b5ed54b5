package org.ellipsisjs.node.system;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.util.Map;

/** Recovers the system's error code from a Java exception. */
final class FileErrors {
  private static final Map<Class<?>, String> BY_CLASS =
      Map.of(
          NoSuchFileException.class, "ENOENT",
          FileAlreadyExistsException.class, "EEXIST",
          AccessDeniedException.class, "EACCES",
          DirectoryNotEmptyException.class, "ENOTEMPTY",
          NotDirectoryException.class, "ENOTDIR",
          NotLinkException.class, "EINVAL",
          FileSystemLoopException.class, "ELOOP",
          AtomicMoveNotSupportedException.class, "EXDEV");

  /** For the others, the JDK keeps only the C library's description. */
  private static final Map<String, String> BY_REASON =
      Map.ofEntries(
          Map.entry("Is a directory", "EISDIR"),
          Map.entry("Not a directory", "ENOTDIR"),
          Map.entry("Directory not empty", "ENOTEMPTY"),
          Map.entry("Too many levels of symbolic links", "ELOOP"),
          Map.entry("File name too long", "ENAMETOOLONG"),
          Map.entry("No space left on device", "ENOSPC"),
          Map.entry("Operation not permitted", "EPERM"),
          Map.entry("Read-only file system", "EROFS"),
          Map.entry("Too many open files", "EMFILE"),
          Map.entry("Invalid argument", "EINVAL"),
          Map.entry("Invalid cross-device link", "EXDEV"),
          Map.entry("Illegal seek", "ESPIPE"),
          Map.entry("File too large", "EFBIG"),
          Map.entry("Broken pipe", "EPIPE"),
          Map.entry("Device or resource busy", "EBUSY"));

  private FileErrors() {}

  static String codeOf(IOException failure) {
    if (failure instanceof ClosedChannelException) {
      return "EBADF";
    }
    String known = BY_CLASS.get(failure.getClass());
    if (known != null) {
      return known;
    }
    String reason =
        String.valueOf(
            failure instanceof FileSystemException file ? file.getReason() : failure.getMessage());
    return BY_REASON.entrySet().stream()
        .filter(entry -> reason.startsWith(entry.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse("EIO");
  }
}
