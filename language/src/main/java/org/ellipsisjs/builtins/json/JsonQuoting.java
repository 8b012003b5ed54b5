package org.ellipsisjs.builtins.json;

import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-quotejsonstring */
final class JsonQuoting {
  private JsonQuoting() {}

  static StringAccumulator quote(String text, StringAccumulator out) {
    int special = nextSpecial(text, 0);
    out.append('"');
    return (special == text.length() ? out.append(text) : escape(text, special, out)).append('"');
  }

  private static StringAccumulator escape(String text, int firstSpecial, StringAccumulator out) {
    int copiedTo = 0;
    for (int at = firstSpecial; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (Character.isBmpCodePoint(c)) {
        out.append(text, copiedTo, at).append('\\');
        int index = "\"\\\b\f\n\r\t".indexOf(c);
        if (index >= 0) {
          out.append("\"\\bfnrt".charAt(index));
        } else {
          out.append('u').appendHex(c, 4, /* upperCase= */ false);
        }
        copiedTo = at + 1;
      }
      at = nextSpecial(text, at + Character.charCount(c));
    }
    return out.append(text, copiedTo, text.length());
  }

  /** The index of the next unit that needs an escape or is a surrogate, or else the length. */
  private static int nextSpecial(String text, int from) {
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c == '"' || c == '\\' || Strings.isSurrogate(c)) {
        return at;
      }
    }
    return text.length();
  }
}
