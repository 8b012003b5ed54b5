package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tools that start processes and watch files do a job each, and print what they print on Node. */
@Tag("slow")
class ToolLibraryTest {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "chokidar.mjs",
        "eslint.js",
        "exceljs.js",
        "execa.mjs",
        "jest.js",
        "node-test.js",
        "own-process.js",
        "prettier.js",
        "xtemplate.js"
      })
  void matchesNode(String name) throws Exception {
    Path driver = Checkout.TESTS.resolve("libraries").resolve(name);
    assertEquals(
        Files.readString(driver.resolveSibling(name.replaceFirst("\\.m?js$", ".out"))),
        Run.engine(driver.toString()).output());
  }
}
