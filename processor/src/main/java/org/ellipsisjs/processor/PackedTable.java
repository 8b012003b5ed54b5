package org.ellipsisjs.processor;

import java.io.ByteArrayOutputStream;

/** Writes a table in the form that the core's {@code Tables} reads, which packs well in a jar. */
final class PackedTable {
  private static final int DISTANCE_BITS = 4;
  private static final int FARTHEST = (1 << DISTANCE_BITS) - 1;

  private PackedTable() {}

  /** A table that holds steps already gains nothing from looking back. */
  static byte[] of(int[] table, boolean holdsSteps) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    write(out, table.length);
    write(out, holdsSteps ? 0 : DISTANCE_BITS);
    for (int at = 0; at < table.length; at++) {
      write(out, holdsSteps ? folded(table[at]) : smallestStep(table, at));
    }
    return out.toByteArray();
  }

  private static int smallestStep(int[] table, int at) {
    int best = folded(table[at]) << DISTANCE_BITS;
    for (int distance = 1; distance <= Math.min(at, FARTHEST); distance++) {
      best = Math.min(best, (folded(table[at] - table[at - distance]) << DISTANCE_BITS) | distance);
    }
    return best;
  }

  private static int folded(int step) {
    return step < 0 ? ~(step << 1) : step << 1;
  }

  private static void write(ByteArrayOutputStream out, int number) {
    int rest = number;
    for (; rest > 0x7f; rest >>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }
}
