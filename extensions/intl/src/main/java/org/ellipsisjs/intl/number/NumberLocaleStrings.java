package org.ellipsisjs.intl.number;

import org.ellipsisjs.intl.locale.PlainCalls;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.number.LocaleNumberText;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.JsBigInt;

/** {@code toLocaleString} of numbers and BigInts. */
final class NumberLocaleStrings {
  private static final PlainCalls<NumberPrinter> OF_NUMBERS = printersOf("Number");
  private static final PlainCalls<NumberPrinter> OF_BIG_INTS = printersOf("BigInt");

  private NumberLocaleStrings() {}

  /** https://tc39.es/ecma402/#sup-number.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.NUMBER_PROTOTYPE, name = "toLocaleString")
  static String ofNumber(Object receiver, Object locales, Object options) {
    Object value = primitiveOf(receiver);
    if (!Numbers.isNumber(value)) {
      throw wrongReceiver("Number");
    }
    if (!PlainCalls.isAmerican(locales, options)) {
      return OF_NUMBERS.get(locales, options).text(value);
    }
    String text = DecimalTemplate.AMERICAN.format(Numbers.doubleValue(value));
    return text != null ? text : LocaleNumberText.toString(Numbers.doubleValue(value));
  }

  /** https://tc39.es/ecma402/#sup-bigint.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.BIG_INT_PROTOTYPE, name = "toLocaleString")
  static String ofBigInt(Object receiver, Object locales, Object options) {
    if (!(primitiveOf(receiver) instanceof JsBigInt big)) {
      throw wrongReceiver("BigInt");
    }
    return PlainCalls.isAmerican(locales, options)
        ? LocaleNumberText.toString(big.value())
        : OF_BIG_INTS.get(locales, options).text(big);
  }

  private static PlainCalls<NumberPrinter> printersOf(String type) {
    String method = type + ".prototype.toLocaleString";
    return new PlainCalls<>((locales, options) -> NumberPrinter.read(locales, options, method));
  }

  private static Object primitiveOf(Object receiver) {
    return receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver;
  }

  private static JsException wrongReceiver(String type) {
    return Errors.typeError("%s.prototype.toLocaleString requires that 'this' be a %s", type, type);
  }
}
