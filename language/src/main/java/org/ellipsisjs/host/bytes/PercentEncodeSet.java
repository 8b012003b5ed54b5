package org.ellipsisjs.host.bytes;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** https://url.spec.whatwg.org/#percent-encoded-bytes. Each set has controls and all but ASCII. */
public enum PercentEncodeSet {
  C0_CONTROL(""),
  FRAGMENT(" \"<>`"),
  QUERY(" \"#<>"),
  SPECIAL_QUERY(" \"#<>'"),
  PATH(" \"#<>?^`{}"),
  USERINFO(" \"#<>?^`{}/:;=@[\\]|"),
  FORM(" \"#<>?^`{}/:;=@[\\]|$%&+,!'()~");

  private static final String HEX = "0123456789ABCDEF";

  private final String punctuation;

  PercentEncodeSet(String punctuation) {
    this.punctuation = punctuation;
  }

  public String encode(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (byte unit : Utf8.encode(text)) {
      if (unit == ' ' && this == FORM) {
        out.append('+');
      } else if (unit < ' ' || unit > '~' || punctuation.indexOf(unit) >= 0) {
        out.append('%').append(HEX.charAt(unit >> 4 & 15)).append(HEX.charAt(unit & 15));
      } else {
        out.append((char) unit);
      }
    }
    return out.toString();
  }

  /** A percent sign without two hexadecimal digits stays as it is. */
  public static byte[] decodeToBytes(String text) {
    byte[] bytes = Utf8.encode(text);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == '%'
          && at + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[at + 1])
          && HexFormat.isHexDigit(bytes[at + 2])) {
        out.write(
            HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2]));
        at += 2;
      } else {
        out.write(bytes[at]);
      }
    }
    return out.toByteArray();
  }

  public static String decode(String text) {
    return Utf8.decode(decodeToBytes(text));
  }
}
