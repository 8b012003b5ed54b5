package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.arithmetic.StartingPoint;
import org.ellipsisjs.temporal.calendar.Calendars;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.Nanoseconds;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.text.IsoStrings;
import org.ellipsisjs.temporal.text.ParsedIso;
import org.ellipsisjs.temporal.value.CalendarObject;
import org.ellipsisjs.temporal.value.JsInstant;
import org.ellipsisjs.temporal.value.JsPlainDate;
import org.ellipsisjs.temporal.value.JsZonedDateTime;
import org.ellipsisjs.temporal.zone.Disambiguation;
import org.ellipsisjs.temporal.zone.OffsetChoice;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.ellipsisjs.temporal.zone.TemporalZones;
import org.ellipsisjs.temporal.zone.WallClock;
import org.jspecify.annotations.Nullable;

/** Reads exact times from arguments. */
public final class ToZoned {
  private static final TruffleString RELATIVE_TO = Keys.name("relativeTo");
  private static final Set<PropertyBag.Group> WITH_OFFSET =
      plus(PropertyBag.DATE_TIME, PropertyBag.Group.OFFSET);
  private static final Set<PropertyBag.Group> MAYBE_ZONED =
      plus(WITH_OFFSET, PropertyBag.Group.ZONE);
  private static final Set<PropertyBag.Group> ZONED =
      plus(WITH_OFFSET, PropertyBag.Group.REQUIRED_ZONE);

  /** The options that say how to read a wall-clock time and its offset. */
  private record Reading(Disambiguation choice, OffsetChoice offset, Overflow overflow) {
    static final Reading DEFAULT =
        new Reading(Disambiguation.COMPATIBLE, OffsetChoice.REJECT, Overflow.CONSTRAIN);

    static Reading of(Object argument, OffsetChoice fallback) {
      TemporalOptions options = TemporalOptions.of(argument);
      return new Reading(options.disambiguation(), options.offset(fallback), options.overflow());
    }

    JsZonedDateTime interpret(PropertyBag bag, TemporalZone zone) {
      Instant instant =
          WallClock.interpret(zone, bag.toDateTime(overflow), bag.offset(), offset, choice);
      return JsZonedDateTime.of(instant, zone, bag.calendar());
    }
  }

  private ToZoned() {}

  private static Set<PropertyBag.Group> plus(
      Set<PropertyBag.Group> groups, PropertyBag.Group more) {
    Set<PropertyBag.Group> all = EnumSet.of(more);
    all.addAll(groups);
    return all;
  }

  public static Instant epochNanoseconds(Object value) {
    return Nanoseconds.toInstant(Conversions.toBigInt(value).value());
  }

  /** A time on a value's day in a zone, or the start of that day if the time is undefined. */
  public static JsZonedDateTime onDay(CalendarObject day, TemporalZone zone, Object time) {
    Instant instant =
        time == Undefined.INSTANCE
            ? WallClock.startOfDay(zone, day.isoDate())
            : WallClock.instantOf(zone, day.isoDate().atTime(ToPlain.timeOrMidnight(time)));
    return JsZonedDateTime.of(instant, zone, day.calendar());
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalinstant */
  public static Instant instant(Object given) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsInstant instant) {
      return instant.instant();
    }
    return item instanceof JsZonedDateTime zoned
        ? zoned.instant()
        : IsoStrings.instant(FieldValues.primitiveString(item, "an instant"));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalzoneddatetime */
  public static JsZonedDateTime dateTime(Object given, Object options) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsZonedDateTime same) {
      Reading.of(options, OffsetChoice.REJECT);
      return same.at(same.instant());
    }
    if (item instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, ZONED);
      return Reading.of(options, OffsetChoice.REJECT)
          .interpret(bag, Objects.requireNonNull(bag.zone()));
    }
    return fromText(
        IsoStrings.zonedDateTime(FieldValues.string(item, "a zoned date and time")), options);
  }

  private static JsZonedDateTime fromText(ParsedIso parsed, Object options) {
    TemporalZone zone = TemporalZones.named(Objects.requireNonNull(parsed.zone()));
    TemporalCalendar calendar = Calendars.named(parsed.calendar());
    Reading reading = Reading.of(options, OffsetChoice.REJECT);
    OffsetChoice offset = parsed.utc() ? OffsetChoice.USE : reading.offset();
    Instant instant =
        parsed.time() == null
            ? WallClock.startOfDay(zone, parsed.date())
            : WallClock.interpret(
                zone, parsed.dateTime(), parsed.offset(), offset, reading.choice());
    return JsZonedDateTime.of(instant, zone, calendar);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal.zoneddatetime.prototype.with */
  public static JsZonedDateTime changed(JsZonedDateTime original, Object changes, Object options) {
    PropertyBag bag = PropertyBag.changes(changes, WITH_OFFSET, original.calendar());
    Reading reading = Reading.of(options, OffsetChoice.PREFER);
    return original.at(
        WallClock.interpret(
            original.zone(),
            bag.applyTo(original.dateTime(), reading.overflow()),
            Objects.requireNonNullElse(bag.offset(), original.offset()),
            reading.offset(),
            reading.choice()));
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-gettemporalrelativetooption */
  public static @Nullable StartingPoint relativeTo(TemporalOptions options) {
    Object value = options.get(RELATIVE_TO);
    if (value == Undefined.INSTANCE) {
      return null;
    }
    CalendarObject start = startOf(FromJavaTime.orSame(value));
    return start instanceof JsZonedDateTime zoned ? zoned.start() : start.midnight();
  }

  private static CalendarObject startOf(Object value) {
    if (value instanceof CalendarObject dated && dated.hasWholeDate()) {
      return dated;
    }
    if (value instanceof JsObject object) {
      PropertyBag bag = PropertyBag.read(object, MAYBE_ZONED);
      TemporalZone zone = bag.zone();
      return zone != null
          ? Reading.DEFAULT.interpret(bag, zone)
          : JsPlainDate.of(bag.date().toDate(Overflow.CONSTRAIN), bag.calendar());
    }
    ParsedIso parsed = IsoStrings.relativeTo(FieldValues.string(value, "a date for relativeTo"));
    return parsed.zone() != null
        ? fromText(parsed, Undefined.INSTANCE)
        : JsPlainDate.of(parsed.date(), Calendars.named(parsed.calendar()));
  }
}
