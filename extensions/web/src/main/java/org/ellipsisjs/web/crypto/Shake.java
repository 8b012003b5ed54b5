package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import org.ellipsisjs.runtime.limit.Safepoint;

/** The functions of FIPS 202 that give any amount of output, which the JDK lacks. */
final class Shake extends MessageDigest implements Cloneable {
  private static final int LANES = 25;

  private final int rate;
  private final long[] lanes = new long[LANES];
  private int position;

  /** The rate is the bytes of the state that input and output pass through. */
  Shake(int rate) {
    super("SHAKE");
    this.rate = rate;
  }

  @Override
  protected void engineUpdate(byte input) {
    add(position++, input & 0xff);
    if (position == rate) {
      permute();
      position = 0;
    }
  }

  @Override
  protected void engineUpdate(byte[] input, int from, int length) {
    for (int i = 0; i < length; i++) {
      engineUpdate(input[from + i]);
    }
  }

  private void add(int at, long bits) {
    lanes[at / Long.BYTES] ^= bits << (at % Long.BYTES * Byte.SIZE);
  }

  /** Fills the output, and starts afresh. */
  void squeeze(ByteBuffer output) {
    add(position, 0x1f);
    add(rate - 1, 0x80);
    for (int at = 0; output.hasRemaining(); at = (at + 1) % rate) {
      if (at == 0) {
        Safepoint.poll(null);
        permute();
      }
      output.put((byte) (lanes[at / Long.BYTES] >>> (at % Long.BYTES * Byte.SIZE)));
    }
    engineReset();
  }

  private void permute() {
    long[] row = new long[5];
    for (int round = 0, register = 1; round < 24; round++) {
      for (int x = 0; x < 5; x++) {
        row[x] = lanes[x] ^ lanes[x + 5] ^ lanes[x + 10] ^ lanes[x + 15] ^ lanes[x + 20];
      }
      for (int at = 0; at < LANES; at++) {
        lanes[at] ^= row[(at + 4) % 5] ^ Long.rotateLeft(row[(at + 1) % 5], 1);
      }
      long moving = lanes[1];
      for (int step = 1, x = 1, y = 0; step < LANES; step++) {
        int nextY = (2 * x + 3 * y) % 5;
        x = y;
        y = nextY;
        long displaced = lanes[x + 5 * y];
        lanes[x + 5 * y] = Long.rotateLeft(moving, step * (step + 1) / 2);
        moving = displaced;
      }
      for (int start = 0; start < LANES; start += 5) {
        System.arraycopy(lanes, start, row, 0, 5);
        for (int x = 0; x < 5; x++) {
          lanes[start + x] ^= ~row[(x + 1) % 5] & row[(x + 2) % 5];
        }
      }
      // A shift register gives the bits of the round's constant.
      for (int bit = 0; bit < 7; bit++) {
        lanes[0] ^= (register & 1L) << ((1 << bit) - 1);
        register = (register << 1) ^ ((register >> 7) * 0x171);
      }
    }
  }

  @Override
  protected byte[] engineDigest() {
    ByteBuffer output = ByteBuffer.allocate(getDigestLength());
    squeeze(output);
    return output.array();
  }

  /** OpenSSL's default, which is half of the capacity. */
  @Override
  protected int engineGetDigestLength() {
    return (LANES * Long.BYTES - rate) / 2;
  }

  @Override
  protected void engineReset() {
    Arrays.fill(lanes, 0);
    position = 0;
  }

  @Override
  public Shake clone() {
    Shake copy = new Shake(rate);
    System.arraycopy(lanes, 0, copy.lanes, 0, LANES);
    copy.position = position;
    return copy;
  }
}
