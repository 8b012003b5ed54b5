package org.ellipsisjs.web.encoding;

import org.ellipsisjs.host.bytes.Utf8;

/** What one chunk decodes to. */
final class DecodedText {
  /** In place of a code point, for bytes that stand for none. */
  static final int ERROR = -1;

  final StringBuilder text;
  boolean isMalformed;

  DecodedText(int capacity) {
    text = new StringBuilder(capacity);
  }

  void add(int codePoint) {
    isMalformed |= codePoint == ERROR;
    text.appendCodePoint(codePoint == ERROR ? Utf8.REPLACEMENT : codePoint);
  }
}
