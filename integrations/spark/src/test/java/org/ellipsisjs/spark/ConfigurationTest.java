package org.ellipsisjs.spark;

import static org.apache.spark.sql.functions.col;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.ellipsisjs.spark.Sessions.one;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  private static final String F = "spark.ellipsis.function.f.";

  private static Row run(Map<String, String> keys) {
    SparkScript script = Configuration.read(keys).get(0).script();
    return local().range(2, 3).select(script.call("f", "STRING", col("id"))).collectAsList().get(0);
  }

  @Test
  void theSharedSessionHasItsFunctionsFromKeys() {
    Row row = one("configured_twice(id + 4000000000000000001L)", "spin().error");
    assertEquals(8000000000000000002L, row.get(0));
    assertHas(row.getString(1), "time limit of 100 ms");
    assertEquals(
        List.of("10"),
        column(local().newSession().sql("SELECT longest(string(id)) FROM range(11)")));
  }

  @Test
  void aKeyThatIsSetTooLateFailsByName() {
    local().conf().set("spark.ellipsis.timeLimit", "1s");
    try {
      assertFails(() -> one("configured_twice(id)"), "spark.ellipsis.timeLimit can be set only");
    } finally {
      local().conf().unset("spark.ellipsis.timeLimit");
    }
  }

  @Test
  void aFunctionsOwnSourceComesBeforeTheSharedOne(@TempDir Path folder) throws IOException {
    SourcesTest.write(
        folder, Map.of("a.js", "export { f } from './b.js'", "b.js", "export const f = () => 'b'"));
    Map<String, String> keys = new HashMap<>();
    keys.put(F + "returns", "STRING");
    keys.put("spark.ellipsis.folder", folder.toString());
    keys.put("spark.ellipsis.script", "absent.js");
    keys.put(F + "script", "a.js");
    assertEquals("b", run(keys).get(0));
    keys.remove(F + "script");
    keys.put(F + "text", "export const f = () => 'own'");
    assertEquals("own", run(keys).get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          memoryLimit     | 8m   | { for (const a = []; ; ) a.push({}); } | memory limit of 8388608
          allocationLimit | 200m | { for (;;) globalThis.a = [{}]; }      | allocation limit of 209715200
          stackLimit      | 50   | 1 + f()                                | stack limit of 50
          outputLimit     | 1k   | console.log('x'.repeat(2000))          | output limit of 1024
          allowAllAccess  | true | { throw String(Java.type('java.lang.Byte').SIZE * 111); } | 888
          """)
  void eachSettingTakesEffect(String option, String value, String body, String error) {
    String text = "export const f = () => " + body;
    assertFails(
        () -> run(Map.of(F + "returns", "INT", F + "text", text, F + option, value)), error);
  }

  @Test
  void loadingHasALimitOfItsOwn() {
    assertFails(
        () -> run(Map.of(F + "returns", "INT", F + "text", "for (;;);", F + "loadTimeLimit", "1s")),
        "Cannot load script.js",
        "1000 ms");
  }

  @ParameterizedTest
  @CsvSource({
    "spark.ellipsis.timelimit, 1s, is unknown",
    "spark.ellipsis.function.f, x, is unknown",
    "spark.ellipsis.function.f.return, INT, is unknown",
    "spark.ellipsis.function.f.returns, NUMBR, is not a SQL type",
    "spark.ellipsis.function.f.timeLimit, 5, is not a time",
    "spark.ellipsis.memoryLimit, -1m, is not a size",
    "spark.ellipsis.stackLimit, 99999999999, 99999999999",
    "spark.ellipsis.keepErrors, yes, neither true nor false",
    "spark.ellipsis.function.f.folder, rules, a function needs text",
    "spark.ellipsis.function.g.returns, INT, spark.ellipsis.function.g.script",
    "spark.ellipsis.function.g.text, x, spark.ellipsis.function.g.returns is missing",
  })
  void aBadKeyOrValueFailsByName(String key, String value, String problem) {
    Map<String, String> keys = new HashMap<>(Map.of(F + "returns", "INT", F + "text", ""));
    keys.put(key, value);
    assertFails(() -> Configuration.read(keys), key.replaceAll("\\.g\\..*", ".g."), problem);
  }

  @Test
  void keysWithNoFunctionOrNoFileFailByName() {
    assertFails(
        () -> Configuration.read(Map.of("spark.ellipsis.text", "")),
        "spark.ellipsis.text applies to no function");
    assertFails(
        () -> Configuration.read(Map.of(F + "returns", "INT", F + "script", "absent.js")),
        F + "script: Cannot read absent.js");
  }
}
