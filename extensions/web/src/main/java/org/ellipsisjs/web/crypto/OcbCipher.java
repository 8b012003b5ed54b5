package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** https://www.rfc-editor.org/rfc/rfc7253 */
final class OcbCipher extends TaggedCipher {
  private static final int BLOCK = 16;

  private final Cipher forward;
  private final Cipher working;

  /** The specification's L_*, L_$, and then L_0 and those after it. */
  private final List<byte[]> masks = new ArrayList<>();

  private byte[] data = {};
  private byte[] pending = {};
  private byte[] offset;
  private byte[] checksum = new byte[BLOCK];
  private long blocks;

  OcbCipher(boolean encrypts, SecretKeySpec key, byte[] nonce, int tagLength)
      throws GeneralSecurityException {
    super(encrypts);
    forward = RunningCipher.bareAes(true, key);
    working = RunningCipher.bareAes(encrypts, key);
    masks.add(forward.update(new byte[BLOCK]));
    byte[] start = ByteArrays.join(new byte[BLOCK - 1 - nonce.length], new byte[] {1}, nonce);
    start[0] = (byte) (start[0] | (tagLength % BLOCK) << 4);
    int bottom = start[BLOCK - 1] & 0x3f;
    start[BLOCK - 1] = (byte) (start[BLOCK - 1] - bottom);
    byte[] top = forward.update(start);
    byte[] stretch = ByteArrays.join(top, ByteArrays.xor(Arrays.copyOfRange(top, 1, 9), top));
    offset = shifted(stretch, bottom);
  }

  /** The block that starts at a bit. */
  private static byte[] shifted(byte[] bytes, int bits) {
    byte[] block = new byte[BLOCK];
    for (int i = 0, at = bits / Byte.SIZE; i < BLOCK; i++, at++) {
      int pair = (bytes[at] << Byte.SIZE) | (bytes[at + 1] & 0xff);
      block[i] = (byte) (pair >> (Byte.SIZE - bits % Byte.SIZE));
    }
    return block;
  }

  private byte[] mask(int index) {
    while (masks.size() <= index) {
      byte[] last = masks.get(masks.size() - 1);
      byte[] doubled = shifted(Arrays.copyOf(last, BLOCK + 1), 1);
      doubled[BLOCK - 1] = (byte) (doubled[BLOCK - 1] ^ ((last[0] >> 7) & 0x87));
      masks.add(doubled);
    }
    return masks.get(index);
  }

  private byte[] advanced(byte[] from, long count) {
    return ByteArrays.xor(from, mask(2 + Long.numberOfTrailingZeros(count)));
  }

  private static byte[] padded(byte[] part) {
    return Arrays.copyOf(ByteArrays.join(part, new byte[] {(byte) 0x80}), BLOCK);
  }

  @Override
  boolean authenticate(byte[] more) {
    data = ByteArrays.join(data, more);
    return true;
  }

  @Override
  public byte[] update(byte[] input) {
    byte[] bytes = ByteArrays.join(pending, input);
    ByteBuffer output = ByteBuffer.allocate(bytes.length / BLOCK * BLOCK);
    for (int at = 0; output.hasRemaining(); at += BLOCK) {
      byte[] block = Arrays.copyOfRange(bytes, at, at + BLOCK);
      offset = advanced(offset, ++blocks);
      byte[] result = ByteArrays.xor(working.update(ByteArrays.xor(block, offset)), offset);
      checksum = ByteArrays.xor(checksum, encrypts ? block : result);
      output.put(result);
    }
    pending = Arrays.copyOfRange(bytes, output.limit(), bytes.length);
    return output.array();
  }

  @Override
  public byte[] finish() {
    byte[] last = pending;
    if (pending.length > 0) {
      offset = ByteArrays.xor(offset, mask(0));
      last = ByteArrays.xor(pending, forward.update(offset));
      checksum = ByteArrays.xor(checksum, padded(encrypts ? pending : last));
    }
    byte[] sum = forward.update(ByteArrays.xor(ByteArrays.xor(checksum, offset), mask(1)));
    byte[] place = new byte[BLOCK];
    for (int at = 0; at < data.length; at += BLOCK) {
      byte[] part = Arrays.copyOfRange(data, at, Math.min(at + BLOCK, data.length));
      boolean isWhole = part.length == BLOCK;
      place = isWhole ? advanced(place, at / BLOCK + 1) : ByteArrays.xor(place, mask(0));
      sum =
          ByteArrays.xor(sum, forward.update(ByteArrays.xor(isWhole ? part : padded(part), place)));
    }
    conclude(sum);
    return last;
  }
}
