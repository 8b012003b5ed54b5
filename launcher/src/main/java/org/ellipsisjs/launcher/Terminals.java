package org.ellipsisjs.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Finds out which standard streams are terminals. */
final class Terminals {
  private static final String ALL = "012";

  private Terminals() {}

  /** The digits of their descriptors. Without {@code /proc}, Java knows only of all or none. */
  static String ofThisProcess() {
    StringBuilder terminals = new StringBuilder();
    try {
      for (int descriptor = 0; descriptor < ALL.length(); descriptor++) {
        String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
        if (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty")) {
          terminals.append(descriptor);
        }
      }
      return terminals.toString();
    } catch (IOException e) {
      return consoleIsTerminal() ? ALL : "";
    }
  }

  /** From JDK 22 there can be a console without a terminal, and a method that tells. */
  private static boolean consoleIsTerminal() {
    java.io.Console console = System.console();
    try {
      return Objects.nonNull(console)
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
