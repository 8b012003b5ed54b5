package org.ellipsisjs.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.functions.col;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.ellipsisjs.spark.Sessions.one;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.ellipsisjs.EllipsisException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FunctionTest {
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          export const total = (...numbers) => numbers.reduce((a, b) => a + b, 0);
          export function check(n) {
            if (n === 2) throw new RangeError(`bad ${n}`);
            return n * 10;
          }
          export const random = () => Math.random();
          export const limit = 3;
          const odd = () => 'odd';
          export { odd as '"); */ \\\\u000a %s' };
          """);

  @BeforeEach
  void register() {
    SCRIPT.register(local(), "total", "total", "BIGINT");
    SCRIPT.register(local(), "checked", "check", "INT");
  }

  @Test
  void takesAnyNumberOfColumns() {
    String[] columns = IntStream.range(0, 1500).mapToObj(i -> "id + " + i).toArray(String[]::new);
    String few = IntStream.range(0, 30).mapToObj(i -> "id + " + i).collect(joining(", "));
    assertEquals(RowFactory.create(0L, 435L), one("total()", "total(" + few + ")"));
    Dataset<Row> wide = Sessions.select(columns).repartition(1);
    assertEquals(List.of(1499L * 1500 / 2), column(wide.selectExpr("total(*)")));
  }

  @Test
  void runsInGeneratedCodeAndOnTheDriver() {
    Dataset<Row> generated = local().range(3).selectExpr("total(id, total(id, 1))");
    assertEquals(List.of(1L, 3L, 5L), column(generated));
    assertHas(
        generated.queryExecution().executedPlan().toString(), "*(1) BatchedProject [total(id");
    assertEquals("total(id, total(id, 1))", generated.columns()[0]);

    Dataset<Row> folded = local().sql("SELECT total(a, 1) FROM VALUES (1), (2) AS t(a)");
    assertHas(folded.queryExecution().optimizedPlan().toString(), "LocalRelation");
    assertEquals(List.of(2L, 3L), column(folded));
  }

  @Test
  void equalCallsAreTheSameExpression() {
    Dataset<Row> grouped =
        local()
            .sql("SELECT total(id % 2), count(*) FROM range(5) GROUP BY total(id % 2) ORDER BY 1");
    assertEquals(
        List.of(RowFactory.create(0L, 3L), RowFactory.create(1L, 2L)), grouped.collectAsList());
    assertHas(grouped.queryExecution().analyzed().toJSON(), "ScriptFunction");
  }

  @Test
  void aNondeterministicCallIsNotShared() {
    SCRIPT.nondeterministic().register(local(), "roll", "random", "DOUBLE");
    Row row = one("roll()", "roll()");
    assertNotEquals(row.getDouble(0), row.getDouble(1));
  }

  @Test
  void aBranchThatIsNotTakenDoesNotCall() {
    assertEquals(
        List.of(0, 10, -1), column(local().range(3).selectExpr("if(id = 2, -1, checked(id))")));
  }

  @Test
  void anErrorReachesTheDriverWithItsLine() {
    Exception failure =
        assertFails(
            () -> column(local().range(3).selectExpr("checked(id)")),
            "check in script.js failed: RangeError: bad 2",
            "script.js:3:");
    assertFalse(failure.getCause().getMessage().contains("bridge"));
    EllipsisException cause =
        assertInstanceOf(EllipsisException.class, failure.getCause().getCause());
    assertEquals(EllipsisException.Kind.THROWN, cause.kind());
  }

  @Test
  void aBadRowCanBeKeptWithItsError() {
    List<Row> rows =
        local()
            .range(1, 4)
            .select(SCRIPT.keepErrors().call("check", "INT", col("id")).as("r"))
            .select("r.value", "r.error")
            .collectAsList();
    assertEquals(RowFactory.create(10, null), rows.get(0));
    assertTrue(rows.get(1).isNullAt(0));
    assertHas(rows.get(1).getString(1), "RangeError: bad 2", "script.js:3:");
    assertEquals(RowFactory.create(30, null), rows.get(2));
  }

  @Test
  void aNameStaysText() {
    String name = "\"); */ \\u000a %s";
    assertEquals(List.of("odd"), column(local().range(1).select(SCRIPT.call(name, "STRING"))));
  }

  @Test
  void aMistakeShowsOnTheDriver() {
    assertFails(() -> SCRIPT.register(local(), "f", "absent", "INT"), "does not export absent");
    assertFails(() -> SCRIPT.register(local(), "f", "toString", "INT"), "does not export toString");
    assertFails(() -> SCRIPT.call("limit", "INT"), "limit in script.js is neither a function");
    assertFails(
        () -> SparkScript.fromText("\nexport const f = (;").call("f", "INT"),
        "Cannot load script.js",
        "script.js:2:");
  }
}
