package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unmodified npm packages do a job each, and print what they print on Node. */
class LibraryTest {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "axios.mjs",
        "babel.js",
        "iter-ops.mjs",
        "date-fns-tz.js",
        "dayjs.js",
        "i18next.js",
        "intl-messageformat.mjs",
        "jasmine.js",
        "jquery.mjs",
        "linkedom.mjs",
        "lodash-variadic.js",
        "luxon.js",
        "mocha.js",
        "object-scan.mjs",
        "qunit.js",
        "react.js",
        "typescript.js",
        "vue.mjs"
      })
  void matchesNode(String driver) throws Exception {
    assertMatchesNode(driver, true);
  }

  @Test
  void lodashMatchesNodeOnTheGeneralPaths() throws Exception {
    assertMatchesNode("lodash-variadic.js", false);
  }

  static void assertMatchesNode(String name, boolean fastPaths)
      throws IOException, InterruptedException {
    Path driver = Checkout.TESTS.resolve("libraries").resolve(name);
    assertEquals(
        Files.readString(driver.resolveSibling(name.replaceFirst("\\.m?js$", ".out"))),
        Run.engine("--ellipsis.fast-paths=" + fastPaths, driver.toString()).output());
  }
}
