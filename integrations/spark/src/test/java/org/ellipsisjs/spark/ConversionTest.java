package org.ellipsisjs.spark;

import static org.ellipsisjs.spark.Sessions.assertFails;
import static org.ellipsisjs.spark.Sessions.assertHas;
import static org.ellipsisjs.spark.Sessions.local;
import static org.ellipsisjs.spark.Sessions.one;
import static org.ellipsisjs.spark.Sessions.select;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;

/** Each table is one query, since a query costs far more than a column. */
class ConversionTest {
  private static final SparkScript SCRIPT =
      SparkScript.fromText(
          """
          export const same = (value) => value;
          export const test = (code, x) => eval(code);
          """);

  private static final String EVERY_TYPE =
      """
      true
      -128Y
      32767S
      -2147483648
      -9007199254740991L
      CAST(0.1 AS FLOAT)
      CAST('NaN' AS DOUBLE)
      1e300
      1152921504606846976D
      1234567890123.45
      CAST(0.1 AS DECIMAL(38, 18))
      CAST(0 AS DECIMAL(2, 2))
      'añ😀\\u0000\\uFFFD'
      X'00FF80'
      DATE'0001-01-01'
      TIMESTAMP'1969-12-31 23:59:59.999'
      TIMESTAMP_NTZ'2024-03-31 02:30:00.000001'
      CAST(NULL AS STRING)
      array(array(1, NULL), array(), NULL)
      array(X'FF', X'')
      map('__proto__', 1L, 'b', NULL)
      map(1, map(DATE'2024-02-29', 'x'), 2, map())
      map(named_struct('a', 1), array(2.5))
      named_struct('a.b', 1, '__proto__', named_struct('at', TIMESTAMP'2024-01-01'), 'n', 1.5)
      """;

  private static final String EXTREMES =
      """
      -9223372036854775808L
      array(9223372036854775807L, 1L)
      -9999999999999999999999999999.9999999999
      TIMESTAMP'1969-12-31 23:59:59.999999'
      """;

  private static List<String[]> table(String text) {
    return text.lines().map(line -> line.split(" +\\| +", -1)).toList();
  }

  private static Row run(List<Column> columns) {
    return select("id").select(columns.toArray(Column[]::new)).collectAsList().get(0);
  }

  /** Arrays of bytes within a value would compare by identity. */
  private static String textOf(Row row, int column) {
    return row.jsonValue().children().apply(column).toString();
  }

