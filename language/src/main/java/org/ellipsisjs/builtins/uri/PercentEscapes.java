package org.ellipsisjs.builtins.uri;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HexFormat;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.StringAccumulator;

/** The {@code escape} and {@code unescape} of Annex B, which work on code units. */
final class PercentEscapes {
  private PercentEscapes() {}

  /** https://tc39.es/ecma262/#sec-escape-string */
  @Builtin(owner = Intrinsic.GLOBAL, name = "escape", length = 1)
  static TruffleString escape(Object receiver, Object string) {
    String text = Conversions.toJavaString(string);
    StringAccumulator out = new StringAccumulator();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isAlphanumeric(c) || "@*_+-./".indexOf(c) >= 0) {
        out.append(c);
      } else {
        out.append(c > 0xff ? "%u" : "%").appendHex(c, c > 0xff ? 4 : 2, /* upperCase= */ true);
      }
    }
    return out.build();
  }

  /** https://tc39.es/ecma262/#sec-unescape-string */
  @Builtin(owner = Intrinsic.GLOBAL, name = "unescape", length = 1)
  static TruffleString unescape(Object receiver, Object string) {
    String text = Conversions.toJavaString(string);
    StringAccumulator out = new StringAccumulator();
    for (int at = 0; at < text.length(); ) {
      boolean wide = text.startsWith("%u", at);
      int unit =
          wide ? hexAt(text, at + 2, 4) : text.charAt(at) == '%' ? hexAt(text, at + 1, 2) : -1;
      out.append(unit < 0 ? text.charAt(at) : (char) unit);
      at += unit < 0 ? 1 : wide ? "%u0000".length() : "%00".length();
    }
    return out.build();
  }

  static boolean isAlphanumeric(int c) {
    return c < 0x80 && Character.isLetterOrDigit(c);
  }

  /** The value of so many hexadecimal digits, or -1 if they are not there. */
  static int hexAt(String text, int from, int digits) {
    for (int at = from; at < from + digits; at++) {
      if (at >= text.length() || !HexFormat.isHexDigit(text.charAt(at))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(text, from, from + digits);
  }
}
