package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;

/** The methods of Annex B that wrap a string in an HTML element. */
final class StringHtml {
  private StringHtml() {}

  /** https://tc39.es/ecma262/#sec-string.prototype.anchor */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "anchor", length = 1)
  static TruffleString anchor(Object receiver, Object value) {
    return createHtml(ThisString.of(receiver, "anchor"), "a", attribute("name", value));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.big */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "big")
  static TruffleString big(Object receiver) {
    return createHtml(ThisString.of(receiver, "big"), "big", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.blink */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "blink")
  static TruffleString blink(Object receiver) {
    return createHtml(ThisString.of(receiver, "blink"), "blink", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.bold */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "bold")
  static TruffleString bold(Object receiver) {
    return createHtml(ThisString.of(receiver, "bold"), "b", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.fixed */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "fixed")
  static TruffleString fixed(Object receiver) {
    return createHtml(ThisString.of(receiver, "fixed"), "tt", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.fontcolor */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "fontcolor", length = 1)
  static TruffleString fontcolor(Object receiver, Object value) {
    return createHtml(ThisString.of(receiver, "fontcolor"), "font", attribute("color", value));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.fontsize */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "fontsize", length = 1)
  static TruffleString fontsize(Object receiver, Object value) {
    return createHtml(ThisString.of(receiver, "fontsize"), "font", attribute("size", value));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.italics */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "italics")
  static TruffleString italics(Object receiver) {
    return createHtml(ThisString.of(receiver, "italics"), "i", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.link */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "link", length = 1)
  static TruffleString link(Object receiver, Object value) {
    return createHtml(ThisString.of(receiver, "link"), "a", attribute("href", value));
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.small */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "small")
  static TruffleString small(Object receiver) {
    return createHtml(ThisString.of(receiver, "small"), "small", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.strike */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "strike")
  static TruffleString strike(Object receiver) {
    return createHtml(ThisString.of(receiver, "strike"), "strike", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.sub */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "sub")
  static TruffleString sub(Object receiver) {
    return createHtml(ThisString.of(receiver, "sub"), "sub", "");
  }

  /** https://tc39.es/ecma262/#sec-string.prototype.sup */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "sup")
  static TruffleString sup(Object receiver) {
    return createHtml(ThisString.of(receiver, "sup"), "sup", "");
  }

  /** https://tc39.es/ecma262/#sec-createhtml */
  private static TruffleString createHtml(TruffleString content, String tag, String attribute) {
    return new StringAccumulator()
        .append("<" + tag + attribute + ">")
        .append(content)
        .append("</" + tag + ">")
        .build();
  }

  private static String attribute(String name, Object value) {
    String text = Conversions.toJavaString(value);
    Strings.checkLength(text.length() + 5 * text.chars().filter(c -> c == '"').count());
    return " " + name + "=\"" + text.replace("\"", "&quot;") + "\"";
  }
}
