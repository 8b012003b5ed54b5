package org.ellipsisjs.web.encoding;

import static org.ellipsisjs.web.encoding.DecodedText.ERROR;

import org.ellipsisjs.runtime.limit.Safepoint;
import org.jspecify.annotations.Nullable;

/** https://encoding.spec.whatwg.org/#iso-2022-jp-decoder */
final class Iso2022Jp implements ByteScheme {
  private static final int ESCAPE = 0x1b;

  private enum Repertoire {
    ASCII,
    ROMAN,
    KATAKANA,
    KANJI
  }

  private Repertoire repertoire = Repertoire.ASCII;

  /** Two escapes in a row are an error, since they could hide text from a filter. */
  private boolean isAfterEscape;

  @Override
  public int decode(byte[] bytes, boolean last, DecodedText out) {
    int at = 0;
    while (at < bytes.length) {
      int left = bytes.length - at;
      if (bytes[at] == ESCAPE) {
        if (!last && (left == 1 || (left == 2 && "($".indexOf(bytes[at + 1]) >= 0))) {
          break;
        }
        at += escape(left < 3 ? null : repertoireOf(bytes[at + 1], bytes[at + 2]), out);
        continue;
      }
      isAfterEscape = false;
      if (repertoire != Repertoire.KANJI || !isGraphic(bytes[at])) {
        out.add(single(bytes[at++]));
      } else if (left == 1) {
        break;
      } else {
        out.add(kanji(bytes[at], bytes[at + 1]));
        at += bytes[at + 1] == ESCAPE ? 1 : 2;
      }
      Safepoint.poll(null);
    }
    return at;
  }

  private int escape(@Nullable Repertoire chosen, DecodedText out) {
    if (chosen == null || isAfterEscape) {
      out.add(ERROR);
    }
    isAfterEscape = chosen != null;
    if (chosen == null) {
      return 1;
    }
    repertoire = chosen;
    return 3;
  }

  private static @Nullable Repertoire repertoireOf(byte kind, byte letter) {
    if (kind == '$') {
      return letter == '@' || letter == 'B' ? Repertoire.KANJI : null;
    }
    return switch (kind == '(' ? letter : 0) {
      case 'B' -> Repertoire.ASCII;
      case 'J' -> Repertoire.ROMAN;
      case 'I' -> Repertoire.KATAKANA;
      default -> null;
    };
  }

  private int single(byte value) {
    int ascii = value < 0 || value == 0x0e || value == 0x0f ? ERROR : value;
    return switch (repertoire) {
      case ASCII -> ascii;
      case ROMAN -> value == '\\' ? '¥' : value == '~' ? '‾' : ascii;
      case KATAKANA -> value >= 0x21 && value <= 0x5f ? 0xff61 - 0x21 + value : ERROR;
      case KANJI -> ERROR;
    };
  }

  private static int kanji(byte row, byte cell) {
    return isGraphic(cell)
        ? LegacySchemes.jis0208(EncodingIndex.of("jis0208"), row - 0x21, cell - 0x21)
        : ERROR;
  }

  private static boolean isGraphic(byte value) {
    return value >= 0x21 && value <= 0x7e;
  }
}
