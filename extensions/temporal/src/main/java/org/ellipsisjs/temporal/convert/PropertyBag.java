package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.calendar.DateFields;
import org.ellipsisjs.temporal.calendar.MonthCode;
import org.ellipsisjs.temporal.calendar.TemporalCalendar;
import org.ellipsisjs.temporal.iso.Overflow;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.iso.TimeFields;
import org.ellipsisjs.temporal.text.UtcOffset;
import org.ellipsisjs.temporal.zone.TemporalZone;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/proposal-temporal/#sec-temporal-preparecalendarfields */
public final class PropertyBag {
  /** The properties that are read or left together. */
  public enum Group {
    YEAR,
    ERA,
    MONTH,
    DAY,
    TIME,
    OFFSET,
    ZONE,
    REQUIRED_ZONE
  }

  public static final Set<Group> TIME = Set.of(Group.TIME);
  public static final Set<Group> YEAR_MONTH = Set.of(Group.YEAR, Group.MONTH);
  public static final Set<Group> DATE = Set.of(Group.YEAR, Group.MONTH, Group.DAY);
  public static final Set<Group> DATE_TIME = Set.of(Group.YEAR, Group.MONTH, Group.DAY, Group.TIME);

  /** Stores a value that is not undefined. */
  private interface Setter {
    void set(PropertyBag bag, Object value);
  }

  private record Field(TruffleString key, Group group, Setter setter) {
    Field(String name, Group group, Setter setter) {
      this(Keys.name(name), group, setter);
    }

    static Field of(TemporalUnit unit) {
      String name = unit.singular();
      return new Field(
          name, Group.TIME, (bag, value) -> bag.time.set(unit, FieldValues.integer(value, name)));
    }
  }

  /** In the order in which they are read. */
  private static final List<Field> FIELDS =
      List.of(
          new Field(
              "day",
              Group.DAY,
              (bag, value) -> bag.date.day = FieldValues.positiveInteger(value, "day")),
          new Field(
              "era", Group.ERA, (bag, value) -> bag.date.era = Conversions.toJavaString(value)),
          new Field(
              "eraYear",
              Group.ERA,
              (bag, value) -> bag.date.eraYear = FieldValues.integer(value, "eraYear")),
          Field.of(TemporalUnit.HOUR),
          Field.of(TemporalUnit.MICROSECOND),
          Field.of(TemporalUnit.MILLISECOND),
          Field.of(TemporalUnit.MINUTE),
          new Field(
              "month",
              Group.MONTH,
              (bag, value) -> bag.date.month = FieldValues.positiveInteger(value, "month")),
          new Field(
              "monthCode",
              Group.MONTH,
              (bag, value) ->
                  bag.date.monthCode =
                      MonthCode.parse(FieldValues.primitiveString(value, "a month code"))),
          Field.of(TemporalUnit.NANOSECOND),
          new Field("offset", Group.OFFSET, (bag, value) -> bag.offset = FieldValues.offset(value)),
          Field.of(TemporalUnit.SECOND),
          new Field("timeZone", Group.ZONE, (bag, value) -> bag.zone = FieldValues.zone(value)),
          new Field(
              "timeZone", Group.REQUIRED_ZONE, (bag, value) -> bag.zone = FieldValues.zone(value)),
          new Field(
              "year",
              Group.YEAR,
              (bag, value) -> bag.date.year = FieldValues.integer(value, "year")));

  private final TemporalCalendar calendar;
  private final DateFields date;
  private final TimeFields time = new TimeFields();
  private @Nullable UtcOffset offset;
  private @Nullable TemporalZone zone;
  private boolean empty = true;

  private PropertyBag(TemporalCalendar calendar) {
    this.calendar = calendar;
    this.date = new DateFields(calendar);
  }

  /** In the object's own calendar. */
  static PropertyBag read(JsObject item, Set<Group> groups) {
    return read(item, groups, FieldValues.calendarOf(item));
  }

  /** The era goes with the year, in a calendar that has eras. */
  static PropertyBag read(JsObject item, Set<Group> groups, TemporalCalendar calendar) {
    PropertyBag bag = new PropertyBag(calendar);
    boolean readsEra = groups.contains(Group.YEAR) && !calendar.eras().isEmpty();
    for (Field field : FIELDS) {
      if (field.group() == Group.ERA ? readsEra : groups.contains(field.group())) {
        Object value = item.get(field.key());
        if (value != Undefined.INSTANCE) {
          field.setter().set(bag, value);
          bag.empty = false;
        } else if (field.group() == Group.REQUIRED_ZONE) {
          throw Errors.typeError("timeZone is required");
        }
      }
    }
    return bag;
  }

  /** The argument of {@code with}. */
  public static PropertyBag changes(Object item, Set<Group> groups, TemporalCalendar calendar) {
    return read(FieldValues.partial(item), groups, calendar).notEmpty();
  }

  /** The argument that gives a part of a date the one field that it lacks. */
  public static DateFields remainder(Object item, Group group, TemporalCalendar calendar) {
    PropertyBag bag =
        item instanceof JsObject object ? read(object, Set.of(group), calendar) : null;
    if (bag == null || bag.empty) {
      throw Errors.typeError(
          "An object with a %s is required", group.name().toLowerCase(Locale.ROOT));
    }
    return bag.date;
  }

  PropertyBag notEmpty() {
    if (empty) {
      throw Errors.typeError("The object has none of the fields of this kind of value");
    }
    return this;
  }

  TemporalCalendar calendar() {
    return calendar;
  }

  public DateFields date() {
    return date;
  }

  public TimeFields time() {
    return time;
  }

  @Nullable UtcOffset offset() {
    return offset;
  }

  @Nullable TemporalZone zone() {
    return zone;
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-interprettemporaldatetimefields */
  LocalDateTime toDateTime(Overflow overflow) {
    return date.toDate(overflow).atTime(time.toTime(LocalTime.MIDNIGHT, overflow));
  }

  /** A date and time with these fields in place of its own. */
  public LocalDateTime applyTo(LocalDateTime original, Overflow overflow) {
    return date.orThoseOf(original.toLocalDate())
        .toDate(overflow)
        .atTime(time.toTime(original.toLocalTime(), overflow));
  }
}
