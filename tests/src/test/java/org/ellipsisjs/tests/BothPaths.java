package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.AfterEach;

/** Runs each check with the fast paths on and off, with all of Java within reach. */
abstract class BothPaths {
  private final List<Context> contexts = List.of(open(true), open(false));

  private static Context open(boolean fastPaths) {
    return Embedded.builder()
        .allowHostAccess(HostAccess.ALL)
        .allowHostClassLookup(name -> !name.equals("java.lang.Runtime"))
        .option("ellipsis.fast-paths", String.valueOf(fastPaths))
        .build();
  }

  @AfterEach
  void closeContexts() {
    contexts.forEach(Context::close);
  }

  /** The function runs twice in each context, the second time with warm caches. */
  void check(String expected, String function, Supplier<?> argument) {
    for (Context context : contexts) {
      Value caught =
          context.eval(
              Embedded.LANGUAGE,
              "(value) => { try { return String((%s)(value)); } catch (e) { return String(e); } }"
                  .formatted(function));
      for (int round = 0; round < 2; round++) {
        assertEquals(expected, caught.execute(new Object[] {argument.get()}).asString(), function);
      }
    }
  }

  void check(String expected, String function) {
    check(expected, function, () -> null);
  }

  List<Context> contexts() {
    return contexts;
  }
}
