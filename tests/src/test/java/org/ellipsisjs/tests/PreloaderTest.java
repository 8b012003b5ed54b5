package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.ellipsisjs.embed.Engines;
import org.junit.jupiter.api.Test;

/** A stale list is harmless but useless. {@code tests/record-first-classes} writes it anew. */
class PreloaderTest {
  @Test
  void nearlyAllTheListedClassesExist() throws IOException {
    try (InputStream list = Engines.class.getResourceAsStream("first-classes.txt")) {
      List<String> names =
          new String(list.readAllBytes(), UTF_8)
              .lines()
              .filter(name -> name.matches("(org|com)\\..*"))
              .toList();
      List<String> gone = names.stream().filter(PreloaderTest::isGone).toList();
      assertTrue(names.size() > 1000 && gone.size() * 20 < names.size(), "stale: " + gone);
    }
  }

  private static boolean isGone(String name) {
    return Engines.class.getClassLoader().getResource(name.replace('.', '/') + ".class") == null;
  }
}
