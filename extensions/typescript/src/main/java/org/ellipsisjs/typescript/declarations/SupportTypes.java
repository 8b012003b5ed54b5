package org.ellipsisjs.typescript.declarations;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The types that stand for no one class. A file has only those that it uses. */
final class SupportTypes {
  private static final String DATE = "year month day ";
  private static final String TIME = "hour minute second millisecond microsecond nanosecond ";

  /**
   * TypeScript 5 has no Temporal. These numbers merge with fuller declarations where there are any.
   */
  private static final Map<String, String> TEMPORAL_FIELDS =
      Map.of(
          "Instant",
          "epochMilliseconds",
          "ZonedDateTime",
          DATE + TIME + "epochMilliseconds",
          "PlainDate",
          DATE,
          "PlainTime",
          TIME,
          "PlainDateTime",
          DATE + TIME,
          "PlainYearMonth",
          "year month",
          "PlainMonthDay",
          "day",
          "Duration",
          (DATE + "week " + TIME).replace(" ", "s "));

  private static final Map<Class<?>, String> TEMPORAL_CLASSES =
      Map.of(
          Instant.class, "Instant",
          ZonedDateTime.class, "ZonedDateTime",
          OffsetDateTime.class, "ZonedDateTime",
          LocalDate.class, "PlainDate",
          LocalTime.class, "PlainTime",
          LocalDateTime.class, "PlainDateTime",
          YearMonth.class, "PlainYearMonth",
          MonthDay.class, "PlainMonthDay",
          Duration.class, "Duration",
          Period.class, "Duration");

  private final Set<String> declarations = new TreeSet<>();
  private final Set<String> temporals = new TreeSet<>();

  TsType awaitable(TsType value) {
    declarations.add("export type Awaitable<T> = T | PromiseLike<T>;");
    return TsType.applied("Awaitable", value);
  }

  TsType elements(TsType element) {
    declarations.add(
        "/** Any iterable but a string. */\nexport type Elements<T> = Iterable<T> & object;");
    return TsType.applied("Elements", element);
  }

  TsType future(TsType value) {
    declarations.add(
        "export type JavaFuture<T> = Pick<Promise<T>, \"then\" | \"catch\" | \"finally\">;");
    return TsType.applied("JavaFuture", value);
  }

  /** An object that came from Java, and is an instance of all these classes. */
  TsType javaObject(Collection<Class<?>> types) {
    declarations.add(
        """
        declare const instanceOf: unique symbol;
        /** An object from Java that is of all these classes. A script cannot make one up. */
        export interface JavaObject<Name extends string> {
          readonly [instanceOf]: Record<Name, true>;
        }""");
    return TsType.applied(
        "JavaObject",
        new TsType(
            types.stream().map(type -> TsText.quoted(type.getTypeName())).sorted().toList()));
  }

  TsType javaObject(Class<?> type) {
    return javaObject(List.of(type));
  }

  static boolean hasTemporal(Class<?> type) {
    return TEMPORAL_CLASSES.containsKey(type);
  }

  /** The nearest of Temporal's types, or none. */
  TsType temporal(Class<?> type) {
    String name = TEMPORAL_CLASSES.get(type);
    if (name == null) {
      return TsType.NEVER;
    }
    temporals.add(name);
    return TsType.of("Temporal." + name);
  }

  String declare() {
    StringBuilder text = new StringBuilder();
    declarations.forEach(each -> text.append('\n').append(each).append('\n'));
    if (!temporals.isEmpty()) {
      String types = TsText.block(temporals.stream().map(SupportTypes::declareTemporal).toList());
      text.append("\ndeclare global ").append(TsText.block(List.of("namespace Temporal " + types)));
      text.append('\n');
    }
    return text.toString();
  }

  private static String declareTemporal(String name) {
    List<String> lines = new ArrayList<>();
    lines.add("readonly [Symbol.toStringTag]: \"Temporal." + name + "\";");
    for (String field : Objects.requireNonNull(TEMPORAL_FIELDS.get(name)).strip().split(" ", -1)) {
      lines.add("readonly " + field + ": number;");
    }
    return "interface " + name + " " + TsText.block(lines);
  }
}
