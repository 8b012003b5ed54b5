package org.ellipsisjs.builtins.number;

import org.ellipsisjs.builtins.global.UsEnglish;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.LocaleNumberText;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.number.RadixText;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-properties-of-the-number-prototype-object */
final class NumberPrototype {
  private static final int MOST_DIGITS = 100;

  private NumberPrototype() {}

  /** https://tc39.es/ecma262/#sec-number.prototype.toexponential */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toExponential", length = 1)
  static String toExponential(Object receiver, Object fractionDigits) {
    double value = thisNumberValue(receiver, "toExponential");
    double digits = Conversions.toIntegerOrInfinity(fractionDigits);
    if (!Double.isFinite(value)) {
      return NumberText.toString(value);
    }
    return fractionDigits == Undefined.INSTANCE
        ? NumberText.toExponential(value)
        : NumberText.toExponential(value, digitCount(digits, 0, "toExponential()"));
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.tofixed */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toFixed", length = 1)
  static String toFixed(Object receiver, Object fractionDigits) {
    double value = thisNumberValue(receiver, "toFixed");
    double digits = Conversions.toIntegerOrInfinity(fractionDigits);
    return NumberText.toFixed(value, digitCount(digits, 0, "toFixed() digits"));
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.toprecision */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toPrecision", length = 1)
  static String toPrecision(Object receiver, Object precision) {
    double value = thisNumberValue(receiver, "toPrecision");
    double digits = Conversions.toIntegerOrInfinity(precision);
    return precision == Undefined.INSTANCE || !Double.isFinite(value)
        ? NumberText.toString(value)
        : NumberText.toPrecision(value, digitCount(digits, 1, "toPrecision()"));
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.tostring */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toString", length = 1)
  static String toString(Object receiver, Object radix) {
    return RadixText.toString(thisNumberValue(receiver, "toString"), toRadix(radix));
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.valueof */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "valueOf")
  static double valueOf(Object receiver) {
    return thisNumberValue(receiver, "valueOf");
  }

  /** https://tc39.es/ecma262/#sec-number.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toLocaleString")
  static String toLocaleString(Object receiver, Object locales, Object options) {
    UsEnglish.require("toLocaleString", locales, options);
    return LocaleNumberText.toString(thisNumberValue(receiver, "toLocaleString"));
  }

  static int toRadix(Object value) {
    double radix = value == Undefined.INSTANCE ? 10 : Conversions.toIntegerOrInfinity(value);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Errors.rangeError("toString() radix must be between 2 and 36");
    }
    return (int) radix;
  }

  private static int digitCount(double digits, int least, String subject) {
    if (digits < least || digits > MOST_DIGITS) {
      throw Errors.rangeError("%s argument must be between %s and %s", subject, least, MOST_DIGITS);
    }
    return (int) digits;
  }

  /** https://tc39.es/ecma262/#sec-thisnumbervalue */
  private static double thisNumberValue(Object receiver, String method) {
    Object value =
        receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : JavaNumber.plain(receiver);
    if (!Numbers.isNumber(value)) {
      throw Errors.typeError("Number.prototype.%s requires that 'this' be a Number", method);
    }
    return Numbers.doubleValue(value);
  }
}
