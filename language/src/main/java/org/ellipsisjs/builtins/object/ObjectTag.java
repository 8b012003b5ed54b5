package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** The text of https://tc39.es/ecma262/#sec-object.prototype.tostring */
final class ObjectTag {
  private static final TruffleString OPEN = Strings.of("[object ");
  private static final TruffleString CLOSE = Strings.of("]");
  private static final TruffleString UNDEFINED = Keys.name("[object Undefined]");
  private static final TruffleString NULL = Keys.name("[object Null]");
  private static final TruffleString ARRAY = Keys.name("[object Array]");
  private static final TruffleString ARGUMENTS = Keys.name("[object Arguments]");
  private static final TruffleString FUNCTION = Keys.name("[object Function]");
  private static final TruffleString ERROR = Keys.name("[object Error]");
  private static final TruffleString BOOLEAN = Keys.name("[object Boolean]");
  private static final TruffleString NUMBER = Keys.name("[object Number]");
  private static final TruffleString STRING = Keys.name("[object String]");
  private static final TruffleString DATE = Keys.name("[object Date]");
  private static final TruffleString REGEXP = Keys.name("[object RegExp]");
  private static final TruffleString OBJECT = Keys.name("[object Object]");

  private ObjectTag() {}

  static TruffleString describe(Object value) {
    if (Null.isNullish(value)) {
      return value == Null.INSTANCE ? NULL : UNDEFINED;
    }
    // A primitive needs its wrapper only for a getter.
    JsObject start =
        value instanceof JsObject object
            ? object
            : Realm.current().intrinsic(Conversions.prototypeOfPrimitive(value));
    TruffleString builtin =
        start == value ? builtinTag(start) : wrapperTag(JavaNumber.plain(value));
    Object found = QuickAccess.get(start, Symbol.TO_STRING_TAG, Symbol.TO_STRING_TAG.hashCode());
    return (found != null ? found : Conversions.toObject(value).get(Symbol.TO_STRING_TAG))
            instanceof TruffleString tag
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
