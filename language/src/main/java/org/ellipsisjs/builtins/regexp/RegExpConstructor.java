package org.ellipsisjs.builtins.regexp;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-regexp-constructor */
final class RegExpConstructor {
  static final TruffleString SOURCE = Keys.name("source");

  private RegExpConstructor() {}

  /** https://tc39.es/ecma262/#sec-regexp-pattern-flags */
  @Builtin(owner = Intrinsic.REGEXP, length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object pattern, Object flags, Arguments arguments) {
    boolean patternIsRegExp = JsRegExp.isRegExp(pattern);
    boolean keepsFlags = flags == Undefined.INSTANCE;
    if (newTarget == Undefined.INSTANCE
        && patternIsRegExp
        && keepsFlags
        && Operations.getV(pattern, Keys.CONSTRUCTOR) == arguments.callee()) {
      return pattern;
    }
    Object source = pattern;
    Object letters = flags;
    if (pattern instanceof JsRegExp regExp) {
      source = regExp.pattern();
      letters = keepsFlags ? regExp.flags() : flags;
    } else if (patternIsRegExp) {
      source = Operations.getV(pattern, SOURCE);
      letters = keepsFlags ? Operations.getV(pattern, JsRegExp.FLAGS) : flags;
    }
    JsRegExp created =
        new JsRegExp(
            Constructors.getPrototypeFromConstructor(newTarget, Intrinsic.REGEXP_PROTOTYPE));
    created.initialize(source, letters);
    return created;
  }

  /** https://tc39.es/ecma262/#sec-get-regexp-%symbol.species% */
  @Builtin(owner = Intrinsic.REGEXP, name = "@@species", kind = Builtin.Kind.GETTER)
  static Object species(Object receiver) {
    return receiver;
  }

  /** https://tc39.es/ecma262/#sec-regexp.escape */
  @Builtin(owner = Intrinsic.REGEXP, name = "escape", length = 1)
  static TruffleString escape(Object receiver, Object value) {
    if (!(value instanceof TruffleString string)) {
      throw Errors.typeError("Input argument must be a string");
    }
    String text = Strings.toJava(string);
    StringAccumulator out = new StringAccumulator();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      // A leading letter or digit could continue an escape that comes before the result.
      boolean mayContinueEscape = at == 0 && c < 0x80 && Character.isLetterOrDigit(c);
      if ("^$\\.*+?()[]{}|/".indexOf(c) >= 0) {
        out.append('\\').append((char) c);
      } else if (c >= '\t' && c <= '\r') {
        out.append('\\').append("tnvfr".charAt(c - '\t'));
      } else if (mayContinueEscape
          || ",-=<>#&!%:;@~'`\"".indexOf(c) >= 0
          || Strings.isWhiteSpace(c)
          || Strings.isSurrogate(c)) {
        out.append(c > 0xff ? "\\u" : "\\x").appendHex(c, c > 0xff ? 4 : 2, /* upperCase= */ false);
      } else {
        out.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return out.build();
  }
}
