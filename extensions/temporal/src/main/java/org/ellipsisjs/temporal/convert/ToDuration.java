package org.ellipsisjs.temporal.convert;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Comparator;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.temporal.iso.DurationFields;
import org.ellipsisjs.temporal.iso.TemporalUnit;
import org.ellipsisjs.temporal.text.DurationText;
import org.ellipsisjs.temporal.value.JsDuration;

/** Reads durations from arguments. */
public final class ToDuration {
  /** Properties are read in the order of their names. */
  private static final List<TemporalUnit> BY_NAME =
      TemporalUnit.ALL.stream().sorted(Comparator.comparing(TemporalUnit::plural)).toList();

  private static final List<TruffleString> KEYS =
      TemporalUnit.ALL.stream().map(unit -> Keys.name(unit.plural())).toList();

  private ToDuration() {}

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalduration */
  public static DurationFields from(Object given) {
    Object item = FromJavaTime.orSame(given);
    if (item instanceof JsDuration duration) {
      return duration.fields();
    }
    if (item instanceof TruffleString text) {
      return DurationText.parse(Strings.toJava(text));
    }
    return merge(DurationFields.BLANK, item);
  }

  /** https://tc39.es/proposal-temporal/#sec-temporal-totemporalpartialdurationrecord */
  public static DurationFields merge(DurationFields defaults, Object item) {
    if (!(item instanceof JsObject object)) {
      throw Errors.typeError("%s is not a duration", Errors.quote(item));
    }
    double[] values = defaults.toArray();
    boolean any = false;
    for (TemporalUnit unit : BY_NAME) {
      Object value = object.get(KEYS.get(unit.index()));
      if (value != Undefined.INSTANCE) {
        values[unit.index()] = FieldValues.integral(value, unit.plural());
        any = true;
      }
    }
    if (!any) {
      throw Errors.typeError("A duration needs at least one of its fields, such as days or hours");
    }
    return DurationFields.of(values);
  }
}
