package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a class of these tests in a new JVM, for what can happen only once or needs a small heap.
 */
record OwnJvm(Path home, int feature) {
  static OwnJvm likeThis() {
    return new OwnJvm(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /** Skips the test if there is none. */
  static OwnJvm ofJdk25() throws IOException, InterruptedException {
    assumeTrue(Run.script("--version").output().contains("Java 25"), "no JDK 25 was found");
    return new OwnJvm(Path.of(Run.script("--java-home").output().strip()), 25);
  }

  Run run(List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
    if (feature >= 23) {
      words.addAll(
          List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
    }
    words.addAll(
        List.of("-Dellipsis.root=" + Checkout.ROOT, "-cp", System.getProperty("java.class.path")));
    words.addAll(options);
    words.add(main.getName());
    words.addAll(List.of(arguments));
    return Run.process(new ProcessBuilder(words), "");
  }
}
