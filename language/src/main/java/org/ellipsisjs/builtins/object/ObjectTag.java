package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** The text of https://tc39.es/ecma262/#sec-object.prototype.tostring */
final class ObjectTag {
  private static final TruffleString OPEN = Strings.of("[object ");
  private static final TruffleString CLOSE = Strings.of("]");
  private static final TruffleString UNDEFINED = Strings.of("[object Undefined]");
  private static final TruffleString NULL = Strings.of("[object Null]");
  private static final TruffleString ARRAY = Strings.of("[object Array]");
  private static final TruffleString ARGUMENTS = Strings.of("[object Arguments]");
  private static final TruffleString FUNCTION = Strings.of("[object Function]");
  private static final TruffleString ERROR = Strings.of("[object Error]");
  private static final TruffleString BOOLEAN = Strings.of("[object Boolean]");
  private static final TruffleString NUMBER = Strings.of("[object Number]");
  private static final TruffleString STRING = Strings.of("[object String]");
  private static final TruffleString DATE = Strings.of("[object Date]");
  private static final TruffleString REGEXP = Strings.of("[object RegExp]");
  private static final TruffleString OBJECT = Strings.of("[object Object]");

  private ObjectTag() {}

  static TruffleString describe(Object value) {
    if (Null.isNullish(value)) {
      return value == Null.INSTANCE ? NULL : UNDEFINED;
    }
    JsObject object = Conversions.toObject(value);
    TruffleString builtin = builtinTag(object);
    return object.get(Symbol.TO_STRING_TAG) instanceof TruffleString tag
        ? Strings.concat(Strings.concat(OPEN, tag), CLOSE)
        : builtin;
  }

  private static TruffleString builtinTag(JsObject object) {
    if (Operations.isArray(object)) {
      return ARRAY;
    }
    if (object instanceof JsArguments) {
      return ARGUMENTS;
    }
    if (object.isCallable()) {
      return FUNCTION;
    }
    if (object instanceof JsError) {
      return ERROR;
    }
    if (object instanceof PrimitiveWrapper wrapper) {
      return wrapperTag(wrapper.value());
    }
    if (object instanceof JsDate) {
      return DATE;
    }
    return object instanceof JsRegExp ? REGEXP : OBJECT;
  }

  private static TruffleString wrapperTag(Object primitive) {
    if (primitive instanceof Boolean) {
      return BOOLEAN;
    }
    if (Numbers.isNumber(primitive)) {
      return NUMBER;
    }
    return primitive instanceof TruffleString ? STRING : OBJECT;
  }
}
