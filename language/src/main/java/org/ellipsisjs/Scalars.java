package org.ellipsisjs;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.ellipsisjs.interop.ScriptValues;
import org.ellipsisjs.runtime.number.NumberText;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Converts the JavaScript values that have no parts. No number loses digits, but for a float. */
final class Scalars {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(BigDecimal.class, BigDecimal::new),
          Map.entry(Duration.class, Duration::parse),
          Map.entry(Instant.class, Instant::parse),
          Map.entry(LocalDate.class, LocalDate::parse),
          Map.entry(LocalDateTime.class, LocalDateTime::parse),
          Map.entry(LocalTime.class, LocalTime::parse),
          Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
          Map.entry(Period.class, Period::parse),
          Map.entry(URI.class, URI::create),
          Map.entry(UUID.class, UUID::fromString),
          Map.entry(ZonedDateTime.class, ZonedDateTime::parse));

  private Scalars() {}

  /** Null if the value is not such a one, or does not fit the type. */
  static @Nullable Object convert(Value value, Class<?> declared) {
    Class<?> type = JavaType.boxed(declared);
    if (value.isString()) {
      return ofText(value.asString(), type);
    } else if (value.isNumber()) {
      return ofNumber(value, type);
    } else if (value.isBoolean()) {
      return type.isAssignableFrom(Boolean.class) ? value.asBoolean() : null;
    } else if (value.isInstant() && type.isAssignableFrom(Instant.class)) {
      return value.asInstant();
    }
    return value.isInstant() && type == Date.class ? Date.from(value.asInstant()) : null;
  }

  private static @Nullable Object ofText(String text, Class<?> type) {
    if (type.isInstance(text)) {
      return text;
    } else if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    } else if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text))
          .findFirst()
          .orElse(null);
    }
    Function<String, Object> parser = PARSERS.get(type);
    try {
      return parser == null ? null : parser.apply(text);
    } catch (IllegalArgumentException | DateTimeException malformed) {
      return null;
    }
  }

  private static @Nullable Object ofNumber(Value value, Class<?> type) {
    if (type == Double.class) {
      return value.fitsInDouble() ? value.asDouble() : null;
    } else if (type == Float.class) {
      return value.fitsInDouble() ? (float) value.asDouble() : null;
    }
    // Java's integers have no negative zero.
    Value number = value.fitsInDouble() && value.asDouble() == 0 ? Value.asValue(0) : value;
    if (type == Integer.class) {
      return number.fitsInInt() ? number.asInt() : null;
    } else if (type == Long.class) {
      return number.fitsInLong() ? number.asLong() : null;
    } else if (type == Short.class) {
      return number.fitsInShort() ? number.asShort() : null;
    } else if (type == Byte.class) {
      return number.fitsInByte() ? number.asByte() : null;
    } else if (type == BigInteger.class) {
      return number.fitsInBigInteger() ? number.asBigInteger() : null;
    }
    Number natural = ScriptValues.number(value);
    if (type == BigDecimal.class) {
      return natural instanceof Double real
          ? ofText(NumberText.toString(real), type)
          : new BigDecimal(natural.toString());
    }
    return type.isInstance(natural) ? natural : null;
  }
}
