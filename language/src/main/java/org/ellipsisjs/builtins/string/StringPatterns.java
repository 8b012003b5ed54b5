package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.builtins.regexp.RegExpProtocol;
import org.ellipsisjs.builtins.regexp.Replacer;
import org.ellipsisjs.builtins.regexp.SplitParts;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods of String.prototype that hand their work to a pattern object if they get one. */
final class StringPatterns {
  private StringPatterns() {}

  /** https://tc39.es/ecma262/#sec-string.prototype.match */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "match", length = 1)
  static Object match(Object receiver, Object pattern) {
    ThisString.requireCoercible(receiver, "match");
    return matchWith(Symbol.MATCH, receiver, pattern, "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.matchall */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "matchAll", length = 1)
  static Object matchAll(Object receiver, Object pattern) {
    ThisString.requireCoercible(receiver, "matchAll");
    if (isNonGlobalRegExp(pattern)) {
      throw Errors.typeError("String.prototype.matchAll called with a non-global RegExp argument");
    }
    return matchWith(Symbol.MATCH_ALL, receiver, pattern, "g");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.search */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "search", length = 1)
  static Object search(Object receiver, Object pattern) {
    ThisString.requireCoercible(receiver, "search");
    return matchWith(Symbol.SEARCH, receiver, pattern, "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.replace */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "replace", length = 2)
  static Object replace(Object receiver, Object pattern, Object replacement) {
    ThisString.requireCoercible(receiver, "replace");
    return replaceUpTo(1, receiver, pattern, replacement);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.replaceall */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "replaceAll", length = 2)
  static Object replaceAll(Object receiver, Object pattern, Object replacement) {
    ThisString.requireCoercible(receiver, "replaceAll");
    if (isNonGlobalRegExp(pattern)) {
      throw Errors.typeError(
          "String.prototype.replaceAll called with a non-global RegExp argument");
    }
    return replaceUpTo(Integer.MAX_VALUE, receiver, pattern, replacement);
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.split */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "split", length = 2)
  static Object split(Object receiver, Object separator, Object limit) {
    ThisString.requireCoercible(receiver, "split");
    Object direct = RegExpProtocol.apply(Symbol.SPLIT, separator, receiver, limit);
    if (direct != null) {
      return direct;
    }
    Object method = protocolMethod(separator, Symbol.SPLIT);
    if (method != Undefined.INSTANCE) {
      return Calls.call(method, separator, receiver, limit);
    }
    TruffleString string = Conversions.toString(receiver);
    SplitParts parts = new SplitParts(limit);
    String sought = Conversions.toJavaString(separator);
    if (separator == Undefined.INSTANCE) {
      parts.add(string);
    } else if (sought.isEmpty()) {
      for (int i = 0; i < Strings.length(string) && !parts.isFull(); i++) {
        parts.add(Strings.of(Strings.charAt(string, i)));
      }
    } else {
      String text = Strings.toJava(string);
      int from = 0;
      for (int at = LongSearch.indexOf(text, sought, 0);
          at >= 0 && !parts.isFull();
          at = LongSearch.indexOf(text, sought, from)) {
        parts.add(Strings.partOf(text, from, at));
        from = at + sought.length();
      }
      parts.add(Strings.partOf(text, from, text.length()));
    }
    return parts.toArray();
  }

  private static Object matchWith(Symbol protocol, Object receiver, Object pattern, String flags) {
    Object direct = RegExpProtocol.apply(protocol, pattern, receiver, Undefined.INSTANCE);
    if (direct != null) {
      return direct;
    }
    Object method = protocolMethod(pattern, protocol);
    if (method != Undefined.INSTANCE) {
      return Calls.call(method, pattern, receiver);
    }
    TruffleString string = Conversions.toString(receiver);
    JsRegExp regExp = new JsRegExp(Realm.current().intrinsic(Intrinsic.REGEXP_PROTOTYPE));
    regExp.initialize(pattern, Strings.of(flags));
    return Calls.invoke(regExp, protocol, string);
  }

  private static Object replaceUpTo(int most, Object receiver, Object pattern, Object replacement) {
    Object direct = RegExpProtocol.apply(Symbol.REPLACE, pattern, receiver, replacement);
    if (direct != null) {
      return direct;
    }
    Object method = protocolMethod(pattern, Symbol.REPLACE);
    if (method != Undefined.INSTANCE) {
      return Calls.call(method, pattern, receiver, replacement);
    }
    TruffleString string = Conversions.toString(receiver);
    TruffleString matched = Conversions.toString(pattern);
    Replacer replacer = new Replacer(string, replacement);
    if (most == 1 && replacer.isConstant() && startsWith(string, matched)) {
      // Fast path: no copy to search in.
      replacer.replaceRange(0, Strings.length(matched));
      return replacer.finish();
    }
    String text = Strings.toJava(string);
    String sought = Strings.toJava(matched);
    int from = 0;
    for (int count = 0; count < most && from <= text.length(); count++) {
      int at = LongSearch.indexOf(text, sought, from);
      if (at < 0) {
        break;
      }
      if (replacer.isConstant()) {
        replacer.replaceRange(at, at + sought.length());
      } else {
        replacer.replace(at, new Object[] {matched}, Undefined.INSTANCE);
      }
      from = at + Math.max(sought.length(), 1);
    }
    return replacer.finish();
  }

  private static boolean startsWith(TruffleString string, TruffleString start) {
    return Strings.length(start) <= Strings.length(string)
        && string.regionEqualByteIndexUncached(
            0, start, 0, Strings.length(start) << 1, Strings.UTF_16);
  }

  private static Object protocolMethod(Object pattern, Symbol protocol) {
    return pattern instanceof JsObject
        ? Operations.getMethod(pattern, protocol)
        : Undefined.INSTANCE;
  }

  private static boolean isNonGlobalRegExp(Object pattern) {
    if (!JsRegExp.isRegExp(pattern)) {
      return false;
    }
    Object flags = Conversions.requireObjectCoercible(Operations.getV(pattern, JsRegExp.FLAGS));
    return !Conversions.toJavaString(flags).contains("g");
  }
}
