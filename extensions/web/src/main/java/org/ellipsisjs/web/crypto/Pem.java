package org.ellipsisjs.web.crypto;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block of https://www.rfc-editor.org/rfc/rfc7468.
 *
 * @param cipher the value of the header DEK-Info, in a key that is encrypted in OpenSSL's old way
 */
record Pem(String label, @Nullable String cipher, byte[] content) {
  private static final String DASHES = "-----";
  private static final String BEGIN = DASHES + "BEGIN ";
  private static final String CIPHER = "DEK-Info: ";

  static List<Pem> blocksOf(byte[] text) {
    List<Pem> blocks = new ArrayList<>();
    String label = null;
    String cipher = null;
    StringBuilder digits = new StringBuilder();
    for (String line :
        new String(text, StandardCharsets.ISO_8859_1).lines().map(String::strip).toList()) {
      if (line.contains(BEGIN) && line.endsWith(DASHES)) {
        label = line.substring(line.indexOf(BEGIN) + BEGIN.length()).replace(DASHES, "");
        cipher = null;
        digits.setLength(0);
      } else if (label != null && line.startsWith(DASHES + "END ")) {
        blocks.add(new Pem(label, cipher, decode(digits.toString())));
        label = null;
      } else if (line.startsWith(CIPHER)) {
        cipher = line.substring(CIPHER.length());
      } else if (!line.contains(":")) {
        digits.append(line);
      }
    }
    return blocks;
  }

  private static byte[] decode(String digits) {
    try {
      return Base64.getMimeDecoder().decode(digits);
    } catch (IllegalArgumentException malformed) {
      throw CryptoErrors.undecodable();
    }
  }

  String text() {
    String headers = cipher == null ? "" : "Proc-Type: 4,ENCRYPTED\n" + CIPHER + cipher + "\n\n";
    String digits = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
    return BEGIN + label + DASHES + "\n" + headers + digits + "\n" + DASHES + "END " + label
        + DASHES + "\n";
  }
}
