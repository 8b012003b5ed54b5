package org.ellipsisjs.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The command that starts this Ellipsis again: the start script or the native binary. A plain
 * {@code java} launch has neither, so it gets a temporary script, written when first needed.
 */
final class OwnCommand {
  private static @Nullable String path;
  private static @Nullable Path unwritten;

  private OwnCommand() {}

  static synchronized String path() {
    if (path == null) {
      path =
          System.getProperty("org.graalvm.nativeimage.imagecode") == null
              ? System.getProperty("ellipsis.command")
              : ProcessHandle.current().info().command().orElse("ellipsis");
    }
    if (path == null) {
      String folder = "ellipsis-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      unwritten = Path.of(System.getProperty("java.io.tmpdir"), folder, "ellipsis");
      path = unwritten.toString();
    }
    return path;
  }

  static synchronized void prepare() {
    Path script = unwritten;
    if (script == null) {
      return;
    }
    unwritten = null;
    try {
      var ownerOnly =
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
      Files.createDirectory(Objects.requireNonNull(script.getParent()), ownerOnly)
          .toFile()
          .deleteOnExit();
      Files.createFile(script, ownerOnly).toFile().deleteOnExit();
      Files.writeString(script, "#!/bin/sh\nexec " + javaCommand() + " \"$@\"\n");
    } catch (IOException | UnsupportedOperationException e) {
      // Starting the command then fails with ENOENT and its name; other children are not affected.
    }
  }

  private static String javaCommand() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      int value = option.indexOf('=') + 1;
      if (option.matches("--(upgrade-)?module-path=.*")) {
        words.add(option.substring(0, value) + absolute(option.substring(value)));
      } else if (!option.matches("-(agent|javaagent|Xrunjdwp|Djdk.module.main).*")) {
        words.add(option);
      }
    }
    words.add("-Dellipsis.command=" + path());
    words.addAll(List.of("-cp", absolute(System.getProperty("java.class.path"))));
    words.add("org.ellipsisjs.launcher.Main");
    return words.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  private static String absolute(String paths) {
    return Arrays.stream(paths.split(File.pathSeparator, -1))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
