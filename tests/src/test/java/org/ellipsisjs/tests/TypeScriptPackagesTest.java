package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The TypeScript sources that five packages ship. The properties {@code typescript.seed} and {@code
 * typescript.sample} choose those that are compared with what tsc makes of them.
 */
@Tag("slow")
class TypeScriptPackagesTest {
  private static final List<Path> FILES = new ArrayList<>();

  @BeforeAll
  static void findSources() throws IOException {
    for (String name : List.of("@reduxjs/toolkit", "effect", "mobx", "rxjs", "zod")) {
      try (Stream<Path> all =
          Files.walk(Checkout.TESTS.resolve("node_modules").resolve(name).resolve("src"))) {
        all.filter(file -> file.toString().matches(".*\\.tsx?")).sorted().forEach(FILES::add);
      }
    }
  }

  @Test
  void everyFileParses() throws IOException {
    for (Path file : FILES) {
      String text = Files.readString(file);
      assertDoesNotThrow(
          () -> TypeScriptSyntaxTest.parse(file.toString(), text, true), file::toString);
    }
    assertTrue(FILES.size() > 1000, "only " + FILES.size() + " files");
  }

  @Test
  void aSampleReadsAsTheOutputOfTsc(@TempDir Path folder) throws Exception {
    List<Path> sample = new ArrayList<>(FILES);
    sample.removeIf(file -> file.toString().endsWith(".d.ts"));
    Collections.shuffle(sample, new Random(Long.getLong("typescript.seed", 1)));
    sample =
        sample.subList(0, Math.min(sample.size(), Integer.getInteger("typescript.sample", 60)));
    String transpiler = Checkout.TESTS.resolve("fixtures/typescript/transpile.js").toString();
    String names = sample.stream().map(Path::toString).collect(Collectors.joining("\n"));
    Run.process(new ProcessBuilder("node", transpiler, folder.toString()), names).output();
    for (int i = 0; i < sample.size(); i++) {
      Path file = sample.get(i);
      ParseOptions plain = new ParseOptions((pattern, flags) -> null, false, false);
      String expected =
          TreeText.of(Parser.parseModule(Files.readString(folder.resolve(i + ".js")), plain));
      for (boolean skims : new boolean[] {false, true}) {
        Parsed parsed = TypeScriptSyntaxTest.parse(file.toString(), Files.readString(file), skims);
        assertEquals(expected, TreeText.of(parsed), file::toString);
      }
    }
  }

  @Test
  void zodAndRxjsRunFromTheirSourcesAsTheirPublishedBuildsDo() throws Exception {
    Path folder = Checkout.TESTS.resolve("libraries/sources");
    Run published =
        Run.process(new ProcessBuilder("node", folder.resolve("published.mjs").toString()), "");
    assertEquals(
        published.output(), Run.engine(folder.resolve("from-sources.mjs").toString()).output());
  }
}
