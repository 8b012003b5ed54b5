package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.RegExpMatch;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/**
 * A realm's latest successful match, which the legacy properties of RegExp show:
 * https://github.com/tc39/proposal-regexp-legacy-features
 */
final class LastMatch {
  private @Nullable RegExpMatch match;

  /** What a program has assigned to {@code input} since that match. */
  private @Nullable TruffleString input;

  private boolean hasCaptures;

  private LastMatch() {}

  /** The match may lack its groups: few programs ask for them here, so they are found late. */
  static void remember(Realm realm, RegExpMatch match) {
    LastMatch last = of(realm);
    last.match = match;
    last.input = null;
    last.hasCaptures = false;
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "input", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$_", kind = Builtin.Kind.GETTER)
  static Object input() {
    LastMatch last = current();
    if (last.input != null) {
      return last.input;
    }
    return last.match == null ? Strings.EMPTY : last.match.input();
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "input", kind = Builtin.Kind.SETTER, length = 1)
  @Builtin(owner = Intrinsic.REGEXP, name = "$_", kind = Builtin.Kind.SETTER, length = 1)
  static void setInput(Object receiver, Object value) {
    current().input = Conversions.toString(value);
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "lastMatch", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$&", kind = Builtin.Kind.GETTER)
  static Object lastMatch() {
    return group(0);
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "lastParen", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$+", kind = Builtin.Kind.GETTER)
  static Object lastParen() {
    RegExpMatch match = completeMatch();
    return match == null || match.groupCount() == 1 ? Strings.EMPTY : group(match.groupCount() - 1);
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "leftContext", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$`", kind = Builtin.Kind.GETTER)
  static Object leftContext() {
    RegExpMatch match = completeMatch();
    return match == null ? Strings.EMPTY : Strings.substring(match.input(), 0, match.start(0));
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "rightContext", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$'", kind = Builtin.Kind.GETTER)
  static Object rightContext() {
    RegExpMatch match = completeMatch();
    return match == null
        ? Strings.EMPTY
        : Strings.substring(match.input(), match.end(0), Strings.length(match.input()));
  }

  @Builtin(owner = Intrinsic.REGEXP, name = "$1", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$2", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$3", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$4", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$5", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$6", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$7", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$8", kind = Builtin.Kind.GETTER)
  @Builtin(owner = Intrinsic.REGEXP, name = "$9", kind = Builtin.Kind.GETTER)
  static Object numberedGroup(Arguments arguments) {
    String name = arguments.callee().initialName();
    return group(name.charAt(name.length() - 1) - '0');
  }

  private static Object group(int number) {
    RegExpMatch match = completeMatch();
    return match == null || number >= match.groupCount() || match.start(number) < 0
        ? Strings.EMPTY
        : match.capture(number);
  }

  private static @Nullable RegExpMatch completeMatch() {
    LastMatch last = current();
    if (last.match != null && !last.hasCaptures) {
      last.match = last.match.withCaptures();
      last.hasCaptures = true;
    }
    return last.match;
  }

  private static LastMatch current() {
    return of(Realm.current());
  }

  private static LastMatch of(Realm realm) {
    return realm.state(LastMatch.class, LastMatch.class, LastMatch::new);
  }
}
