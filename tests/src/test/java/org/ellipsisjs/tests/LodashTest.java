package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unmodified lodash, followed in one file by a script whose output comes from Node. */
class LodashTest {
  @ParameterizedTest(name = "fast paths: {0}")
  @ValueSource(booleans = {true, false})
  void variadicFunctionsMatchNode(boolean fastPaths, @TempDir Path folder) throws Exception {
    String lodash = Files.readString(Checkout.TESTS.resolve("node_modules/lodash/lodash.js"));
    String driver = Files.readString(Checkout.TESTS.resolve("libraries/lodash-variadic.js"));
    Path script = Files.writeString(folder.resolve("lodash.js"), lodash + "\n" + driver);
    assertEquals(
        Files.readString(Checkout.TESTS.resolve("libraries/lodash-variadic.out")),
        Run.engine("--ellipsis.fast-paths=" + fastPaths, script.toString()).output());
  }
}
