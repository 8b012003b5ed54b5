package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace% */
final class RegExpReplace {
  private RegExpReplace() {}

  /** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace% */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "@@replace", length = 2)
  static TruffleString replace(Object receiver, Object value, Object replacement) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "@@replace");
    TruffleString string = Conversions.toString(value);
    Replacer replacer = new Replacer(string, replacement);
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    if (untouched != null) {
      return replaceUntouched(realm, untouched, string, replacer);
    }
    for (JsObject result : results(regExp, string)) {
      replaceResult(result, string, replacer);
    }
    return replacer.finish();
  }

  static TruffleString replaceUntouched(
      Realm realm, JsRegExp regExp, TruffleString string, Replacer replacer) {
    boolean constant = replacer.isConstant();
    CompiledRegExp.Detail detail =
        constant ? CompiledRegExp.Detail.EXTENT : CompiledRegExp.Detail.CAPTURES;
    List<RegExpMatch> matches = UntouchedRegExp.matches(realm, regExp, string, detail);
    for (int i = 0; i < matches.size(); i++) {
      RegExpMatch match = matches.get(i);
      if (constant) {
        replacer.replaceRange(match.start(0), match.end(0));
      } else if (replacer.hasTemplate() && match.namedGroups().isEmpty()) {
        replacer.substitute(match);
      } else {
        Object[] captures = match.captures();
        replacer.replace(match.start(0), captures, MatchArrays.groups(match, captures));
      }
    }
    return replacer.finish();
  }

  private static List<JsObject> results(JsObject regExp, TruffleString string) {
    String flags = RegExpExecution.readFlags(regExp);
    boolean global = flags.contains("g");
    if (global) {
      regExp.setOrThrow(JsRegExp.LAST_INDEX, 0);
    }
    List<JsObject> results = new ArrayList<>();
    for (JsObject result = RegExpExecution.regExpExec(regExp, string);
        result != null;
        result = RegExpExecution.regExpExec(regExp, string)) {
      results.add(result);
      if (!global) {
        break;
      }
      RegExpExecution.passMatch(regExp, result, string, RegExpExecution.isFullUnicode(flags));
    }
    return results;
  }

  private static void replaceResult(JsObject result, TruffleString string, Replacer replacer) {
    long length = Operations.lengthOfArrayLike(result);
    Object[] captures = new Object[FrameLayout.checkCount(Math.max(length, 1))];
    captures[0] = Conversions.toString(result.get(Keys.of(0)));
    double index = Conversions.toIntegerOrInfinity(result.get(MatchArrays.INDEX));
    for (int i = 1; i < captures.length; i++) {
      Object capture = result.get(Keys.of(i));
      captures[i] = capture == Undefined.INSTANCE ? capture : Conversions.toString(capture);
    }
    int position = Math.min(Math.max((int) index, 0), Strings.length(string));
    replacer.replace(position, captures, result.get(MatchArrays.GROUPS));
  }
}
