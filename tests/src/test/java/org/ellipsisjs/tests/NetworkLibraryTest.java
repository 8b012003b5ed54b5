package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assumptions.abort;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unmodified npm packages that need sockets do a job each, and print what they print on Node. */
class NetworkLibraryTest {
  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"express.js", "fastify.js", "got.mjs", "ws.js"})
  void matchesNode(String name) throws Exception {
    LibraryTest.assertMatchesNode(name, true);
  }

  @Test
  void pgTalksToARealServer() throws Exception {
    if (System.getenv("ELLIPSIS_TEST_POSTGRES") == null) {
      String reason = "Skipped the test of pg: it needs the server that tests/with-postgres starts";
      // Maven's summary would not say which test, or why.
      System.out.println(reason);
      abort(reason);
    }
    matchesNode("pg.js");
  }
}
