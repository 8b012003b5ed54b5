package org.ellipsisjs.web.encoding;

import static org.ellipsisjs.web.encoding.DecodedText.ERROR;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.host.bytes.Utf8;
import org.ellipsisjs.spi.HostErrors;

/**
 * One of https://encoding.spec.whatwg.org/#indexes: a charset of the JDK, mended where {@code
 * indexes.txt} says so. A character's bytes are its key, the first one highest.
 */
final class EncodingIndex {
  private static final Map<String, EncodingIndex> LOADED = new ConcurrentHashMap<>();

  private final Charset charset;
  private final boolean hasPrivateUse;
  private final Map<Integer, Integer> corrections = new HashMap<>();

  /** Zero where nobody has asked yet. Threads that race on it store the same. */
  private final int[] known;

  private EncodingIndex(String name) {
    List<String> words = Encodings.rowOf("indexes.txt", name);
    String source = words.get(1);
    if (!Charset.isSupported(source)) {
      throw HostErrors.error(
          "ERR_ENCODING_NOT_SUPPORTED", "Decoding %s needs the JDK's module jdk.charsets", name);
    }
    charset = Charset.forName(source);
    hasPrivateUse = name.equals("gb18030") || name.equals("macintosh");
    known = new int[charset.newEncoder().maxBytesPerChar() > 1 ? 1 << 16 : 1 << 8];
    for (String run : words.subList(2, words.size())) {
      String[] numbers = run.split("[=,]", -1);
      int key = Integer.parseUnsignedInt(numbers[0], 16);
      for (int i = 1; i < numbers.length; i++) {
        corrections.put(key++, numbers[i].isEmpty() ? ERROR : Integer.parseInt(numbers[i], 16));
      }
    }
  }

  static EncodingIndex of(String name) {
    return LOADED.computeIfAbsent(name, EncodingIndex::new);
  }

  /** The code point, or {@link DecodedText#ERROR}. */
  int get(int key) {
    if (key < 0 || key >= known.length) {
      return find(key);
    }
    if (known[key] == 0) {
      known[key] = find(key);
    }
    return known[key];
  }

  private int find(int key) {
    Integer corrected = corrections.get(key);
    if (corrected != null) {
      return corrected;
    }
    int unused = Integer.numberOfLeadingZeros(key) / Byte.SIZE;
    byte[] bytes = ByteBuffer.allocate(Integer.BYTES).putInt(key).array();
    String text = new String(bytes, unused, bytes.length - unused, charset);
    int c = text.codePointAt(0);
    if (c == Utf8.REPLACEMENT || text.length() > Character.charCount(c)) {
      // The single-byte encodings of the web fill their gaps with the C1 controls.
      return key >= 0 && key < 0xa0 ? key : ERROR;
    }
    return c >= 0xe000 && c < 0xf900 && !hasPrivateUse ? ERROR : c;
  }
}
