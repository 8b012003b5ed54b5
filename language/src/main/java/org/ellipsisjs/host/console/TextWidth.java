package org.ellipsisjs.host.console;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;

/** How many columns of a terminal a text takes. */
final class TextWidth {
  private static final char ESCAPE = 0x1b;
  private static final int SOFT_HYPHEN = 0xad;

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
    int category = UCharacter.getType(c);
    if (category == UCharacterCategory.CONTROL
        || (category == UCharacterCategory.FORMAT && c != SOFT_HYPHEN)
        || category == UCharacterCategory.NON_SPACING_MARK
        || category == UCharacterCategory.ENCLOSING_MARK
        || UCharacter.hasBinaryProperty(c, UProperty.EMOJI_MODIFIER)) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    return width == UCharacter.EastAsianWidth.WIDE
            || width == UCharacter.EastAsianWidth.FULLWIDTH
            || UCharacter.hasBinaryProperty(c, UProperty.EMOJI_PRESENTATION)
        ? 2
        : 1;
  }
}
