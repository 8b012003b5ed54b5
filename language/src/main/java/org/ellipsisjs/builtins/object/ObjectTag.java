package org.ellipsisjs.builtins.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** https://tc39.es/ecma262/#sec-object.prototype.tostring, by which libraries test types. */
@Builtin(owner = Intrinsic.OBJECT_TO_STRING)
final class ObjectTag extends JsNode {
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

  @Child private GetPropertyNode tag = GetPropertyNode.create(Symbol.TO_STRING_TAG);
  private final BranchProfile tagged = BranchProfile.create();

  Object execute(Object value) {
    if (Null.isNullish(value)) {
      return value == Null.INSTANCE ? NULL : UNDEFINED;
    }
    TruffleString builtin = value instanceof PlainObject ? OBJECT : builtinTag(value);
    if (tagOf(value) instanceof TruffleString own) {
      tagged.enter();
      return bracketed(own);
    }
    return builtin;
  }

  private Object tagOf(Object value) {
    return value instanceof JsObject ? tag.get(value) : tagOfPrimitive(value);
  }

  /** It needs its wrapper only for a getter. */
  @TruffleBoundary
  private static Object tagOfPrimitive(Object value) {
    JsObject start = Realm.current().intrinsic(Conversions.prototypeOfPrimitive(value));
    Object found = QuickAccess.get(start, Symbol.TO_STRING_TAG, Symbol.TO_STRING_TAG.hashCode());
    return found != null ? found : Conversions.toObject(value).get(Symbol.TO_STRING_TAG);
  }

  @TruffleBoundary
  private static TruffleString bracketed(TruffleString tag) {
    return Strings.concat(Strings.concat(OPEN, tag), CLOSE);
  }

  @TruffleBoundary(allowInlining = true)
  private static TruffleString builtinTag(Object value) {
    if (!(value instanceof JsObject object)) {
      return wrapperTag(JavaNumber.plain(value));
    }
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
