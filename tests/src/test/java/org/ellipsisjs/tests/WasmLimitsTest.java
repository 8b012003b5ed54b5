package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** WebAssembly's loops and memory count towards the limits, compiled and interpreted. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WasmLimitsTest {
  /** A module with a memory, whose function spins and whose second grows the memory for ever. */
  private static final String CODE =
      """
      const bytes = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 3, 2, 0, 0,
        5, 3, 1, 0, 0, 7, 9, 2, 1, 97, 0, 0, 1, 98, 0, 1,
        10, 22, 2, 7, 0, 3, 64, 12, 0, 11, 11, 12, 0, 3, 64, 65, 16, 64, 0, 26, 12, 0, 11, 11);
      function run(name) { new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports[name](); }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"true", "false"})
  void aLimitEndsALoop(String compiles) {
    assertStops("memory", Script.fromText(CODE).memoryLimit(20 << 20), compiles, "b");
    assertStops("time", Script.fromText(CODE).timeLimit(Duration.ofSeconds(1)), compiles, "a");
  }

  private static void assertStops(
      String limit, ScriptBuilder builder, String compiles, String name) {
    try (Script script =
        builder.configure(context -> context.option("ellipsis.fast-paths", compiles)).load()) {
      EllipsisException stop =
          assertThrows(EllipsisException.class, () -> script.call("run", void.class, name));
      assertEquals(EllipsisException.Kind.STOPPED, stop.kind(), stop::toString);
      assertTrue(stop.getMessage().contains(limit + " limit"), stop::toString);
    }
  }
}
