package org.ellipsisjs.builtins.regexp;

import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Lets the methods of String.prototype reach those of an untouched RegExp without a call. */
public final class RegExpProtocol {
  private RegExpProtocol() {}

  /** What the pattern's method with this key gives, or null if it has to be looked up. */
  public static @Nullable Object apply(
      Symbol protocol, Object pattern, Object string, Object argument) {
    if (!(pattern instanceof JsRegExp) || UntouchedRegExp.orNull(Realm.current(), pattern) == null) {
      return null;
    }
    if (protocol == Symbol.REPLACE) {
      return RegExpReplace.replace(pattern, string, argument);
    }
    if (protocol == Symbol.MATCH) {
      return RegExpPrototype.match(pattern, string);
    }
    if (protocol == Symbol.SPLIT) {
      return RegExpSplit.split(pattern, string, argument);
    }
    return protocol == Symbol.SEARCH ? RegExpPrototype.search(pattern, string) : null;
  }
}
