package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The hooks that the conformance suite relies on. */
@Timeout(60)
class Test262HostTest {
  private static String run(String code) {
    try (Context context =
        Embedded.builder()
            .allowExperimentalOptions(true)
            .allowCreateThread(true)
            .option("ellipsis.test262", "true")
            .build()) {
      return context.eval(Embedded.LANGUAGE, code).toString();
    }
  }

  @Test
  void aRealmHasItsOwnGlobals() {
    String code =
        """
        const other = $262.createRealm();
        other.evalScript("var list = [];");
        [typeof list, other.global.list instanceof Array, Array.isArray(other.global.list)].join();
        """;
    assertEquals("undefined,false,true", run(code));
  }

  @Test
  void aDerivedConstructorsLastErrorsBelongToItsCaller() {
    String code =
        """
        const other = $262.createRealm();
        function thrownBy(body) {
          try {
            new (other.evalScript(`(class extends Object { constructor() { ${body} } })`))();
          } catch (error) {
            return error instanceof Error;
          }
        }
        ["return 1", "", "this"].map(thrownBy).join();
        """;
    assertEquals("true,true,false", run(code));
  }

  @Test
  void aBufferCanBeDetached() {
    assertEquals("0", run("const b = new ArrayBuffer(8); $262.detachArrayBuffer(b); b.byteLength"));
  }

  @Test
  void agentsShareMemoryAndEndWithTheirParent() {
    String code =
        """
        $262.agent.start(`
          $262.agent.receiveBroadcast((buffer, number) => {
            const cells = new Int32Array(buffer);
            Atomics.store(cells, 0, number);
            $262.agent.report("stored");
            Atomics.wait(cells, 1, 0);
          });
        `);
        const cells = new Int32Array(new SharedArrayBuffer(8));
        $262.agent.broadcast(cells.buffer, 7);
        let report;
        while ((report = $262.agent.getReport()) === null) $262.agent.sleep(1);
        `${report} ${Atomics.load(cells, 0)}`;
        """;
    assertEquals("stored 7", run(code));
  }
}
