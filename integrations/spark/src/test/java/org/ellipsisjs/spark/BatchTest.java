package org.ellipsisjs.spark;

import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls that are made in batches must give what Spark's own expressions give. */
class BatchTest {
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          export const same = (value) => value;
          export const plus = (a, b) => (a === null || b === null ? null : a + b);
          export const later = async (n) => (n % 5 === 3 ? Promise.reject(new Error('no')) : n);
          export function picky(n) {
            if (n % 5 === 3) throw new Error('no');
            return n % 5 === 4 ? n + 0.5 : n;
          }
          export function stray(n) {
            if (n === 20) Promise.reject(new Error('stray'));
            return n;
          }
          export function endless(n) {
            while (n === 40);
            return n;
          }
          """);

  @BeforeEach
  void register() {
    SCRIPT.register(local(), "plus", "plus", "BIGINT");
    SCRIPT.register(local(), "endless", "endless", "BIGINT");
    local()
        .range(0, 1500, 1, 2)
        .selectExpr("id", "nullif(id % 7, 0) AS n", "if(id % 9 = 0, NULL, concat('é', id)) AS s")
        .createOrReplaceTempView("t");
  }

  private static boolean isBatched(Dataset<Row> rows) {
    return rows.queryExecution().executedPlan().toString().contains("BatchedProject");
  }

  private static List<String> sorted(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(Row::json).sorted().toList();
  }

  private static Dataset<Row> assertSame(String query) {
    Dataset<Row> scripted = local().sql(query);
    assertEquals(sorted(local().sql(query.replace("plus(", "try_add("))), sorted(scripted));
    return scripted;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT s, plus(id, n) AS a, n, CAST(s AS BINARY) AS b, id / 4.0 AS d FROM t",
        "SELECT plus(plus(id, 1), n) * 2 AS a, plus(n, 1) AS b, plus(n, 1) > 3 AS c FROM t",
        "SELECT n, sum(plus(id, n)) AS a, max(s) AS b FROM t GROUP BY n",
        "SELECT plus(n, 1) AS a, count(*) AS b FROM t GROUP BY 1",
        "SELECT plus(m, 1) AS a, s FROM (SELECT max(id) AS m, s FROM t GROUP BY s SORT BY s)",
        "SELECT plus(a.id, b.id) AS a, b.s FROM t a JOIN t b ON a.n = b.id",
        "SELECT /*+ MERGE(a) */ plus(a.id, b.id) AS a, b.s FROM t a FULL JOIN t b ON a.n = b.id",
        "SELECT plus(id, e) AS a, s FROM t LATERAL VIEW explode(array(1, 2)) AS e",
        "SELECT plus(id, 1) AS a FROM (SELECT id FROM range(0, 900, 1, 1) LIMIT 300)",
        "SELECT count(a) AS c FROM (SELECT plus(id, 1) AS a FROM t LIMIT 300)",
        "SELECT plus(id, (SELECT max(plus(n, 1)) FROM t)) AS a FROM t",
        "SELECT * FROM t WHERE plus(id, n) > 700",
        "SELECT s FROM t WHERE id % 2 = 0 AND plus(id, n) > 700 AND id < 900 AND plus(n, 1) != 3",
        "SELECT count(*) AS c FROM t WHERE plus(id, n) > 700 OR n = 1",
        "SELECT a.s FROM t a JOIN t b ON a.id = b.id WHERE plus(a.id, 1) > 700",
        "SELECT * FROM (SELECT id, id, n FROM t LIMIT 2000) WHERE plus(n, 1) > 3",
        "SELECT * FROM (SELECT plus(id, n) AS a, s FROM t) WHERE a > 700",
        "SELECT plus(id, 1) AS a FROM t WHERE id IN (SELECT plus(n, 1) FROM t)",
      })
  void agreesWithSparkAmongOtherOperators(String query) {
    assertTrue(isBatched(assertSame(query)));
  }

  @Test
  void agreesWhereThereCanBeNoBatches() {
    assertFalse(
        isBatched(
            assertSame(
                "SELECT plus(n, 1) AS a, l FROM (SELECT n, array_sort(collect_list(id)) AS l FROM t"
                    + " GROUP BY n)")));
    assertSame("SELECT id FROM t a WHERE EXISTS (SELECT 1 FROM t b WHERE plus(b.n, 1) = a.id)");
    local().conf().set("spark.sql.codegen.wholeStage", false);
    try {
      assertSame("SELECT s, plus(id, n) AS a FROM t");
    } finally {
      local().conf().unset("spark.sql.codegen.wholeStage");
    }
  }

  @Test
  void eachTypeComesBackUnchanged() {
    Dataset<Row> values =
        local()
            .table("t")
            .selectExpr(
                "s",
                "string(n)",
                "n > 3",
                "tinyint(n)",
                "int(n) * -300000000",
                "n * 1000000000000000",
                "float(n / 3)",
                "array(-0D, double('NaN'), 1e300, 0.1D, 2D, NULL)[int(id % 6)]",
                "CAST(n / 3 AS DECIMAL(9, 3))",
                "date_from_unix_date(int(n))")
            .toDF("a", "b", "c", "d", "e", "f", "g", "h", "i", "j");
    Dataset<Row> scripted =
        values.select(
            Arrays.stream(values.schema().fields())
                .map(
                    f -> SCRIPT.call("same", f.dataType().sql(), values.col(f.name())).as(f.name()))
                .toArray(Column[]::new));
    assertEquals(sorted(values), sorted(scripted));
    assertTrue(isBatched(scripted));
  }

  @Test
  void eachBadRowGetsItsOwnError() {
    for (String export : List.of("picky", "later", "stray")) {
      SCRIPT.keepErrors().register(local(), export, export, "INT");
    }
    List<Row> rows =
        local()
            .sql(
                "SELECT picky(if(id % 5 = 2, 9007199254740993, id)).value AS v FROM range(0, 40, 1, 1)")
            .collectAsList();
    for (int id = 0; id < 40; id++) {
      assertEquals(id % 5 < 2 ? id : null, rows.get(id).get(0));
    }
    List<Object> errors =
        column(local().sql("SELECT picky(if(id = 12, 9007199254740993, id)).error FROM range(20)"));
    assertHas((String) errors.get(12), "argument 1 is 9007199254740993");
    assertHas((String) errors.get(13), "Error: no", "script.js:5:");
    assertHas((String) errors.get(14), "the result is 14.5");
    assertEquals(List.of(32L), column(local().sql("SELECT count(later(id).value) FROM range(40)")));
    assertEquals(List.of(39L), column(local().sql("SELECT count(stray(id).value) FROM range(40)")));
    SCRIPT.register(local(), "picky", "picky", "DOUBLE");
    assertFails(() -> column(local().sql("SELECT sum(picky(id)) FROM t")), "script.js:5:");
  }

  @Test
  void aRowThatIsNotWantedIsNotCalled() {
    assertEquals(
        List.of(1500L * 1499 / 2 - 40),
        column(local().sql("SELECT sum(if(id = 40, 0, endless(id))) FROM t")));
    assertEquals(
        List.of(1499L),
        column(local().sql("SELECT count(endless(id)) FILTER (WHERE id != 40) FROM t")));
    assertEquals(
        List.of(1499L),
        column(local().sql("SELECT count(*) FROM t WHERE abs(id) != 40 AND endless(id) >= 0")));
    assertSame("SELECT id FROM t WHERE plus(id, 0) > 0 AND 10 / id > 1");
    assertEquals(List.of(0L, 1L, 2L), column(local().sql("SELECT endless(id) FROM t LIMIT 3")));
  }

  @Test
  void aScanStillPrunesAndKnowsItsFile(@TempDir Path folder) {
    String path = folder.resolve("t").toString();
    local().table("t").write().partitionBy("n").parquet(path);
    local().read().parquet(path).createOrReplaceTempView("p");
    Dataset<Row> pruned = assertSame("SELECT plus(id, 1) AS a FROM p WHERE n = 2");
    assertTrue(isBatched(pruned));
    assertHas(pruned.queryExecution().executedPlan().toString(), "ReadSchema: struct<id:bigint>");
    Dataset<Row> filtered = assertSame("SELECT n FROM p WHERE plus(id, 1) > 9 AND n = 2");
    assertHas(
        filtered.queryExecution().executedPlan().toString(),
        "BatchedProject",
        "PartitionFilters: [isnotnull(n",
        "ReadSchema: struct<id:bigint>");
    assertSame("SELECT plus(id, 1) AS a, s FROM p");
    assertSame("SELECT plus(id, 1) AS a, input_file_name() AS f FROM p");
  }
}
