package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.tree.ParseError;
import org.junit.jupiter.api.Test;

/** Checks the parser against the npm package test262-parser-tests. */
class ParserConformanceTest {
  private static final Path SUITE = Checkout.TESTS.resolve("node_modules/test262-parser-tests");
  private static final ParseOptions ANY_PATTERN =
      new ParseOptions((pattern, flags) -> null, false, false);

  @Test
  void differsFromTheSuiteExactlyWhereListed() throws IOException {
    Set<String> differences = new TreeSet<>();
    for (String folder : List.of("pass", "pass-explicit", "fail", "early")) {
      for (Path file : filesIn(folder)) {
        if (parses(file) != folder.startsWith("pass")) {
          differences.add(folder + "/" + file.getFileName());
        }
      }
    }
    assertEquals(listed(), differences);
  }

  private static List<Path> filesIn(String folder) throws IOException {
    try (Stream<Path> listing = Files.list(SUITE.resolve(folder))) {
      List<Path> files = listing.toList();
      assertFalse(files.isEmpty(), folder + " is empty");
      return files;
    }
  }

  private static boolean parses(Path file) throws IOException {
    String text = Files.readString(file);
    try {
      if (file.toString().endsWith(".module.js")) {
        Parser.parseModule(text, ANY_PATTERN);
      } else {
        Parser.parseScript(text, ANY_PATTERN);
      }
      return true;
    } catch (ParseError error) {
      return false;
    }
  }

  private static Set<String> listed() throws IOException {
    Set<String> files = new TreeSet<>();
    for (String line : Files.readAllLines(Checkout.TESTS.resolve("parser-obsolete.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        files.add(line.substring(0, line.indexOf(' ')));
      }
    }
    return files;
  }
}
