package org.ellipsisjs.web.crypto;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.limit.Safepoint;

/** https://www.rfc-editor.org/rfc/rfc7914. The library has checked the parameters. */
final class Scrypt {
  /** The ints in a block of Salsa20. */
  private static final int WORDS = 16;

  /** The words of each quarter round: the columns, and then the rows. */
  private static final int[] QUARTERS = {
    0, 4, 8, 12, 5, 9, 13, 1, 10, 14, 2, 6, 15, 3, 7, 11, 0, 1, 2, 3, 5, 6, 7, 4, 10, 11, 8, 9, 15,
    12, 13, 14
  };

  private final int size;
  private final int[][] table;
  private final int[] state = new int[WORDS];
  private final int[] rounds = new int[WORDS];

  private Scrypt(int cost, int blockSize) {
    size = 2 * WORDS * blockSize;
    table = new int[cost][];
  }

  static void derive(
      byte[] password, byte[] salt, int cost, int blockSize, int lanes, ByteBuffer output) {
    Limits.beforeAllocating(128L * blockSize * ((long) cost + lanes));
    Digest keyed = Digest.keyed(HashKind.SHA256, password);
    ByteBuffer bytes = ByteBuffer.allocate(128 * blockSize * lanes).order(ByteOrder.LITTLE_ENDIAN);
    keyed.derive(salt, 1, bytes);
    IntBuffer words = bytes.flip().asIntBuffer();
    Scrypt mixer = new Scrypt(cost, blockSize);
    for (int lane = 0; lane < lanes; lane++) {
      int[] block = new int[mixer.size];
      words.get(lane * mixer.size, block);
      words.put(lane * mixer.size, mixer.roMix(block));
    }
    keyed.derive(bytes.array(), 1, output);
  }

  private int[] roMix(int[] start) {
    int[] block = start;
    for (int i = 0; i < table.length; i++) {
      table[i] = block;
      block = blockMix(block);
    }
    for (int i = 0; i < table.length; i++) {
      int[] earlier = table[block[size - WORDS] & (table.length - 1)];
      for (int word = 0; word < size; word++) {
        block[word] ^= earlier[word];
      }
      block = blockMix(block);
    }
    return block;
  }

  private int[] blockMix(int[] block) {
    Safepoint.poll(null);
    int[] mixed = new int[size];
    System.arraycopy(block, size - WORDS, state, 0, WORDS);
    for (int part = 0; part < size / WORDS; part++) {
      for (int word = 0; word < WORDS; word++) {
        state[word] ^= block[part * WORDS + word];
      }
      salsa();
      System.arraycopy(state, 0, mixed, part / 2 * WORDS + part % 2 * size / 2, WORDS);
    }
    return mixed;
  }

  private void salsa() {
    int[] x = rounds;
    System.arraycopy(state, 0, x, 0, WORDS);
    for (int doubleRound = 0; doubleRound < 4; doubleRound++) {
      for (int at = 0; at < QUARTERS.length; at += 4) {
        int a = QUARTERS[at];
        int b = QUARTERS[at + 1];
        int c = QUARTERS[at + 2];
        int d = QUARTERS[at + 3];
        x[b] ^= Integer.rotateLeft(x[a] + x[d], 7);
        x[c] ^= Integer.rotateLeft(x[b] + x[a], 9);
        x[d] ^= Integer.rotateLeft(x[c] + x[b], 13);
        x[a] ^= Integer.rotateLeft(x[d] + x[c], 18);
      }
    }
    for (int word = 0; word < WORDS; word++) {
      state[word] += x[word];
    }
  }
}
