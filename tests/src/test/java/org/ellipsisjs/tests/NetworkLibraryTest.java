package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unmodified npm packages that need sockets do a job each, and print what they print on Node. */
@Tag("slow")
class NetworkLibraryTest {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"express.js", "fastify.js", "got.mjs", "ws.js"})
  void matchesNode(String name) throws Exception {
    LibraryTest.assertMatchesNode(name, true);
  }

  @Test
  void pgTalksToARealServer() throws Exception {
    assumeTrue(System.getenv("PGPORT") != null, "PGPORT is not set: run under tests/with-postgres");
    matchesNode("pg.js");
  }
}
