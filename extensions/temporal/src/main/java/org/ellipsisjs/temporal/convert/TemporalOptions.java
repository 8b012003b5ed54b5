package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.IsoText;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.UnitRounding;
import org.ellipsisjs.temporal.value.TextStyle;
import org.ellipsisjs.temporal.zone.Disambiguation;
import org.ellipsisjs.temporal.zone.OffsetChoice;
import org.jspecify.annotations.Nullable;

/** An argument of options. Each method reads and checks one, so the order of calls shows. */
public final class TemporalOptions {
  /** An option whose values are an enum's constants, in camel case. */
  private record Choice<E extends Enum<E>>(TruffleString key, Map<String, E> values) {
    static <E extends Enum<E>> Choice<E> of(String name, List<E> constants) {
      Map<String, E> values = new HashMap<>();
      for (E constant : constants) {
        String words = constant.name().toLowerCase(Locale.ROOT);
        int gap = words.indexOf('_');
        values.put(
            gap < 0
                ? words
                : words.substring(0, gap)
                    + constant.name().charAt(gap + 1)
                    + words.substring(gap + 2),
            constant);
      }
      return new Choice<>(Keys.name(name), values);
    }
  }

  /** Where to look for a zone's transition. */
  public enum Direction {
    NEXT,
    PREVIOUS
  }

  private static final Choice<Overflow> OVERFLOW =
      Choice.of("overflow", List.of(Overflow.values()));
  private static final Choice<Disambiguation> DISAMBIGUATION =
      Choice.of("disambiguation", List.of(Disambiguation.values()));
  private static final Choice<OffsetChoice> OFFSET =
      Choice.of("offset", List.of(OffsetChoice.values()));
  private static final Choice<UnitRounding.Mode> ROUNDING_MODE =
      Choice.of("roundingMode", List.of(UnitRounding.Mode.values()));
  private static final Choice<Direction> DIRECTION =
      Choice.of("direction", List.of(Direction.values()));
  private static final Choice<TextStyle.Show> CALENDAR_NAME =
      Choice.of("calendarName", List.of(TextStyle.Show.values()));
  private static final Choice<TextStyle.Show> SHOW_OFFSET =
      Choice.of("offset", List.of(TextStyle.Show.AUTO, TextStyle.Show.NEVER));
  private static final Choice<TextStyle.Show> TIME_ZONE_NAME =
      Choice.of(
          "timeZoneName",
          List.of(TextStyle.Show.AUTO, TextStyle.Show.NEVER, TextStyle.Show.CRITICAL));

  private static final TruffleString ROUNDING_INCREMENT = Keys.name("roundingIncrement");
  private static final TruffleString DIGITS = Keys.name("fractionalSecondDigits");
  private static final int MAX_INCREMENT = 1_000_000_000;

  private final @Nullable JsObject object;

  private TemporalOptions(@Nullable JsObject object) {
    this.object = object;
  }

  /** https://tc39.es/proposal-temporal/#sec-getoptionsobject */
  public static TemporalOptions of(Object options) {
    if (options != Undefined.INSTANCE && !(options instanceof JsObject)) {
      throw Errors.typeError("Options must be an object, not %s", Errors.quote(options));
    }
    return new TemporalOptions(options instanceof JsObject object ? object : null);
  }

  /** For an argument that is required, and where a string stands for one option. */
  public static TemporalOptions orShorthand(Object options, String name) {
    if (options == Undefined.INSTANCE) {
      throw Errors.typeError("Options or a %s are required", name);
    }
    if (!(options instanceof TruffleString)) {
      return of(options);
    }
    JsObject object = new PlainObject(null);
    object.define(Keys.of(name), options, Attributes.ALL);
    return of(object);
  }

  public Object get(Object key) {
    return object == null ? Undefined.INSTANCE : object.get(key);
  }

  @Nullable String string(TruffleString key) {
    Object value = get(key);
    return value == Undefined.INSTANCE ? null : Conversions.toJavaString(value);
  }

  private <E extends Enum<E>> E choose(Choice<E> choice, @Nullable E fallback) {
    String text = string(choice.key());
    E chosen = text == null ? fallback : choice.values().get(text);
    if (chosen == null) {
      throw invalid(choice.key(), text == null ? Undefined.INSTANCE : text);
    }
    return chosen;
  }

  static JsException invalid(TruffleString key, Object value) {
    return Errors.rangeError("Value %s out of range for the option %s", value, key);
  }

  public Overflow overflow() {
    return choose(OVERFLOW, Overflow.CONSTRAIN);
  }

  public Disambiguation disambiguation() {
    return choose(DISAMBIGUATION, Disambiguation.COMPATIBLE);
  }

  public OffsetChoice offset(OffsetChoice fallback) {
    return choose(OFFSET, fallback);
  }

  public Direction direction() {
    return choose(DIRECTION, null);
  }

  public TextStyle.Show calendarName() {
    return choose(CALENDAR_NAME, TextStyle.Show.AUTO);
  }

  public TextStyle.Show showOffset() {
    return choose(SHOW_OFFSET, TextStyle.Show.AUTO);
  }

  public TextStyle.Show timeZoneName() {
    return choose(TIME_ZONE_NAME, TextStyle.Show.AUTO);
  }

  UnitRounding.Mode roundingMode(UnitRounding.Mode fallback) {
    return choose(ROUNDING_MODE, fallback);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-getroundingincrementoption */
  int roundingIncrement() {
    Object value = get(ROUNDING_INCREMENT);
    if (value == Undefined.INSTANCE) {
      return 1;
    }
    String name = "roundingIncrement";
    return Overflow.REJECT.regulate(name, FieldValues.integer(value, name), 1, MAX_INCREMENT);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-gettemporalfractionalseconddigitsoption */
  public int fractionalSecondDigits() {
    Object value = get(DIGITS);
    if (Numbers.isNumber(value)) {
      double digits = Math.floor(Numbers.doubleValue(value));
      if (digits >= 0 && digits <= 9) {
        return (int) digits;
      }
    } else if (value == Undefined.INSTANCE || Conversions.toJavaString(value).equals("auto")) {
      return IsoText.AUTO;
    }
    throw invalid(DIGITS, value);
  }
}
