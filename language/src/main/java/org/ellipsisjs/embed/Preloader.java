package org.ellipsisjs.embed;

import com.oracle.truffle.api.TruffleOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/**
 * Loads the classes that a first script needs, on another core, while Truffle starts. That loading
 * is most of the time to a first answer. It initialises none, since two threads that do can
 * deadlock.
 */
final class Preloader implements Runnable {
  /** {@code tests/record-first-classes} writes it. */
  private static final String LIST = "first-classes.txt";

  private Preloader() {}

  static void start() {
    if (!TruffleOptions.AOT && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(null, new Preloader(), "ellipsis-preloader", 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
    }
  }

  @Override
  public void run() {
    try (InputStream list = Preloader.class.getResourceAsStream(LIST)) {
      if (list != null) {
        BufferedReader names =
            new BufferedReader(new InputStreamReader(list, StandardCharsets.UTF_8));
        for (String name = names.readLine(); name != null; name = names.readLine()) {
          link(name);
        }
      }
    } catch (IOException | RuntimeException closed) {
      // The application has been stopped. Whoever still needs a class will say what is wrong.
    }
  }

  private static void link(String name) {
    try {
      // The JVM verifies a class before it lists its members.
      Object unused =
          Class.forName(name, false, Preloader.class.getClassLoader()).getConstructors();
    } catch (ClassNotFoundException | LinkageError absent) {
      // It belongs to an extension that is left out, or to another version of Truffle or the JDK.
    }
  }
}
