package org.ellipsisjs.tests;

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
        "npm.js",
        "own-process.js",
        "prettier.js",
        "xtemplate.js"
      })
  void matchesNode(String name) throws Exception {
    LibraryTest.assertMatchesNode(name, true);
  }
}