  private static void assertComeBack(SparkScript script, String values) {
    String[] texts = values.lines().toArray(String[]::new);
    Row expected = one(texts);
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      String type = expected.schema().fields()[i].dataType().sql();
      columns.add(script.call("same", type, functions.expr(texts[i])).as("c" + i));
    }
    Row actual = run(columns);
    for (int i = 0; i < texts.length; i++) {
      assertEquals(textOf(expected, i), textOf(actual, i), texts[i]);
    }
  }

  /** Each line has a SQL value, and JavaScript that has to be true of it. */
  private static void assertSeen(SparkScript script, String text) {
    local();
    List<String[]> cases = table(text);
    Row row =
        run(
            cases.stream()
                .map(c -> script.call("test", "BOOLEAN", functions.lit(c[1]), functions.expr(c[0])))
                .toList());
    IntStream.range(0, cases.size()).forEach(i -> assertEquals(true, row.get(i), cases.get(i)[1]));
  }

  @Test
  void everyTypeComesBackUnchanged() {
    assertComeBack(SCRIPT, EVERY_TYPE);
  }

  @Test
  void theOptionsKeepEveryDigit() {
    assertComeBack(SCRIPT.longsAsBigInts().decimalsAsStrings().temporal(), EVERY_TYPE + EXTREMES);
  }

  @Test
  void eachTypeHasOneFormInAScript() {
    assertSeen(
        SCRIPT,
        """
        7L                              | x % 10 === 7
        9007199254740991L               | x % 10 === 1
        2.50                            | x + 1 === 3.5
        NULL                            | x === null
        X'FF'                           | x instanceof Uint8Array && x[0] === 255
        DATE'2024-02-29'                | x === '2024-02-29'
        TIMESTAMP'1970-01-01 00:00:01'  | x instanceof Date && x.getTime() === 1000
        TIMESTAMP_NTZ'2024-02-29 10:00' | x === '2024-02-29T10:00:00'
        array(1, 2)                     | Array.isArray(x) && x[1] === 2
        map('a', 1)                     | x.a === 1
        map(1, 'a')                     | x.get(1) === 'a'
        array(map_filter(map(1, 1), (k, v) -> false)) | x[0] instanceof Map && x[0].size === 0
        named_struct('a', map(1, 2))    | x.a.get(1) === 2
        """);
    assertSeen(
        SCRIPT.longsAsBigInts().decimalsAsStrings().temporal(),
        """
        7L                                     | x % 10n === 7n
        9223372036854775807L                   | x % 10n === 7n
        2.50                                   | x === '2.50'
        DATE'2024-02-29'                       | x instanceof Temporal.PlainDate && x.day === 29
        TIMESTAMP'1970-01-01 00:00:00.000001'  | x.epochNanoseconds === 1000n
        TIMESTAMP_NTZ'2024-02-29 10:00'        | x instanceof Temporal.PlainDateTime
        """);
  }

  @Test
  void aResultMayHaveOtherForms() {
    local();
    List<String[]> cases =
        table(
            """
            5n                                 | INT              | 5
            -0                                 | INT              | 0
            undefined                          | INT              | NULL
            (0.1 + 0.2).toFixed(2)             | DECIMAL(4, 2)    | 0.30
            10n ** 30n                         | DECIMAL(31, 0)   | 1000000000000000000000000000000
            new Date(Date.UTC(1960, 1, 2))     | DATE             | DATE'1960-02-02'
            '2024-01-01T01:00:00.000001+01:00' | TIMESTAMP        | TIMESTAMP'2024-01-01 00:00:00.000001'
            Temporal.ZonedDateTime.from('2024-01-01[+01:00]') | TIMESTAMP | TIMESTAMP'2023-12-31 23:00:00'
            new Set([1, 2])                    | ARRAY<INT>       | array(1, 2)
            ({ 7: 'a' })                       | MAP<INT, STRING> | map(7, 'a')
            ({ b: 1 })                         | a INT, b INT     | named_struct('a', NULL, 'b', 1)
            Promise.resolve('later')           | STRING           | 'later'
            """);
    Row actual =
        run(cases.stream().map(c -> SCRIPT.call("test", c[1], functions.lit(c[0]))).toList());
    assertEquals(one(cases.stream().map(c -> c[2]).toArray(String[]::new)), actual);
  }

  @Test
  void aResultThatDoesNotFitIsAnError() {
    local();
    List<String[]> cases =
        table(
            """
            1.5                   | INT                     | the result is 1.5, which does not fit INT
            2 ** 31               | INT                     | does not fit INT
            128                   | TINYINT                 | does not fit TINYINT
            NaN                   | BIGINT                  | is NaN
            2 ** 60               | BIGINT                  | longsAsBigInts
            2n ** 63n             | BIGINT                  | does not fit BIGINT
            2n ** 60n + 1n        | DOUBLE                  | does not fit DOUBLE
            1e39                  | FLOAT                   | does not fit FLOAT
            '1'                   | DOUBLE                  | is "1"
            1                     | STRING                  | does not fit STRING
            1                     | BOOLEAN                 | does not fit BOOLEAN
            '\\ud800'             | STRING                  | lone surrogate
            0.1 + 0.2             | DECIMAL(4, 2)           | toFixed(2)
            100                   | DECIMAL(4, 2)           | does not fit DECIMAL(4,2)
            '1e999999999'         | DECIMAL(4, 2)           | does not fit DECIMAL(4,2)
            2 ** 60               | DECIMAL(38, 0)          | return a string
            '2023-02-29'          | DATE                    | does not fit DATE
            new Date(1)           | DATE                    | midnight
            '2024-01-01T00:00:00' | TIMESTAMP               | does not fit TIMESTAMP
            '2024-01-01T00:00:00.0000001Z' | TIMESTAMP      | microseconds
            new Date(0)           | TIMESTAMP_NTZ           | does not fit TIMESTAMP_NTZ
            [[256]]               | ARRAY<BINARY>           | the result[0][0] is 256
            'abc'                 | ARRAY<STRING>           | does not fit ARRAY<STRING>
            ({ a: [1, 'x'] })     | a ARRAY<INT>            | the result.a[1] is "x"
            ({ a: 1, typo: 2 })   | a INT                   | has the property typo
            ({})                  | a INT NOT NULL          | the result.a is null
            new Map([[null, 1]])  | MAP<INT, INT>           | has a key that is null
            ({ '1.0': 1, 1: 2 })  | MAP<DECIMAL(2, 1), INT> | twice
            () => 1               | INT                     | function
            """);
    SparkScript keeping = SCRIPT.keepErrors();
    Row row =
        run(cases.stream().map(c -> keeping.call("test", c[1], functions.lit(c[0]))).toList());
    for (int i = 0; i < cases.size(); i++) {
      assertNull(row.getStruct(i).get(0), cases.get(i)[0]);
      assertHas(row.getStruct(i).getString(1), cases.get(i)[2]);
    }
  }

  @Test
  void anArgumentThatWouldLoseSomethingNamesTheOption() {
    local();
    List<String[]> cases =
        table(
            """
            9007199254740992L                     | argument 1 is 9007199254740992 | longsAsBigInts
            named_struct('a', array(1e18BD))      | argument 1.a[0] is 1000000000  | decimalsAsStrings
            1234567890.1234567                    | is 1234567890.1234567          | decimalsAsStrings
            TIMESTAMP'2024-01-01 00:00:00.000001' | microseconds                   | temporal
            CAST(X'FF' AS STRING)                 | not valid UTF-8                | BINARY
            """);
    SparkScript keeping = SCRIPT.keepErrors();
    Row row =
        run(cases.stream().map(c -> keeping.call("same", "INT", functions.expr(c[0]))).toList());
    for (int i = 0; i < cases.size(); i++) {
      assertHas(row.getStruct(i).getString(1), cases.get(i)[1], cases.get(i)[2]);
    }
  }

  @Test
  void aTypeThatCannotCrossIsRefusedBeforeAnyTask() {
    SCRIPT.register(local(), "same_int", "same", "INT");
    assertFails(() -> select("same_int(INTERVAL 1 DAY)"), "cannot take INTERVAL DAY");
    assertFails(() -> select("same_int(named_struct('a', 1, 'a', 2))"), "two fields named a");
    assertFails(() -> SCRIPT.call("same", "VARCHAR(2)"), "cannot return VARCHAR(2)");
    assertFails(() -> SCRIPT.call("same", "ARRAY<VARIANT>"), "cannot return VARIANT");
    assertFails(() -> SCRIPT.call("same", "NUMBR"), "\"NUMBR\" is not a SQL type");
  }

  @Test
  void localTimeIsTheSessions() {
    local().conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    try {
      assertSeen(SCRIPT, "TIMESTAMP'2024-01-01 09:00:00' | x.getHours() === 9 && !x.getUTCHours()");
    } finally {
      local().conf().set("spark.sql.session.timeZone", "UTC");
    }
  }

  @Test
  void intlAndUrlWorkOnSparksIcu() {
    assertSeen(
        SCRIPT,
        """
        1234.5        | x.toLocaleString('de-DE') === '1.234,5'
        'ä'           | x.localeCompare('z', 'sv') > 0 && x.localeCompare('z', 'de') < 0
        0             | new Date(x).toLocaleDateString('fr', { month: 'long' }) === 'janvier'
        'http://ä.de' | new URL(x).host === 'xn--4ca.de'
        """);
  }
}
