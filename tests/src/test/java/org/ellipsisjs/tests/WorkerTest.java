package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** What Node cannot be the reference for: access, the web's Worker, and clones of any depth. */
class WorkerTest extends Embedded {
  @Test
  void aDefaultContextStartsNoThread() {
    String message =
        String.valueOf(
            failure("new (require('node:worker_threads').Worker)('1', { eval: true })")
                .getMessage());
    assertTrue(message.contains("no access to threads"), message);
  }

  @Test
  void aWorkerHasNoMoreAccessThanItsParent() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (LoopbackServer server = new LoopbackServer();
        Context parent = builder().allowCreateThread(true).out(out).build()) {
      parent.getBindings(LANGUAGE).putMember("url", server.origin() + "/json");
      parent
          .getBindings(LANGUAGE)
          .putMember("file", Checkout.TESTS.resolve("fixtures/workers/web-child.js").toString());
      parent.eval(
          LANGUAGE,
          """
          const code = `
            const { url, file } = require('node:worker_threads').workerData;
            console.log(Object.keys(process.env));
            try { require(file); } catch (error) { console.log(error.code); }
            fetch(url).catch((error) => console.log(error.cause.code));`;
          new (require('node:worker_threads').Worker)(code, { eval: true, workerData: { url, file } });
          """);
      assertEquals("[]\nERR_ACCESS_DENIED\nERR_ACCESS_DENIED\n", out.toString(UTF_8));
      assertEquals(0, server.requestCount());
    }
  }

  @Test
  void theWebsWorkerExchangesMessagesAndReportsErrors() throws IOException, InterruptedException {
    Run run = Run.engine(Checkout.TESTS.resolve("fixtures/workers/web-parent.mjs").toString());
    assertEquals("doubler 42\nerror: not a number\nfrom a blob\n", run.output());
  }

  @Test
  void aCloneMayBeNestedDeeperThanTheStack() {
    String code =
        """
        let nested = [];
        for (let level = 0; level < 100000; level++) nested = [nested];
        let depth = 0;
        for (let copy = structuredClone(nested); copy.length > 0; copy = copy[0]) depth++;
        depth;
        """;
    assertEquals(100_000, eval(code).asInt());
  }
}
