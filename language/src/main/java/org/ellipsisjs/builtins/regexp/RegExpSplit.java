package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split% */
final class RegExpSplit {
  private RegExpSplit() {}

  /** https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split% */
  @Builtin(owner = Intrinsic.REGEXP_PROTOTYPE, name = "@@split", length = 2)
  static JsArray split(Object receiver, Object value, Object limit) {
    JsObject regExp = RegExpExecution.requireObject(receiver, "@@split");
    TruffleString string = Conversions.toString(value);
    Realm realm = Realm.current();
    JsRegExp untouched = UntouchedRegExp.orNull(realm, regExp);
    if (untouched != null && !(limit instanceof JsObject) && !string.isEmpty()) {
      return splitUntouched(realm, untouched, string, new SplitParts(limit));
    }
    JsObject species = Constructors.speciesConstructor(regExp, Intrinsic.REGEXP);
    String flags = RegExpExecution.readFlags(regExp);
    JsObject splitter =
        Calls.construct(
            species, species, regExp, Strings.of(flags.contains("y") ? flags : flags + "y"));
    SplitParts parts = new SplitParts(limit);
    if (!string.isEmpty()) {
      splitObservably(splitter, string, RegExpExecution.isFullUnicode(flags), parts);
    } else if (!parts.isFull() && RegExpExecution.regExpExec(splitter, string) == null) {
      parts.add(string);
    }
    return parts.toArray();
  }

  /** Searches for each separator, where the general path tries one position after another. */
  private static JsArray splitUntouched(
      Realm realm, JsRegExp regExp, TruffleString string, SplitParts parts) {
    CompiledRegExp separator = regExp.compiledForSearch();
    int length = Strings.length(string);
    int partStart = 0;
    for (int from = 0; from < length && !parts.isFull(); ) {
      RegExpMatch match = separator.match(string, from, CompiledRegExp.Detail.CAPTURES);
      if (match == null || match.start(0) == length) {
        break;
      }
      LastMatch.remember(realm, match);
      if (match.end(0) == partStart) {
        from = (int) RegExpExecution.advanceStringIndex(string, from, regExp.isFullUnicode());
        continue;
      }
      parts.add(match.part(partStart, match.start(0)));
      for (int group = 1; group < match.groupCount(); group++) {
        parts.add(match.capture(group));
      }
      partStart = match.end(0);
      from = partStart;
    }
    parts.add(Strings.substring(string, partStart, length));
    return parts.toArray();
  }

  private static void splitObservably(
      JsObject splitter, TruffleString string, boolean fullUnicode, SplitParts parts) {
    int length = Strings.length(string);
    int partStart = 0;
    for (int at = 0; at < length && !parts.isFull(); ) {
      splitter.setOrThrow(JsRegExp.LAST_INDEX, at);
      JsObject result = RegExpExecution.regExpExec(splitter, string);
      int end =
          result == null
              ? partStart
              : (int) Math.min(Conversions.toLength(splitter.get(JsRegExp.LAST_INDEX)), length);
      if (result == null || end == partStart) {
        at = (int) RegExpExecution.advanceStringIndex(string, at, fullUnicode);
        continue;
      }
      parts.add(Strings.substring(string, partStart, at));
      long count = parts.isFull() ? 0 : Operations.lengthOfArrayLike(result);
      for (long group = 1; group < count && !parts.isFull(); group++) {
        parts.add(result.get(Keys.of(group)));
      }
      partStart = end;
      at = end;
    }
    parts.add(Strings.substring(string, partStart, length));
  }
}
