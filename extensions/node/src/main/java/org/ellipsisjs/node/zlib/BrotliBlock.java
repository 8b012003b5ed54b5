package org.ellipsisjs.node.zlib;

import java.util.List;

/** The body of a compressed meta-block, with one code for each kind of symbol. */
final class BrotliBlock {
  /** Literals, and then a copy. The last may have no copy, and its distance is then zero. */
  record Command(int from, int literals, int length, int distance) {}

  private static final int[] INSERT_BITS = {
    0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 14, 24
  };
  private static final int[] COPY_BITS = {
    0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 24
  };

  /** The first symbol for each eight insert codes with each eight copy codes. */
  private static final int[][] CELLS = {{128, 192, 384}, {256, 320, 512}, {448, 576, 640}};

  private static final int SHORTEST_COPY = 2;
  private static final int LONGEST_CODE = 15;

  private BrotliBlock() {}

  /** https://www.rfc-editor.org/rfc/rfc7932#section-9.2, from the count of block types on. */
  static BitWriter encode(byte[] data, List<Command> commands) {
    int[] literalCounts = new int[256];
    int[] commandCounts = new int[704];
    int[] distanceCounts = new int[64];
    for (Command command : commands) {
      commandCounts[symbolOf(command)]++;
      for (int at = 0; at < command.literals; at++) {
        literalCounts[data[command.from + at] & 0xff]++;
      }
      if (command.distance > 0) {
        distanceCounts[distanceSymbol(command.distance)]++;
      }
    }
    PrefixCode literals = new PrefixCode(literalCounts, LONGEST_CODE);
    PrefixCode symbols = new PrefixCode(commandCounts, LONGEST_CODE);
    PrefixCode distances = new PrefixCode(distanceCounts, LONGEST_CODE);
    BitWriter out = new BitWriter();
    // One type of each block, no direct distances and no contexts.
    out.write(13, 0);
    List.of(literals, symbols, distances).forEach(code -> code.describe(out));
    for (Command command : commands) {
      symbols.write(out, symbolOf(command));
      writeExtra(out, INSERT_BITS, command.literals);
      writeExtra(out, COPY_BITS, command.length - SHORTEST_COPY);
      for (int at = 0; at < command.literals; at++) {
        literals.write(out, data[command.from + at] & 0xff);
      }
      if (command.distance > 0) {
        distances.write(out, distanceSymbol(command.distance));
        int bits = distanceBits(command.distance);
        out.write(bits, (command.distance + 3) & ((1 << bits) - 1));
      }
    }
    return out;
  }

  private static int symbolOf(Command command) {
    int insert = codeOf(INSERT_BITS, command.literals);
    int copy = codeOf(COPY_BITS, command.length - SHORTEST_COPY);
    return CELLS[insert / 8][copy / 8] + insert % 8 * 8 + copy % 8;
  }

  private static int codeOf(int[] bits, int number) {
    int code = 0;
    for (int rest = number; rest >= 1 << bits[code]; code++) {
      rest -= 1 << bits[code];
    }
    return code;
  }

  private static void writeExtra(BitWriter out, int[] bits, int number) {
    int code = 0;
    int rest = number;
    for (; rest >= 1 << bits[code]; code++) {
      rest -= 1 << bits[code];
    }
    out.write(bits[code], rest);
  }

  private static int distanceBits(int distance) {
    return Integer.SIZE - 2 - Integer.numberOfLeadingZeros(distance + 3);
  }

  private static int distanceSymbol(int distance) {
    int bits = distanceBits(distance);
    return 14 + 2 * bits + (((distance + 3) >> bits) & 1);
  }
}
