package org.ellipsisjs.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Reads a table of ints. Its file is a row of numbers in groups of seven bits, the lowest first:
 * the count, the width of a distance, and then the entries. An entry's low bits say how far back
 * its base is, or 0 for none. The rest is the step from that base, with the sign in its lowest bit.
 */
@GeneratedTables
final class Tables {
  private final byte[] bytes;
  private int position;

  private Tables(byte[] bytes) {
    this.bytes = bytes;
  }

  static int[] read(String name) {
    try (InputStream in = Tables.class.getResourceAsStream(name.concat(".bin"))) {
      return new Tables(Objects.requireNonNull(in, name).readAllBytes()).entries();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int[] entries() {
    int[] table = new int[next()];
    int distanceBits = next();
    for (int at = 0; at < table.length; at++) {
      int entry = next();
      int distance = entry & ((1 << distanceBits) - 1);
      int folded = entry >> distanceBits;
      table[at] = (distance == 0 ? 0 : table[at - distance]) + ((folded >> 1) ^ -(folded & 1));
    }
    return table;
  }

  private int next() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte group = bytes[position++];
      number |= (group & 0x7f) << shift;
      if (group >= 0) {
        return number;
      }
    }
  }
}
