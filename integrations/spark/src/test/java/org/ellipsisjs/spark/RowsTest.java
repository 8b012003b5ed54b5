package org.ellipsisjs.spark;

import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.column;
import static org.ellipsisjs.spark.Sessions.local;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class RowsTest {
  private static final String SCHEMA = "id BIGINT, `a.b` STRING";
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          export const shout = (row) => ({ ...row, 'a.b': row['a.b'].toUpperCase() });
          export const isShort = (row) => row['a.b'].length < 2;
          export function* letters(row) {
            for (const letter of row['a.b']) yield { id: row.id, 'a.b': letter };
          }
          export function forgetful() {}
          let calls = 0;
          export const counted = () => ({ a: ++calls, b: calls });
          """);

  private static Dataset<Row> rows() {
    return local()
        .range(0, 4, 1, 1)
        .selectExpr("id", "array('xy', '', 'z', NULL)[CAST(id AS INT)] AS `a.b`");
  }

  private static Dataset<Row> good() {
    return rows().where("id < 3");
  }

  @Test
  void mapsFiltersAndFlattens() {
    assertEquals(
        good().selectExpr("id", "upper(`a.b`)").collectAsList(),
        SCRIPT.map(good(), "shout", SCHEMA).collectAsList());
    Dataset<Row> filtered = SCRIPT.filter(good(), "isShort");
    assertEquals(good().where("length(`a.b`) < 2").collectAsList(), filtered.collectAsList());
    assertEquals(good().schema(), filtered.schema());
    assertEquals(
        List.of(RowFactory.create(0L, "x"), RowFactory.create(0L, "y"), RowFactory.create(2L, "z")),
        SCRIPT.flatMap(good(), "letters", SCHEMA).collectAsList());
  }

  @Test
  void callsOnceForEachRow() {
    Dataset<Row> mapped =
        SCRIPT.configure(script -> script.poolSize(1)).map(rows(), "counted", "a INT, b INT");
    assertEquals(List.of(1, 2, 3, 4), column(mapped.where("a = b")));
  }

  @Test
  void noRowIsDroppedSilently() {
    String missing = "the result is null or undefined";
    assertFails(() -> column(SCRIPT.map(rows(), "shout", SCHEMA)), "TypeError", "script.js:1:");
    assertFails(() -> column(SCRIPT.map(rows(), "forgetful", SCHEMA)), missing);
    assertFails(() -> column(SCRIPT.flatMap(rows(), "forgetful", SCHEMA)), missing);
    assertFails(() -> column(SCRIPT.filter(rows(), "forgetful")), missing);
  }

  @Test
  void badRowsCanBeKept() {
    SparkScript keeping = SCRIPT.keepErrors();
    Row bad = RowFactory.create(3L, null);

    List<Row> mapped = keeping.map(rows(), "shout", SCHEMA).collectAsList();
    assertEquals(RowFactory.create(0L, "XY", null, null), mapped.get(0));
    assertEquals(RowFactory.create(null, null, mapped.get(3).getAs("_error"), bad), mapped.get(3));
    assertHas(mapped.get(3).getAs("_error"), "TypeError", "script.js:1:");

    List<Row> flat = keeping.flatMap(rows(), "letters", SCHEMA).collectAsList();
    assertEquals(4, flat.size());
    assertEquals(RowFactory.create(2L, "z", null, null), flat.get(2));
    assertEquals(bad, flat.get(3).getAs("_input"));
    assertHas(flat.get(3).getAs("_error"), "script.js:4:");

    List<Row> filtered = keeping.filter(rows(), "isShort").collectAsList();
    assertEquals(
        List.of(RowFactory.create(1L, "", null), RowFactory.create(2L, "z", null)),
        filtered.subList(0, 2));
    assertHas(filtered.get(2).getAs("_error"), "script.js:2:");
  }

  @Test
  void refusesWhatIsNoSchemaOrWouldHideAColumn() {
    assertFails(() -> SCRIPT.map(rows(), "shout", "INT"), "not a list of columns");
    assertFails(
        () -> SCRIPT.keepErrors().filter(rows().withColumnRenamed("id", "_error"), "isShort"),
        "Rename the column _error");
  }
}
