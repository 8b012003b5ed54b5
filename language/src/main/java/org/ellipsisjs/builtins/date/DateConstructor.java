package org.ellipsisjs.builtins.date;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.date.DateParser;
import org.ellipsisjs.runtime.date.DateText;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.date.LocalZone;
import org.ellipsisjs.runtime.date.TimeValues;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-date-constructor */
final class DateConstructor {
  private DateConstructor() {}

  /** https://tc39.es/ecma262/#sec-date */
  @Builtin(owner = Intrinsic.DATE, length = 7, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Arguments arguments) {
    if (newTarget == Undefined.INSTANCE) {
      return Strings.of(DateText.dateAndTime(now()));
    }
    double time =
        switch (arguments.count()) {
          case 0 -> now();
          case 1 -> timeOf(arguments.get(0));
          default -> LocalZone.utc(timeOfFields(arguments));
        };
    return new JsDate(
        Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.DATE_PROTOTYPE),
        TimeValues.timeClip(time));
  }

  /** https://tc39.es/ecma262/#sec-date.now */
  @Builtin(owner = Intrinsic.DATE, name = "now")
  static double now() {
    return (double) System.currentTimeMillis();
  }

  /** https://tc39.es/ecma262/#sec-date.parse */
  @Builtin(owner = Intrinsic.DATE, name = "parse", length = 1)
  static double parse(Object receiver, Object string) {
    return DateParser.parse(Conversions.toJavaString(string));
  }

  /** https://tc39.es/ecma262/#sec-date.utc */
  @Builtin(owner = Intrinsic.DATE, name = "UTC", length = 7)
  static double utc(Arguments arguments) {
    return TimeValues.timeClip(timeOfFields(arguments));
  }

  static JsDate thisDate(Object receiver) {
    if (receiver instanceof JsDate date) {
      return date;
    }
    throw Errors.typeError("this is not a Date object.");
  }

  private static double timeOf(Object value) {
    if (value instanceof JsDate date) {
      return date.timeValue();
    }
    Object primitive = Conversions.toPrimitive(value, Conversions.Hint.DEFAULT);
    return primitive instanceof TruffleString string
        ? DateParser.parse(Strings.toJava(string))
        : Conversions.toNumber(primitive);
  }

  private static double timeOfFields(Arguments arguments) {
    double[] fields = new double[DateField.INDEPENDENT];
    fields[DateField.DATE.index()] = 1;
    fields[DateField.YEAR.index()] =
        TimeValues.makeFullYear(Conversions.toNumber(arguments.get(0)));
    for (int i = 1; i < Math.min(arguments.count(), fields.length); i++) {
      fields[i] = Conversions.toNumber(arguments.get(i));
    }
    return DateField.join(fields);
  }
}
