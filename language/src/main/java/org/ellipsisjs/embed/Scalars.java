package org.ellipsisjs.embed;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.ellipsisjs.interop.ScriptValues;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Converts the JavaScript values that have no parts. No number loses digits, but for a float. */
public final class Scalars {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(BigDecimal.class, BigDecimal::new),
          Map.entry(Duration.class, Duration::parse),
          Map.entry(Instant.class, Instant::parse),
          Map.entry(LocalDate.class, LocalDate::parse),
          Map.entry(LocalDateTime.class, LocalDateTime::parse),
          Map.entry(LocalTime.class, LocalTime::parse),
          Map.entry(MonthDay.class, MonthDay::parse),
          Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
          Map.entry(OffsetTime.class, OffsetTime::parse),
          Map.entry(Period.class, Period::parse),
          Map.entry(URI.class, URI::create),
          Map.entry(UUID.class, UUID::fromString),
          Map.entry(Year.class, Year::parse),
          Map.entry(YearMonth.class, YearMonth::parse),
          Map.entry(ZonedDateTime.class, ZonedDateTime::parse));

  private Scalars() {}

  /** Whether a string is parsed into the class. */
  public static boolean parses(Class<?> type) {
    return PARSERS.containsKey(type);
  }

  /** Null if the value is not such a one, or does not fit the type. */
  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  public static @Nullable Object convert(Object given, Class<?> declared) {
    Class<?> type = JavaType.boxed(declared);
    Object value =
        given instanceof PrimitiveWrapper wrapper
            ? Objects.requireNonNullElse(wrapper.javaValue(), given)
            : given;
    if (value instanceof TruffleString text) {
      return ofText(Strings.toJava(text), type);
    } else if (JavaNumber.isAnyNumber(value) || value instanceof JsBigInt) {
      return ofNumber(value, type);
    } else if (value instanceof Boolean) {
      return type.isInstance(value) ? value : null;
    } else if (value instanceof JavaTimeValue time) {
      return time.toJava(type);
    }
    Instant instant = instantOf(value);
    if (instant == null || type.isAssignableFrom(Instant.class)) {
      return instant;
    }
    return type == Date.class ? Date.from(instant) : null;
  }

  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  private static @Nullable Instant instantOf(Object value) {
    if (value instanceof JsDate date) {
      return Double.isNaN(date.timeValue()) ? null : Instant.ofEpochMilli((long) date.timeValue());
    }
    Object host = value instanceof ForeignObject object ? object.host() : null;
    if (host instanceof Date date) {
      return Instant.ofEpochMilli(date.getTime());
    }
    return host instanceof Instant || host instanceof ZonedDateTime
        ? Instant.from((TemporalAccessor) host)
        : null;
  }

  private static @Nullable Object ofText(String text, Class<?> type) {
    if (type.isInstance(text)) {
      return text;
    } else if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    } else if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(text)) {
          return constant;
        }
      }
      return null;
    }
    Function<String, Object> parser = PARSERS.get(type);
    try {
      return parser == null ? null : parser.apply(text);
    } catch (IllegalArgumentException | DateTimeException malformed) {
      return null;
    }
  }

  private static @Nullable Object ofNumber(Object value, Class<?> type) {
    if (type == Double.class && Numbers.isNumber(value)) {
      return Numbers.doubleValue(value);
    }
    Number natural = ScriptValues.number(value);
    if (type.isInstance(natural)) {
      return natural;
    } else if (type == Long.class && natural instanceof Integer) {
      return natural.longValue();
    } else if (type == Double.class || type == Float.class) {
      double number = natural.doubleValue();
      if (value instanceof JsBigInt big
          && !(Double.isFinite(number)
              && new BigDecimal(number).toBigInteger().equals(big.value()))) {
        return null;
      }
      return type == Double.class ? (Object) number : Narrowing.toFloat(number);
    } else if (type == BigDecimal.class) {
      return ofText(
          natural instanceof Double real ? NumberText.toString(real) : natural.toString(), type);
    }
    BigInteger whole = wholeOf(natural);
    if (whole == null || type == BigInteger.class) {
      return whole;
    } else if (type == Long.class || type == Integer.class) {
      return whole.bitLength() >= (type == Long.class ? Long.SIZE : Integer.SIZE)
          ? null
          : type == Long.class ? (Object) whole.longValue() : (Object) whole.intValue();
    } else if (type == Short.class) {
      return whole.bitLength() < Short.SIZE ? whole.shortValue() : null;
    }
    return type == Byte.class && whole.bitLength() < Byte.SIZE ? whole.byteValue() : null;
  }

  private static @Nullable BigInteger wholeOf(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return number.doubleValue() % 1 == 0
          ? new BigDecimal(number.doubleValue()).toBigInteger()
          : null;
    }
    return number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue());
  }
}
