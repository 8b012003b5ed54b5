package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ellipsisjs.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares this build with the descriptions of the last release, in {@code tests/released}. */
class CompatibilityTest {
  private static final Path RELEASED = Checkout.TESTS.resolve("released");

  @Test
  void theApiAndTheOptionsOfTheReleaseRemain() throws Exception {
    Path core = Path.of(Script.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> gone = new ArrayList<>(Files.readAllLines(RELEASED.resolve("surface.txt")));
    assertFalse(gone.isEmpty());
    gone.removeAll(Surface.describe(core));
    assertEquals(List.of(), gone);
  }

  static Stream<String> commands() throws IOException {
    return Files.readAllLines(RELEASED.resolve("flags.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theFlagsOfTheReleaseWork(String line, @TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("program.js"), "console.log('ran')");
    String[] columns = line.split(" +\\| *", -1);
    String[] arguments =
        Stream.of(columns[0].split(" ", -1))
            .map(word -> word.replace("PROGRAM", file.toString()))
            .map(word -> word.replace("FOLDER", folder.toString()))
            .toArray(String[]::new);
    Run run = Run.engine(arguments);
    assertEquals(Integer.parseInt(columns[1]), run.status(), run::toString);
    String printed = run.out() + run.err();
    assertTrue(columns[2].isEmpty() ? printed.isEmpty() : printed.contains(columns[2]), printed);
  }
}
