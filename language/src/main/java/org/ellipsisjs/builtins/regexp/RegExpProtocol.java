package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Lets the methods of String.prototype reach those of an untouched RegExp without a call. */
public final class RegExpProtocol {
  private RegExpProtocol() {}

  /** What the pattern's method with this key gives, or null if it has to be looked up. */
  public static @Nullable Object apply(
      Symbol protocol, Object pattern, Object string, Object argument) {
    if (!(pattern instanceof JsRegExp) || !(string instanceof TruffleString input)) {
      return null;
    }
    Realm realm = Realm.current();
    JsRegExp regExp = UntouchedRegExp.orNull(realm, pattern);
    if (regExp == null) {
      return null;
    }
    if (protocol == Symbol.REPLACE) {
      // Converting any other replacement could run code, which ends what is known of the pattern.
      return argument instanceof TruffleString || Calls.isCallable(argument)
          ? RegExpReplace.replaceUntouched(realm, regExp, input, new Replacer(input, argument))
          : null;
    }
    if (protocol == Symbol.MATCH) {
      return Null.ifAbsent(RegExpPrototype.matchUntouched(realm, regExp, input));
    }
    if (protocol == Symbol.SPLIT) {
      return RegExpSplit.split(regExp, input, argument);
    }
    return protocol == Symbol.SEARCH ? RegExpPrototype.search(regExp, input) : null;
  }
}
