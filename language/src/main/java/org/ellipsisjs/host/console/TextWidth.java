package org.ellipsisjs.host.console;

import org.ellipsisjs.unicode.Widths;

/** How many columns of a terminal a text takes. */
final class TextWidth {
  private static final char ESCAPE = 0x1b;

  private TextWidth() {}

  static int of(String text) {
    return withoutStyles(text).codePoints().map(TextWidth::ofCodePoint).sum();
  }

  static String withoutStyles(String text) {
    return text.indexOf(ESCAPE) < 0 ? text : text.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "");
  }

  private static int ofCodePoint(int c) {
    if (c < 0x7f) {
      return c < ' ' ? 0 : 1;
    }
    return Widths.of(c);
  }
}
