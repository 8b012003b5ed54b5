package org.ellipsisjs.builtins.uri;

import com.oracle.truffle.api.strings.TruffleString;
import java.nio.charset.StandardCharsets;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-uri-handling-functions */
final class UriCoding {
  private static final String MARKS = "-_.!~*'()";
  private static final String RESERVED = ";/?:@&=+$,#";
  private static final int ESCAPE_LENGTH = 3;

  /** The least code point that needs a UTF-8 sequence of each length. */
  private static final int[] LEAST_CODE_POINT = {0, 0, 0x80, 0x800, 0x10000};

  private UriCoding() {}

  /** https://tc39.es/ecma262/#sec-decodeuri-encodeduri */
  @Builtin(owner = Intrinsic.GLOBAL, name = "decodeURI", length = 1)
  static TruffleString decodeUri(Object receiver, Object uri) {
    return decode(Conversions.toJavaString(uri), RESERVED);
  }

  /** https://tc39.es/ecma262/#sec-decodeuricomponent-encodeduricomponent */
  @Builtin(owner = Intrinsic.GLOBAL, name = "decodeURIComponent", length = 1)
  static TruffleString decodeUriComponent(Object receiver, Object component) {
    return decode(Conversions.toJavaString(component), "");
  }

  /** https://tc39.es/ecma262/#sec-encodeuri-uri */
  @Builtin(owner = Intrinsic.GLOBAL, name = "encodeURI", length = 1)
  static TruffleString encodeUri(Object receiver, Object uri) {
    return encode(Conversions.toJavaString(uri), MARKS + RESERVED);
  }

  /** https://tc39.es/ecma262/#sec-encodeuricomponent-uricomponent */
  @Builtin(owner = Intrinsic.GLOBAL, name = "encodeURIComponent", length = 1)
  static TruffleString encodeUriComponent(Object receiver, Object component) {
    return encode(Conversions.toJavaString(component), MARKS);
  }

  /** https://tc39.es/ecma262/#sec-encode */
  private static TruffleString encode(String text, String unescaped) {
    StringAccumulator out = new StringAccumulator();
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (PercentEscapes.isAlphanumeric(c) || unescaped.indexOf(c) >= 0) {
        out.append((char) c);
      } else if (Strings.isSurrogate(c)) {
        throw malformed();
      } else {
        for (byte octet : Character.toString(c).getBytes(StandardCharsets.UTF_8)) {
          out.append('%').appendHex(octet, 2, /* upperCase= */ true);
        }
      }
    }
    return out.build();
  }

  /** https://tc39.es/ecma262/#sec-decode */
  private static TruffleString decode(String text, String preserved) {
    StringAccumulator out = new StringAccumulator();
    int from = 0;
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', from)) {
      out.append(text, from, at);
      int first = octetAt(text, at);
      int octets = Integer.numberOfLeadingZeros(~first << 24);
      from = at + ESCAPE_LENGTH * Math.max(octets, 1);
      if (octets > 0) {
        out.appendCodePoint(sequenceAt(text, at, octets));
      } else if (preserved.indexOf(first) >= 0) {
        out.append(text, at, from);
      } else {
        out.append((char) first);
      }
    }
    return out.append(text, from, text.length()).build();
  }

  private static int sequenceAt(String text, int at, int octets) {
    if (octets < 2 || octets > 4) {
      throw malformed();
    }
    int c = octetAt(text, at) & (0x7f >> octets);
    for (int i = 1; i < octets; i++) {
      int continuation = octetAt(text, at + ESCAPE_LENGTH * i);
      if ((continuation & 0xc0) != 0x80) {
        throw malformed();
      }
      c = (c << 6) | (continuation & 0x3f);
    }
    if (c < LEAST_CODE_POINT[octets] || c > Character.MAX_CODE_POINT || Strings.isSurrogate(c)) {
      throw malformed();
    }
    return c;
  }

  private static int octetAt(String text, int at) {
    int octet = text.startsWith("%", at) ? PercentEscapes.hexAt(text, at + 1, 2) : -1;
    if (octet < 0) {
      throw malformed();
    }
    return octet;
  }

  private static JsException malformed() {
    return Errors.create(Intrinsic.URI_ERROR_PROTOTYPE, "URI malformed");
  }
}
