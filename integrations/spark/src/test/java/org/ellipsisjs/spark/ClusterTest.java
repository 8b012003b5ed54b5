package org.ellipsisjs.spark;

import static java.util.stream.Collectors.joining;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two executors in JVMs of their own. They start with only Spark's jars, and get Ellipsis as they
 * would from {@code --jars}.
 */
@Timeout(150)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
  private static final int ROWS = 60_000;
  private static final Path HOME = Path.of(System.getenv("SPARK_HOME"));
  private static final String QUERY =
      "SELECT id %% 7, total(score(%s, concat('n', id))) FROM range(0, %d, 1, 8) GROUP BY 1";

  private static final Map<String, String> MODULES =
      Map.of(
          "rule.js",
          """
          import weigh from 'weigh';
          export { total } from './total.js';
          export function score(id, name) {
            if (id < 0) throw new RangeError('negative');
            return weigh(id % 10, name);
          }
          """,
          "total.js",
          "export const total = { start: () => 0, add: (a, b) => a + b, merge: (a, b) => a + b };",
          "node_modules/weigh/index.js",
          "module.exports = (digit, name) => (/7$/.test(name) ? 100 : digit * name.length);");

  /** It tells which process it is in, and can hold a task there until the test lets it go. */
  private static final SparkScript PROBE =
      SparkScript.fromText(
              """
              import fs from 'node:fs';
              export function hold(id, folder) {
                if (id % 7500 === 3000 && id > 15000) {
                  fs.writeFileSync(`${folder}/${process.pid}`, '');
                  const cell = new Int32Array(new SharedArrayBuffer(4));
                  while (!fs.existsSync(`${folder}/go`)) Atomics.wait(cell, 0, 0, 20);
                }
                return id;
              }
              export function note(folder) {
                if (!noted) fs.appendFileSync(`${folder}/loads`, `${process.pid}\\n`);
                return (noted = true);
              }
              let noted = false;
              """)
          .configure(new AllowAll());

  /** A lambda would make an executor initialise the whole test. */
  private static final class AllowAll implements SparkScript.Configurer {
    @Override
    public void accept(ScriptBuilder builder) {
      builder.allowAllAccess();
    }
  }

  private static SparkSession spark;

  private static long score(long id, String name) {
    return name.endsWith("7") ? 100 : id % 10 * name.length();
  }

  @BeforeAll
  static void start(@TempDir Path rules) throws Exception {
    Sessions.stopLocal();
    List<Path> sent = list(Path.of(System.getProperty("ellipsis.jars")));
    sent.removeIf(jar -> jar.getFileName().toString().startsWith("ellipsis-spark"));
    makeHome(sent);
    sent.add(jarOf(SparkScript.class));
    sent.add(jarOf(ClusterTest.class));
    SourcesTest.write(rules, MODULES);
    spark =
        Sessions.builder("local-cluster[2, 1, 1024]")
            .config("spark.jars", sent.stream().map(Path::toString).collect(joining(",")))
            .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
            .config("spark.locality.wait", "0s")
            .config("spark.sql.extensions", EllipsisExtensions.class.getName())
            .config("spark.ellipsis.folder", rules.toString())
            .config("spark.ellipsis.script", "rule.js")
            .config("spark.ellipsis.function.score.returns", "BIGINT")
            .config("spark.ellipsis.function.total.returns", "BIGINT")
            .getOrCreate();
    // The executors share this file system, and must not find the files there.
    JavaUtils.deleteRecursively(rules.resolve("node_modules").toFile());
    Files.delete(rules.resolve("rule.js"));
    await(() -> spark.sparkContext().getExecutorIds().size() == 2);
  }

  @AfterAll
  static void stop() {
    if (spark != null) {
      spark.stop();
    }
  }

  /** A worker starts its executors with the jars of a Spark distribution. */
  private static void makeHome(List<Path> without) throws Exception {
    JavaUtils.deleteRecursively(HOME.toFile());
    Path jars = Files.createDirectories(HOME.resolve("jars"));
    Files.createFile(HOME.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry).toAbsolutePath();
      if (entry.endsWith(".jar")
          && without.stream().noneMatch(other -> other.endsWith(jar.getFileName()))
          && !Files.exists(jars.resolve(jar.getFileName()))) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
  }

  private static Path jarOf(Class<?> type) throws Exception {
    Path classes = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path jar = HOME.resolve(type.getSimpleName() + ".jar");
    ToolProvider tool = ToolProvider.findFirst("jar").orElseThrow();
    assertEquals(
        0, tool.run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.collect(Collectors.toCollection(ArrayList::new));
    }
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(50);
    }
  }

  private static Map<Long, Long> inJava() {
    Map<Long, Long> totals = new TreeMap<>();
    LongStream.range(0, ROWS).forEach(id -> totals.merge(id % 7, score(id, "n" + id), Long::sum));
    return totals;
  }

  private static Map<Long, Long> inSpark(String id) {
    Map<Long, Long> totals = new TreeMap<>();
    for (Row row : spark.sql(QUERY.formatted(id, ROWS)).collectAsList()) {
      totals.put(row.getLong(0), row.getLong(1));
    }
    return totals;
  }

  @Test
  @Order(1)
  void givesTheSameAsJava() {
    assertEquals(inJava(), inSpark("id"));
  }

  @Test
  @Order(2)
  void eachExecutorLoadsAScriptOnce(@TempDir Path folder) throws IOException {
    PROBE.register(spark, "note", "note", "BOOLEAN");
    for (int job = 0; job < 2; job++) {
      spark
          .sql("SELECT note(?) FROM range(0, 6, 1, 6)", new Object[] {folder.toString()})
          .collectAsList();
    }
    List<String> loads = Files.readAllLines(folder.resolve("loads"));
    assertEquals(2, loads.size(), loads::toString);
    assertEquals(2, Set.copyOf(loads).size());
    assertFalse(loads.contains(Long.toString(ProcessHandle.current().pid())));
  }

  @Test
  @Order(3)
  void anErrorComesBackWithItsLine() {
    Exception failure = assertFails(() -> inSpark("-id"), "RangeError: negative", "rule.js:4:");
    assertInstanceOf(EllipsisException.class, failure.getCause().getCause());
  }

  @Test
  @Order(4)
  void givesTheSameWhenAnExecutorIsKilledMidway(@TempDir Path folder) throws Exception {
    Set<String> lost = ConcurrentHashMap.newKeySet();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (end.reason() instanceof ExecutorLostFailure failure) {
                  lost.add(failure.execId());
                }
              }
            });
    PROBE.register(spark, "hold", "hold", "BIGINT");
    spark.sql("DECLARE folder STRING");
    spark.sql("SET VAR folder = ?", new Object[] {folder.toString()});
    CompletableFuture<Map<Long, Long>> totals =
        CompletableFuture.supplyAsync(() -> inSpark("hold(id, folder)"));

    // Two tasks have ended by then, and each executor is in the middle of another.
    await(() -> list(folder).size() == 2 || totals.isDone());
    assertFalse(totals.isDone(), () -> "It ended early with " + totals.join());
    long pid = Long.parseLong(list(folder).get(0).getFileName().toString());
    ProcessHandle executor =
        ProcessHandle.current().children().filter(c -> c.pid() == pid).findAny().orElseThrow();
    assertTrue(executor.destroyForcibly());
    await(() -> !lost.isEmpty());
    Files.createFile(folder.resolve("go"));

    assertEquals(inJava(), totals.get());
    assertEquals(1, lost.size());
  }
}
