package org.ellipsisjs.spark;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.function.Executable;

/** Starts Spark on the loopback address. The tests share one local session. */
final class Sessions {
  private static final Map<String, Object> CONFIGURED =
      Map.of(
          "spark.sql.extensions", EllipsisExtensions.class.getName(),
          "spark.ellipsis.text",
              """
              export const twice = (n) => 2n * n;
              export const spin = () => { for (;;); };
              export const longest = {
                start: () => '',
                add: (best, text) => (text.length > best.length ? text : best),
                merge: (a, b) => (b.length > a.length ? b : a),
              };
              """,
          "spark.ellipsis.returns", "STRING",
          "spark.ellipsis.function.configured_twice.export", "twice",
          "spark.ellipsis.function.configured_twice.returns", "BIGINT",
          "spark.ellipsis.function.configured_twice.longsAsBigInts", "true",
          "spark.ellipsis.function.spin.timeLimit", "100ms",
          "spark.ellipsis.function.spin.keepErrors", "true",
          "spark.ellipsis.function.longest.returns", "STRING");

  private static SparkSession local;

  private Sessions() {}

  static SparkSession.Builder builder(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.session.timeZone", "UTC");
  }

  static SparkSession local() {
    if (local == null) {
      local =
          builder("local[2]")
              .config("spark.sql.codegen.fallback", false)
              .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
              .config(CONFIGURED)
              .getOrCreate();
    }
    return local;
  }

  /** A JVM can have only one Spark at a time. */
  static void stopLocal() {
    if (local != null) {
      local.stop();
      local = null;
    }
  }

  /** The expressions over one row, in a task. */
  static Dataset<Row> select(String... expressions) {
    return local().range(0, 1, 1, 1).selectExpr(expressions);
  }

  static Row one(String... expressions) {
    return select(expressions).collectAsList().get(0);
  }

  static List<Object> column(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(row -> row.get(0)).toList();
  }

  static Exception assertFails(Executable work, String... parts) {
    Exception failure = assertThrows(Exception.class, work);
    assertHas(failure.getMessage(), parts);
    return failure;
  }

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text != null && text.contains(part), () -> "No \"" + part + "\" in: " + text);
    }
  }
}
