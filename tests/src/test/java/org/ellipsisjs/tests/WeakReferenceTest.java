package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the garbage collector may and may not take. A script alone cannot ask for a collection. */
@Timeout(60)
class WeakReferenceTest {
  private static boolean holdsAfterCollection(Context context, String condition)
      throws InterruptedException {
    for (int attempt = 0; attempt < 50; attempt++) {
      System.gc();
      if (context.eval(Embedded.LANGUAGE, condition).asBoolean()) {
        return true;
      }
      Thread.sleep(20);
    }
    return false;
  }

  @Test
  void aValueThatRefersToItsKeyDoesNotKeepItAlive() throws InterruptedException {
    String code =
        """
        const map = new WeakMap();
        const kept = {};
        map.set(kept, ["alive"]);
        function addCycle() {
          const key = {};
          map.set(key, [key]);
          return new WeakRef(key);
        }
        const reference = addCycle();
        """;
    try (Context context = Embedded.builder().build()) {
      context.eval(Embedded.LANGUAGE, code);
      assertTrue(holdsAfterCollection(context, "reference.deref() === undefined"));
      assertEquals("alive", context.eval(Embedded.LANGUAGE, "map.get(kept)[0]").asString());
    }
  }

  @Test
  void aRegistryReportsOnlyWhatIsStillRegistered() throws InterruptedException {
    String code =
        """
        const reported = [];
        const registry = new FinalizationRegistry((held) => reported.push(held));
        function register(held, token) {
          registry.register({}, held, token);
        }
        register("withdrawn", reported);
        register("collected");
        registry.register(reported, "alive");
        registry.unregister(reported);
        """;
    try (Context context = Embedded.builder().build()) {
      context.eval(Embedded.LANGUAGE, code);
      assertTrue(holdsAfterCollection(context, "reported.length > 0"));
      assertEquals("collected", context.eval(Embedded.LANGUAGE, "reported.join()").asString());
    }
  }
}
