package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Temporal's values cross to and from {@code java.time}. */
class JavaTimeTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  /** The second of two times at which the clocks showed half past two. */
  private static final ZonedDateTime REPEATED =
      Instant.parse("2024-10-27T01:30:00Z").atZone(BERLIN);

  private static final Map<Object, String> VALUES =
      Map.of(
          Instant.ofEpochSecond(1, 5),
          "Instant 1970-01-01T00:00:01.000000005Z",
          REPEATED,
          "ZonedDateTime 2024-10-27T02:30:00+01:00[Europe/Berlin]",
          OffsetDateTime.parse("2024-01-01T00:00-03:30"),
          "ZonedDateTime 2024-01-01T00:00:00-03:30[-03:30]",
          LocalDate.of(-1, 2, 3),
          "PlainDate -000001-02-03",
          LocalTime.of(4, 5),
          "PlainTime 04:05:00",
          LocalDateTime.of(2024, 2, 29, 4, 5),
          "PlainDateTime 2024-02-29T04:05:00",
          YearMonth.of(2024, 2),
          "PlainYearMonth 2024-02",
          MonthDay.of(2, 29),
          "PlainMonthDay 02-29",
          Duration.ofMinutes(-1501).minusNanos(1),
          "Duration -PT25H1M0.000000001S",
          Period.of(1, 2, 3),
          "Duration P1Y2M3D");

  private static final String CODE =
      """
      export const same = (value) => value;
      export const show = (value) => `${value[Symbol.toStringTag]?.slice(9) ?? typeof value} ${value}`;
      export const run = (code) => eval(code);
      """;

  public static final class Agenda {
    public LocalDate due = LocalDate.of(2024, 1, 31);

    public String take(OffsetDateTime start, Duration length, Period pause, Object any) {
      return start + " " + length + " " + pause + " " + any.getClass().getSimpleName();
    }

    public LocalDate ask(Supplier<LocalDate> source) {
      return source.get();
    }
  }

  @Test
  void eachValueCrossesBothWaysWhenAsked() {
    try (Script script = Script.fromText(CODE).temporal().load()) {
      VALUES.forEach(
          (value, text) -> {
            assertEquals(text, script.call("show", String.class, value));
            assertEquals(value, script.call("same", value.getClass(), value));
          });
      assertEquals(List.of(REPEATED), script.call("same", Object.class, List.of(REPEATED)));
      for (Object unfit : List.of(LocalDate.MAX, Period.of(1, -1, 0))) {
        Exception refusal =
            assertThrows(
                IllegalArgumentException.class, () -> script.call("same", void.class, unfit));
        assertTrue(refusal.getMessage().contains("Temporal cannot hold"), refusal::getMessage);
      }
    }
  }

  @Test
  void byDefaultAScriptGetsTextAndDates() {
    try (Script script = Script.fromText(CODE).load()) {
      assertEquals("string 2024-02", script.call("show", String.class, YearMonth.of(2024, 2)));
      assertTrue(script.call("show", String.class, Instant.EPOCH).startsWith("object Thu Jan 01"));
      assertEquals(
          Period.ofDays(15), script.call("run", Object.class, "new Temporal.Duration(0, 0, 2, 1)"));
      assertEquals(
          Duration.ofDays(1),
          script.call("run", Duration.class, "new Temporal.Duration(0, 0, 0, 1)"));
    }
  }

  @Test
  void whatDoesNotFitIsRefused() {
    try (Script script = Script.fromText(CODE).load()) {
      Map.<String, Class<?>>of(
              "Temporal.Duration.from('P1M')", Duration.class,
              "Temporal.Duration.from('P1MT1H')", Object.class,
              "Temporal.Now.plainDateISO()", Instant.class,
              "Temporal.PlainYearMonth.from('2024-02-01[u-ca=hebrew]')", YearMonth.class)
          .forEach(
              (code, type) ->
                  assertEquals(
                      EllipsisException.Kind.CONVERSION,
                      assertThrows(EllipsisException.class, () -> script.call("run", type, code))
                          .kind(),
                      code));
    }
  }

  @Test
  void methodsFieldsAndCallbacksTakeThem() throws ScriptException {
    String code =
        """
        agenda.due = Temporal.PlainDate.from(agenda.due).add({ months: 1 });
        const day = Temporal.Duration.from('P1D');
        [agenda.take(Temporal.ZonedDateTime.from('2024-07-01[Europe/Berlin]'), day, day, new Temporal.PlainTime()),
         agenda.due, agenda.ask(() => new Temporal.PlainDate(2000, 1, 2))].join(' ')
        """;
    String expected = "2024-07-01T00:00+02:00 PT24H P1D LocalTime 2024-02-29 2000-01-02";
    for (ScriptBuilder builder : List.of(Script.fromText(CODE), Script.fromText(CODE).temporal())) {
      try (Script script = builder.global("agenda", new Agenda()).load()) {
        assertEquals(expected, script.call("run", String.class, code));
      }
    }
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("ellipsis");
    engine.put("agenda", new Agenda());
    assertEquals(expected, engine.eval(code));
    assertEquals(LocalTime.of(1, 2), engine.eval("new Temporal.PlainTime(1, 2)"));
  }

  @Test
  void thePolyglotApiSeesThem() {
    try (Context context = Embedded.builder().build()) {
      Value zoned =
          context.eval(
              "ellipsis", "Temporal.ZonedDateTime.from('2024-10-27T02:30+01:00[Europe/Berlin]')");
      assertEquals(REPEATED.toInstant(), zoned.asInstant());
      assertEquals(BERLIN, zoned.invokeMember("startOfDay").asTimeZone());
      Value date = zoned.invokeMember("toPlainDate");
      assertEquals(LocalDate.of(2024, 10, 27), date.asDate());
      assertFalse(date.isTime());
      assertEquals(Instant.EPOCH, context.eval("ellipsis", "new Temporal.Instant(0n)").asInstant());
      assertEquals(
          Duration.ofHours(2),
          context.eval("ellipsis", "Temporal.Duration.from('PT2H')").asDuration());
    }
  }
}
