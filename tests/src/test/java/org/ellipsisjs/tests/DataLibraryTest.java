package org.ellipsisjs.tests;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages that need WebAssembly, keys or compression print what they print on Node. */
@Tag("slow")
class DataLibraryTest {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"archives.js", "sql-js.js", "tokens.js", "undici.js"})
  void matchesNode(String driver) throws Exception {
    LibraryTest.assertMatchesNode(driver, true);
  }
}
