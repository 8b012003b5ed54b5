package org.ellipsisjs.spark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.types.DataTypes;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Times one rule as a Java UDF, in Ellipsis and in Nashorn. The {@code bench} script runs it. */
public final class Benchmark {
  /** Nashorn's fastest way in. */
  public interface Rule {
    double fee(String country, String email, double amount, int items);
  }

  private static final String RULE =
      """
      function fee(country, email, amount, items) {
        var rate = country === 'DE' || country === 'FR' ? 0.25 : 0.5;
        if (email.indexOf('@example.org') >= 0) rate /= 2;
        return amount > 500 && items < 5 ? amount * rate + 2 : amount * rate;
      }
      """;

  private static final List<String> ENGINES = List.of("java", "ellipsis", "nashorn", "by_name");
  private static final long ROWS = Long.getLong("rows", 10_000_000);
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = Integer.getInteger("rounds", 3);
  private static final int CORES = Integer.getInteger("cores", 2);

  /** An engine of Nashorn's is not safe to share. */
  private static final ThreadLocal<Invocable> NASHORN = ThreadLocal.withInitial(Benchmark::nashorn);

  private static final ThreadLocal<Rule> BOUND =
      ThreadLocal.withInitial(() -> NASHORN.get().getInterface(Rule.class));

  private Benchmark() {}

  private static double fee(String country, String email, double amount, int items) {
    double rate = country.equals("DE") || country.equals("FR") ? 0.25 : 0.5;
    if (email.contains("@example.org")) {
      rate /= 2;
    }
    return amount > 500 && items < 5 ? amount * rate + 2 : amount * rate;
  }

  private static Invocable nashorn() {
    ScriptEngine engine = new NashornScriptEngineFactory().getScriptEngine();
    try {
      engine.eval(RULE);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
    return (Invocable) engine;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("ellipsis-bench");
    try (SparkSession spark = Sessions.builder("local[" + CORES + "]").getOrCreate()) {
      UDF4<String, String, Double, Integer, Double> java = Benchmark::fee;
      UDF4<String, String, Double, Integer, Double> nashorn =
          (country, email, amount, items) -> BOUND.get().fee(country, email, amount, items);
      UDF4<String, String, Double, Integer, Double> byName =
          (country, email, amount, items) ->
              ((Number) NASHORN.get().invokeFunction("fee", country, email, amount, items))
                  .doubleValue();
      spark.udf().register("java", java, DataTypes.DoubleType);
      spark.udf().register("nashorn", nashorn, DataTypes.DoubleType);
      spark.udf().register("by_name", byName, DataTypes.DoubleType);
      SparkScript script = SparkScript.fromText(RULE + "export { fee };");
      script.register(spark, "ellipsis", "fee", "DOUBLE");
      script.nondeterministic().register(spark, "singly", "fee", "DOUBLE");
      script
          .configure(to -> to.timeLimit(Duration.ofSeconds(10)))
          .register(spark, "limited", "fee", "DOUBLE");

      System.out.printf(
          "JDK %s, Spark %s, local[%d], %,d rows, the median of %d rounds after %d%n%n",
          System.getProperty("java.version"), spark.version(), CORES, ROWS, ROUNDS, WARM_UPS);
      System.out.println(
          "| Rows from | Ellipsis (ms) | Over a Java UDF | Over Nashorn's `getInterface` | Over its `invokeFunction` |");
      System.out.println("| --- | ---: | ---: | ---: | ---: |");
      String file = folder.resolve("orders").toString();
      orders(spark, ROWS).write().parquet(file);
      compare("A Parquet file", spark.read().parquet(file));
      compare("Expressions over `range`", orders(spark, ROWS));

      System.out.println(
          "\n| Calls, over `range` | Rows | Ellipsis (ms) | Most heap outside Eden (MB) |");
      System.out.println("| --- | ---: | ---: | ---: |");
      scale(spark, "In batches", "ellipsis", ROWS);
      scale(spark, "In batches", "ellipsis", 10 * ROWS);
      scale(spark, "One by one", "singly", ROWS);
      scale(spark, "With a time limit", "limited", ROWS);
    } finally {
      JavaUtils.deleteRecursively(folder.toFile());
    }
  }

  /**
   * Each email is different. Countries and amounts are in no order that a processor can predict.
   */
  private static Dataset<Row> orders(SparkSession spark, long rows) {
    return spark
        .range(0, rows, 1, 2 * CORES)
        .selectExpr(
            "elt(cast(pmod(hash(id), 5) + 1 AS INT), 'DE', 'FR', 'US', 'JP', 'BR') AS country",
            "concat('u', id, if(id % 3 = 0, '@example.org', '@example.com')) AS email",
            "cast(pmod(hash(id, 1), 100000) AS DOUBLE) / 100 AS amount",
            "cast(id % 9 AS INT) AS items");
  }

  private static double total(Dataset<Row> orders, String engine) {
    return orders
        .selectExpr(engine + "(country, email, amount, items) AS fee")
        .selectExpr("sum(fee)")
        .collectAsList()
        .get(0)
        .getDouble(0);
  }

  private static void compare(String source, Dataset<Row> orders) {
    double[][] millis = new double[ENGINES.size()][ROUNDS];
    List<Double> totals = new ArrayList<>();
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      for (int engine = 0; engine < ENGINES.size(); engine++) {
        long start = System.nanoTime();
        totals.add(total(orders, ENGINES.get(engine)));
        millis[engine][Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
      }
    }
    // The order of a sum changes its last digits.
    if (Collections.max(totals) - Collections.min(totals) > 1) {
      throw new AssertionError("The engines disagree: " + totals);
    }
    double[] medians = Arrays.stream(millis).mapToDouble(Benchmark::median).toArray();
    System.out.printf(
        "| %s | %.0f | %.2f | %.2f | %.2f |%n",
        source,
        medians[1],
        medians[1] / medians[0],
        medians[1] / medians[2],
        medians[1] / medians[3]);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static void scale(SparkSession spark, String how, String engine, long rows) {
    total(orders(spark, ROWS / 2), engine);
    System.gc();
    long start = System.nanoTime();
    CompletableFuture<Long> end =
        CompletableFuture.supplyAsync(
            () -> {
              total(orders(spark, rows), engine);
              return System.nanoTime();
            });
    long most = 0;
    while (!end.isDone()) {
      most = Math.max(most, heapOutsideEden());
      LockSupport.parkNanos(20_000_000);
    }
    System.out.printf(
        "| %s | %,d | %.0f | %d |%n", how, rows, (end.join() - start) / 1e6, most >> 20);
  }

  /** What has survived a collection. Eden holds only what is newer. */
  private static long heapOutsideEden() {
    long used = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden")) {
        used += pool.getUsage().getUsed();
      }
    }
    return used;
  }
}
