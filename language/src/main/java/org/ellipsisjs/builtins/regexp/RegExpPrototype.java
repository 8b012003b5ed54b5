package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpFlag;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-properties-of-the-regexp-prototype-object */
final class RegExpPrototype {
  private RegExpPrototype() {}

  /** https://tc39.es/ecma262/#sec-regexp.prototype.exec */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "exec", length = 1)
  static Object exec(Object receiver, Object string) {
    JsRegExp regExp = RegExpExecution.requireRegExp(receiver, "exec");
    TruffleString input = Conversions.toString(string);
    return Null.ifAbsent(RegExpExecution.regExpBuiltinExec(Realm.current(), regExp, input));
  }

  /** https://tc39.es/ecma262/#sec-regexp.prototype.test */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "test", length = 1)
  static boolean test(Object receiver, Object value) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "test");
    TruffleString string = Conversions.toString(value);
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    return untouched != null
        ? RegExpExecution.nextMatch(realm, untouched, string, CompiledRegExp.Detail.EXISTENCE)
            != null
        : RegExpExecution.regExpExec(regExp, string) != null;
  }

  /** https://tc39.es/ecma262/#sec-regexp.prototype.compile */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "compile", length = 2)
  static Object compile(Object receiver, Object pattern, Object flags) {
    JsRegExp regExp = RegExpExecution.requireRegExp(receiver, "compile");
    if (!(pattern instanceof JsRegExp other)) {
      regExp.initialize(pattern, flags);
    } else if (flags == Undefined.INSTANCE) {
      regExp.initialize(other.pattern(), other.flags());
    } else {
      throw Errors.typeError("Cannot supply flags when constructing one RegExp from another");
    }
    return regExp;
  }

  /** https://tc39.es/ecma262/#sec-regexp.prototype.tostring */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "toString")
  static TruffleString toString(Object receiver) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "toString");
    return new StringAccumulator()
        .append('/')
        .append(Conversions.toString(regExp.get(RegExpConstructor.SOURCE)))
        .append('/')
        .append(RegExpExecution.readFlags(regExp))
        .build();
  }

  /** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.match% */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "@@match", length = 1)
  static Object match(Object receiver, Object value) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "@@match");
    TruffleString string = Conversions.toString(value);
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    return Null.ifAbsent(
        untouched != null
            ? matchUntouched(realm, untouched, string)
            : matchObservably(regExp, string));
  }

  static @Nullable JsObject matchUntouched(Realm realm, JsRegExp regExp, TruffleString string) {
    if (!regExp.has(RegExpFlag.GLOBAL)) {
      return RegExpExecution.regExpBuiltinExec(realm, regExp, string);
    }
    List<RegExpMatch> matches =
        UntouchedRegExp.matches(realm, regExp, string, CompiledRegExp.Detail.EXTENT);
    Object[] texts = new Object[matches.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = matches.get(i).matched();
    }
    return matches.isEmpty() ? null : JsArray.of(texts);
  }

  private static @Nullable JsObject matchObservably(JsObject regExp, TruffleString string) {
    String flags = RegExpExecution.readFlags(regExp);
    if (!flags.contains("g")) {
      return RegExpExecution.regExpExec(regExp, string);
    }
    regExp.setOrThrow(JsRegExp.LAST_INDEX, 0);
    List<Object> texts = new ArrayList<>();
    for (JsObject result = RegExpExecution.regExpExec(regExp, string);
        result != null;
        result = RegExpExecution.regExpExec(regExp, string)) {
      texts.add(
          RegExpExecution.passMatch(regExp, result, string, RegExpExecution.isFullUnicode(flags)));
    }
    return texts.isEmpty() ? null : JsArray.fromList(texts);
  }

  /** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.search% */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "@@search", length = 1)
  static Object search(Object receiver, Object value) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "@@search");
    TruffleString string = Conversions.toString(value);
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    // The general path changes lastIndex and restores it, which fails if it is read-only.
    if (untouched != null && untouched.isAsCreated()) {
      RegExpMatch match = untouched.compiled().match(string, 0, CompiledRegExp.Detail.EXTENT);
      if (match == null) {
        return -1;
      }
      LastMatch.remember(realm, match);
      return match.start(0);
    }
    Object previous = regExp.get(JsRegExp.LAST_INDEX);
    if (!Comparisons.sameValue(previous, 0)) {
      regExp.setOrThrow(JsRegExp.LAST_INDEX, 0);
    }
    JsObject result = RegExpExecution.regExpExec(regExp, string);
    if (!Comparisons.sameValue(regExp.get(JsRegExp.LAST_INDEX), previous)) {
      regExp.setOrThrow(JsRegExp.LAST_INDEX, previous);
    }
    return result == null ? -1 : result.get(MatchArrays.INDEX);
  }
}
