package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpFlag;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-abstract-operations-for-regexp-matching */
final class RegExpExecution {
  private static final TruffleString EXEC = Keys.name("exec");

  private RegExpExecution() {}

  /** https://tc39.es/ecma262/#sec-regexpexec; null for no match. */
  static @Nullable JsObject regExpExec(JsObject regExp, TruffleString string) {
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    if (untouched != null) {
      return regExpBuiltinExec(realm, untouched, string);
    }
    Object exec = regExp.get(EXEC);
    if (!Calls.isCallable(exec)) {
      return regExpBuiltinExec(realm, requireRegExp(regExp, "exec"), string);
    }
    Object result = Calls.call(exec, regExp, string);
    if (result instanceof JsObject object) {
      return object;
    }
    if (result != Null.INSTANCE) {
      throw Errors.typeError("%s is not an object or null", result);
    }
    return null;
  }

  /** https://tc39.es/ecma262/#sec-regexpbuiltinexec */
  static @Nullable JsObject regExpBuiltinExec(Realm realm, JsRegExp regExp, TruffleString string) {
    RegExpMatch match = nextMatch(realm, regExp, string, CompiledRegExp.Detail.CAPTURES);
    return match == null
        ? null
        : MatchArrays.create(realm, match, regExp.has(RegExpFlag.HAS_INDICES));
  }

  /** RegExpBuiltinExec without the array. */
  static @Nullable RegExpMatch nextMatch(
      Realm realm, JsRegExp regExp, TruffleString string, CompiledRegExp.Detail detail) {
    Object stored = regExp.lastIndex();
    long lastIndex =
        stored instanceof Integer index ? Math.max(index, 0) : Conversions.toLength(stored);
    boolean resumes = regExp.has(RegExpFlag.GLOBAL) || regExp.has(RegExpFlag.STICKY);
    long from = resumes ? lastIndex : 0;
    boolean needsEnd = resumes && detail == CompiledRegExp.Detail.EXISTENCE;
    RegExpMatch match =
        from > Strings.length(string)
            ? null
            : regExp
                .compiled()
                .match(string, (int) from, needsEnd ? CompiledRegExp.Detail.EXTENT : detail);
    if (resumes) {
      regExp.setLastIndex(match == null ? 0 : match.end(0));
    }
    if (match != null) {
      LastMatch.remember(realm, match);
    }
    return match;
  }

  /** https://tc39.es/ecma262/#sec-advancestringindex */
  static long advanceStringIndex(TruffleString string, long index, boolean fullUnicode) {
    return index
        + (fullUnicode && index < Strings.length(string)
            ? Strings.codePointLengthAt(string, (int) index)
            : 1);
  }

  /** The text of a result of a global search, which goes on one character later if it is empty. */
  static TruffleString passMatch(
      JsObject regExp, JsObject result, TruffleString string, boolean fullUnicode) {
    TruffleString matched = Conversions.toString(result.get(Keys.of(0)));
    if (matched.isEmpty()) {
      long index = Conversions.toLength(regExp.get(JsRegExp.LAST_INDEX));
      regExp.setOrThrow(
          JsRegExp.LAST_INDEX, Numbers.of(advanceStringIndex(string, index, fullUnicode)));
    }
    return matched;
  }

  static String readFlags(JsObject regExp) {
    return Conversions.toJavaString(regExp.get(JsRegExp.FLAGS));
  }

  static boolean isFullUnicode(String flags) {
    return flags.contains("u") || flags.contains("v");
  }

  static JsObject requireObject(Object receiver, String method) {
    if (receiver instanceof JsObject object) {
      return object;
    }
    throw Errors.incompatibleReceiver("RegExp.prototype." + method, receiver);
  }

  static JsRegExp requireRegExp(Object receiver, String method) {
    if (receiver instanceof JsRegExp regExp) {
      return regExp;
    }
    throw Errors.incompatibleReceiver("RegExp.prototype." + method, receiver);
  }
}
