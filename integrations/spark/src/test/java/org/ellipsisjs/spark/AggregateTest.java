package org.ellipsisjs.spark;

import static org.apache.spark.sql.functions.col;
import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AggregateTest {
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          import assert from 'node:assert';
          export const dot = {
            start: () => 0,
            add(sum, a, b) {
              if (a < 0) throw new RangeError('negative');
              return sum + a * b;
            },
            merge: (a, b) => a + b,
          };
          export const distinct = {
            start: () => new Set(),
            add: (seen, value) => seen.add(value),
            merge: (a, b) => a.union(b),
            finish: (seen) => seen.size,
          };
          const sample = () => [
            -0, NaN, -Infinity, 2n ** 70n, undefined, null, '\\ud800', new Date(5), ['number', '1'],
            new Map([[{ a: 1 }, new Set([true])]]), Float64Array.of(0.5), Object.create(null),
            { ['__proto__']: 1 },
          ];
          const keep = (state) => state;
          export const everyKind = {
            start: sample,
            add: keep,
            merge: keep,
            finish: (state) => assert.deepStrictEqual(state, sample()) ?? true,
          };
          export const instance = { start: () => new (class Tally {})(), add: keep, merge: keep };
          export const forgetful = { start: () => [], add() {}, merge: keep };
          """);

  @BeforeEach
  void register() {
    SCRIPT.register(local(), "dot", "dot", "BIGINT");
    SCRIPT.register(local(), "uniques", "distinct", "BIGINT");
  }

  private static void assertSame(String query, String builtIn, String scripted) {
    assertEquals(
        local().sql(query.replace("?", builtIn)).collectAsList(),
        local().sql(query.replace("?", scripted)).collectAsList());
  }

  @Test
  void agreesWithSparksOwnAggregates() {
    // Beyond 128 groups, Spark sorts and spills the states.
    assertSame(
        "SELECT if(id % 2 = 0, 0, id % 300) AS g, ? FROM range(0, 20000, 1, 3) GROUP BY g ORDER BY g",
        "sum(id * 3), count(DISTINCT id % 7001)", "dot(id, 3), uniques(id % 7001)");
  }

  @Test
  void worksInAWindowAndWithDistinctAndFilter() {
    assertSame("SELECT ? OVER (ORDER BY id) FROM range(5)", "sum(id * id)", "dot(id, id)");
    assertSame(
        "SELECT ? FILTER (WHERE id > 2) FROM range(9)",
        "sum(DISTINCT id % 4)",
        "dot(DISTINCT id % 4, 1)");
  }

  @Test
  void noRowsGiveTheStart() {
    assertEquals(List.of(0L), column(local().sql("SELECT uniques(id) FROM range(0)")));
  }

  @Test
  void theStateIsAnyData() {
    assertEquals(List.of(true), column(local().range(4).agg(SCRIPT.call("everyKind", "BOOLEAN"))));
    assertFails(
        () -> column(local().range(4).agg(SCRIPT.call("instance", "INT"))), "an instance of Tally");
    assertFails(
        () -> column(local().range(4).agg(SCRIPT.call("forgetful", "INT"))),
        "add must return the state");
  }

  @Test
  void aBadRowFailsTheJobOrItsGroup() {
    assertFails(() -> column(local().sql("SELECT dot(id, 1) FROM range(-1, 4)")), "script.js:5:");
    List<Row> groups =
        local()
            .range(-1, 5)
            .groupBy(col("id").bitwiseAND(1).as("g"))
            .agg(SCRIPT.keepErrors().call("dot", "INT", col("id"), col("id")).as("r"))
            .orderBy("g")
            .select("r.*")
            .collectAsList();
    assertEquals(RowFactory.create(20, null), groups.get(0));
    assertHas(groups.get(1).getString(1), "RangeError: negative", "script.js:5:");
  }
}
