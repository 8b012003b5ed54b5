package org.ellipsisjs.builtins.date;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.function.DoubleFunction;
import org.ellipsisjs.builtins.global.UsEnglish;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.date.DateText;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** The methods of Date.prototype that turn a date into text or another primitive. */
final class DateConversions {
  private static final TruffleString TO_ISO_STRING = Strings.of("toISOString");

  private DateConversions() {}

  /** https://tc39.es/ecma262/#sec-date.prototype.tostring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    return format(receiver, DateText::dateAndTime);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.todatestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toDateString")
  static String toDateString(Object receiver) {
    return format(receiver, DateText::date);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.totimestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toTimeString")
  static String toTimeString(Object receiver) {
    return format(receiver, DateText::time);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.toisostring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toISOString")
  static String toIsoString(Object receiver) {
    double time = DateGetters.getTime(receiver);
    if (Double.isNaN(time)) {
      throw Errors.rangeError("Invalid time value");
    }
    return DateText.iso(time);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.toutcstring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toUTCString")
  static String toUtcString(Object receiver) {
    return format(receiver, DateText::utc);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.togmtstring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toGMTString", kind = Builtin.Kind.VALUE)
  static Object toGmtString(Object prototype) {
    return Operations.getV(prototype, Keys.of("toUTCString"));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleString")
  static String toLocaleString(Object receiver, Object locales, Object options) {
    UsEnglish.require("toLocaleString", locales, options);
    return format(receiver, time -> DateText.localeDate(time) + ", " + DateText.localeTime(time));
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.tolocaledatestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleDateString")
  static String toLocaleDateString(Object receiver, Object locales, Object options) {
    UsEnglish.require("toLocaleDateString", locales, options);
    return format(receiver, DateText::localeDate);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.tolocaletimestring */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toLocaleTimeString")
  static String toLocaleTimeString(Object receiver, Object locales, Object options) {
    UsEnglish.require("toLocaleTimeString", locales, options);
    return format(receiver, DateText::localeTime);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype.tojson */
  @Builtin(owner = Intrinsic.DATE_PROTOTYPE, name = "toJSON", length = 1)
  static Object toJson(Object receiver) {
    JsObject object = Conversions.toObject(receiver);
    Object time = Conversions.toPrimitive(object, Conversions.Hint.NUMBER);
    return time instanceof Double number && !Double.isFinite(number)
        ? Null.INSTANCE
        : Calls.invoke(object, TO_ISO_STRING);
  }

  /** https://tc39.es/ecma262/#sec-date.prototype-%symbol.toprimitive% */
  @Builtin(
      owner = Intrinsic.DATE_PROTOTYPE,
      name = "@@toPrimitive",
      length = 1,
      attributes = Attributes.CONFIGURABLE)
  static Object toPrimitive(Object receiver, Object hint) {
    if (!(receiver instanceof JsObject object)) {
      throw Errors.incompatibleReceiver("Date.prototype [ @@toPrimitive ]", receiver);
    }
    return switch (hint instanceof TruffleString name ? Strings.toJava(name) : "") {
      case "default", "string" -> Conversions.ordinaryToPrimitive(object, Conversions.Hint.STRING);
      case "number" -> Conversions.ordinaryToPrimitive(object, Conversions.Hint.NUMBER);
      default -> throw Errors.typeError("Invalid hint: %s", hint);
    };
  }

  private static String format(Object receiver, DoubleFunction<String> style) {
    double time = DateGetters.getTime(receiver);
    return Double.isNaN(time) ? DateText.INVALID : style.apply(time);
  }
}
