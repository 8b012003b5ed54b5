package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.CompiledRegExp;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.regexp.RegExpFlag;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** The guard of the fast paths, and the matching loops that they share. */
final class UntouchedRegExp {
  private UntouchedRegExp() {}

  /**
   * The object, if reading its flags, methods, species and {@code lastIndex} can run no code of the
   * program's and gives the built-in answers. Any call to the program ends that knowledge.
   */
  static @Nullable JsRegExp orNull(Realm realm, Object value) {
    return value instanceof JsRegExp regExp
            && realm.isIntact(Protector.REGEXP_PROTOCOL)
            && regExp.prototype() == realm.intrinsic(Intrinsic.REGEXP_PROTOTYPE)
            && regExp.propertiesInShape() == 1
            && regExp.lastIndex() instanceof Integer
        ? regExp
        : null;
  }

  /** What calling exec would find: once, or with the g flag from the start until it fails. */
  static List<RegExpMatch> matches(
      Realm realm, JsRegExp regExp, TruffleString string, CompiledRegExp.Detail detail) {
    if (!regExp.has(RegExpFlag.GLOBAL)) {
      RegExpMatch match = RegExpExecution.nextMatch(realm, regExp, string, detail);
      return match == null ? List.of() : List.of(match);
    }
    regExp.setLastIndex(0);
    CompiledRegExp pattern = regExp.compiled();
    RegExpMatch match = pattern.match(string, 0, detail);
    if (match == null) {
      return List.of();
    }
    List<RegExpMatch> matches = new ArrayList<>();
    while (match != null) {
      matches.add(match);
      Safepoint.poll(null);
      int from = match.end(0);
      if (from == match.start(0)) {
        from = (int) RegExpExecution.advanceStringIndex(string, from, regExp.isFullUnicode());
      }
      match = from > Strings.length(string) ? null : pattern.match(string, from, detail);
    }
    LastMatch.remember(realm, matches.get(matches.size() - 1));
    return matches;
  }
}
