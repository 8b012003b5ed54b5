package org.ellipsisjs.spark;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskEndReason;
import org.apache.spark.TaskKilled;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SandboxTest {
  private static final Semaphore STARTED = new Semaphore(0);
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          import fs from 'node:fs';
          export const read = (path) => fs.readFileSync(path, 'utf8');
          export const home = () => Java.type('java.lang.System').getProperty('java.home');
          export function slow(n) {
            while (n === 1);
            return n;
          }
          export function spin() {
            started();
            for (;;) try { for (;;); } catch {}
          }
          export function wait() {
            started();
            return new Promise((resolve) => setTimeout(resolve, 1e9));
          }
          """);

  @Test
  void aScriptReachesOnlyWhatItIsGranted(@TempDir Path folder) throws IOException {
    Dataset<Long> row = local().range(1);
    String file = Files.writeString(folder.resolve("note.txt"), "private").toString();
    assertFails(() -> column(row.select(SCRIPT.call("read", "STRING", lit(file)))), "no access");
    assertFails(() -> column(row.select(SCRIPT.call("home", "STRING"))), "script.js:3:");

    String name = folder.toString();
    SparkScript granted = SCRIPT.configure(script -> script.allowReading(Path.of(name)));
    assertEquals(List.of("private"), column(row.select(granted.call("read", "STRING", lit(file)))));
  }

  @Test
  void aLimitStopsOneRow() {
    Dataset<Long> rows = local().range(0, 3, 1, 1);
    SparkScript limited = SCRIPT.configure(script -> script.timeLimit(Duration.ofMillis(500)));
    assertFails(() -> column(rows.select(limited.call("slow", "INT", col("id")))), "time limit");
    List<Row> kept =
        rows.select(limited.keepErrors().call("slow", "INT", col("id")).as("r"))
            .select("r.*")
            .collectAsList();
    assertHas(kept.get(1).getString(1), "time limit of 500 ms");
    assertEquals(2, kept.get(2).get(0));
  }

  @Test
  void aSettingThatCannotTravelIsRefused() {
    Object unsendable = new Object();
    assertFails(() -> SCRIPT.configure(script -> script.global("x", unsendable)), "cannot be sent");
  }

  @ParameterizedTest
  @CsvSource({"spin, false", "spin, true", "wait, false", "slow, false"})
  void aKilledTaskStopsItsScript(String export, boolean interrupts) throws Exception {
    SparkContext context = local().sparkContext();
    // A kill must not pass for a bad row.
    SparkScript script =
        SCRIPT.keepErrors().configure(to -> to.global("started", (Runnable) STARTED::release));
    // Only a script with no settings is called in batches, so there a UDF has to tell of the start.
    UDF1<Long, Long> announce =
        id -> {
          STARTED.release();
          return id;
        };
    Column call =
        export.equals("slow")
            ? SCRIPT
                .keepErrors()
                .call(export, "INT", udf(announce, DataTypes.LongType).apply(col("id")))
            : script.call(export, "INT");
    Dataset<Row> endless = local().range(1, 2, 1, 1).select(call);
    BlockingQueue<TaskEndReason> ends = new LinkedBlockingQueue<>();
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd end) {
            ends.add(end.reason());
          }
        };
    context.listenerBus().waitUntilEmpty();
    context.addSparkListener(listener);
    try {
      CompletableFuture<Void> job =
          CompletableFuture.runAsync(
              () -> {
                context.setJobGroup("endless", "", interrupts);
                // SQL would have the thread interrupted, whatever the group says.
                endless.queryExecution().toRdd().count();
              });
      assertTrue(STARTED.tryAcquire(60, SECONDS));
      Thread.sleep(200);
      context.cancelJobGroup("endless");
      assertInstanceOf(TaskKilled.class, ends.poll(30, SECONDS));
      assertFails(job::join, "cancelled");
    } finally {
      context.removeSparkListener(listener);
    }
  }
}
