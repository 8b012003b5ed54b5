package org.ellipsisjs.intl.date;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.intl.service.TextPart;
import org.ellipsisjs.runtime.date.TimeValues;
import org.jspecify.annotations.Nullable;

/**
 * A fast path for everyday patterns of the Gregorian calendar. Each of their fields has few values,
 * so it remembers the text that ICU gave for each.
 */
final class FieldTables {
  /** Gives the text of one field at a time that is taken to be in UTC. */
  interface Source {
    String format(String field, long localTime);
  }

  /** A literal has no texts, and has itself as its pattern. */
  private static final class Step {
    final String type;
    final String pattern;

    /** Threads race to fill it in, harmlessly. */
    final @Nullable String[] texts;

    Step(String type, String pattern, int count) {
      this.type = type;
      this.pattern = pattern;
      this.texts = new String[count];
    }
  }

  private static final int FIRST_YEAR = 1900;
  private static final int YEARS = 256;

  /** From the start of the first year to the end of the last. */
  private static final long FIRST_TIME =
      LocalDate.of(FIRST_YEAR, 1, 1).toEpochDay() * TimeValues.MS_PER_DAY;

  private static final long END_TIME =
      LocalDate.of(FIRST_YEAR + YEARS, 1, 1).toEpochDay() * TimeValues.MS_PER_DAY;

  private final List<Step> steps;
  private final Source source;

  private FieldTables(List<Step> steps, Source source) {
    this.steps = steps;
    this.source = source;
  }

  /** Null if some field depends on more than one number, as a zone's name does. */
  static @Nullable FieldTables of(String pattern, Source source) {
    List<Step> steps = new ArrayList<>();
    for (TextPart piece : DatePatterns.split(pattern)) {
      Step step =
          piece.isLiteral() ? new Step(TextPart.LITERAL, piece.value(), 0) : stepOf(piece.value());
      if (step == null) {
        return null;
      }
      steps.add(step);
    }
    return new FieldTables(steps, source);
  }

  private static @Nullable Step stepOf(String field) {
    return switch (field.charAt(0)) {
      case 'G' -> new Step("era", field, 1);
      case 'y' -> new Step("year", field, YEARS);
      case 'M', 'L' -> new Step("month", field, 12);
      case 'd' -> new Step("day", field, 31);
      case 'E', 'c' -> new Step("weekday", field, 7);
      case 'a' -> new Step("dayPeriod", field, 24);
      case 'h', 'H', 'k', 'K' -> new Step("hour", field, 24);
      case 'm' -> new Step("minute", field, 60);
      case 's' -> new Step("second", field, 60);
      case 'S' -> new Step("fractionalSecond", field, TimeValues.MS_PER_SECOND);
      default -> null;
    };
  }

  private static int indexOf(char letter, LocalDateTime fields, long localTime) {
    return switch (letter) {
      case 'G' -> 0;
      case 'y' -> fields.getYear() - FIRST_YEAR;
      case 'M', 'L' -> fields.getMonthValue() - 1;
      case 'd' -> fields.getDayOfMonth() - 1;
      case 'E', 'c' -> fields.getDayOfWeek().getValue() - 1;
      case 'm' -> fields.getMinute();
      case 's' -> fields.getSecond();
      case 'S' -> Math.floorMod(localTime, TimeValues.MS_PER_SECOND);
      default -> fields.getHour();
    };
  }

  static boolean covers(long localTime) {
    return localTime >= FIRST_TIME && localTime < END_TIME;
  }

  /** For a time that it covers. */
  String text(long localTime) {
    LocalDateTime fields = TimeValues.fieldsOf((double) localTime);
    StringBuilder out = new StringBuilder(32);
    for (Step step : steps) {
      out.append(textOf(step, fields, localTime));
    }
    return out.toString();
  }

  /** For a time that it covers. */
  List<TextPart> parts(long localTime) {
    LocalDateTime fields = TimeValues.fieldsOf((double) localTime);
    List<TextPart> parts = new ArrayList<>(steps.size());
    for (Step step : steps) {
      parts.add(new TextPart(step.type, textOf(step, fields, localTime), null));
    }
    return parts;
  }

  private String textOf(Step step, LocalDateTime fields, long localTime) {
    if (step.texts.length == 0) {
      return step.pattern;
    }
    int index = indexOf(step.pattern.charAt(0), fields, localTime);
    String text = step.texts[index];
    if (text == null) {
      text = source.format(step.pattern, localTime);
      step.texts[index] = text;
    }
    return text;
  }
}
