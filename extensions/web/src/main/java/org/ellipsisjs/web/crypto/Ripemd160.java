package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.Arrays;

/** RIPEMD-160 of ISO/IEC 10118-3, which the JDK lacks. */
final class Ripemd160 extends MessageDigest implements Cloneable {
  private static final int BLOCK = 64;
  private static final int[] START = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0};

  /** Takes the order of the words in one round to that in the next. */
  private static final int[] NEXT_WORD = {7, 4, 13, 1, 10, 6, 15, 3, 12, 0, 9, 5, 2, 14, 11, 8};

  /** By round, and then by word. */
  private static final int[][] SHIFTS = {
    {11, 14, 15, 12, 5, 8, 7, 9, 11, 13, 14, 15, 6, 7, 9, 8},
    {12, 13, 11, 15, 6, 9, 9, 7, 12, 15, 11, 13, 7, 8, 7, 7},
    {13, 15, 14, 11, 7, 7, 6, 8, 13, 14, 13, 12, 5, 5, 6, 9},
    {14, 11, 12, 14, 8, 6, 5, 5, 15, 12, 15, 14, 9, 9, 8, 6},
    {15, 12, 13, 13, 9, 5, 8, 6, 14, 11, 12, 11, 8, 6, 5, 5}
  };

  private static final int[] LEFT_ADDENDS = {0, 0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xa953fd4e};
  private static final int[] RIGHT_ADDENDS = {0x50a28be6, 0x5c4dd124, 0x6d703ef3, 0x7a6d76e9, 0};

  private int[] state = START;
  private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
  private long count;

  Ripemd160() {
    super("RIPEMD160");
  }

  @Override
  protected void engineUpdate(byte input) {
    block.put((int) (count++ % BLOCK), input);
    if (count % BLOCK == 0) {
      int[] left = line(false);
      int[] right = line(true);
      int[] next = new int[state.length];
      Arrays.setAll(next, i -> state[(i + 1) % 5] + left[(i + 2) % 5] + right[(i + 3) % 5]);
      state = next;
    }
  }

  @Override
  protected void engineUpdate(byte[] input, int from, int length) {
    for (int i = 0; i < length; i++) {
      engineUpdate(input[from + i]);
    }
  }

  private int[] line(boolean isRight) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    int[] order = new int[16];
    Arrays.setAll(order, i -> isRight ? (9 * i + 5) % 16 : i);
    for (int round = 0; round < 5; round++) {
      for (int step = 0; step < order.length; step++) {
        int word = order[step];
        int sum =
            a
                + mix(isRight ? 4 - round : round, b, c, d)
                + block.getInt(word * Integer.BYTES)
                + (isRight ? RIGHT_ADDENDS : LEFT_ADDENDS)[round];
        a = e;
        e = d;
        d = Integer.rotateLeft(c, 10);
        c = b;
        b = Integer.rotateLeft(sum, SHIFTS[round][word]) + a;
        order[step] = NEXT_WORD[word];
      }
    }
    return new int[] {a, b, c, d, e};
  }

  private static int mix(int which, int x, int y, int z) {
    return switch (which) {
      case 0 -> x ^ y ^ z;
      case 1 -> (x & y) | (~x & z);
      case 2 -> (x | ~y) ^ z;
      case 3 -> (x & z) | (y & ~z);
      default -> x ^ (y | ~z);
    };
  }

  @Override
  protected byte[] engineDigest() {
    long bits = count * Byte.SIZE;
    engineUpdate((byte) 0x80);
    while (count % BLOCK != BLOCK - Long.BYTES) {
      engineUpdate((byte) 0);
    }
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      engineUpdate((byte) (bits >>> shift));
    }
    ByteBuffer result = ByteBuffer.allocate(getDigestLength()).order(ByteOrder.LITTLE_ENDIAN);
    result.asIntBuffer().put(state);
    engineReset();
    return result.array();
  }

  @Override
  protected int engineGetDigestLength() {
    return START.length * Integer.BYTES;
  }

  @Override
  protected void engineReset() {
    state = START;
    count = 0;
  }

  @Override
  public Ripemd160 clone() {
    Ripemd160 copy = new Ripemd160();
    copy.state = state;
    copy.block.put(0, block.array());
    copy.count = count;
    return copy;
  }
}
