package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Encodes https://www.rfc-editor.org/rfc/rfc7932. It uses neither the dictionary nor contexts, so
 * its output is about as small as deflate's.
 */
final class BrotliCompressor implements Coder {
  /** After so much input the history is dropped. */
  private static final int SPAN = 1 << 20;

  private static final int SHORTEST_MATCH = 4;
  private static final int LONG_ENOUGH = 256;
  private static final int HASH_BITS = 15;

  private final int tries;
  private final int reach;
  private final BitWriter out = new BitWriter();

  /** For each hash its latest place, and for each place the one before. Both count from 1. */
  private final int[] latest = new int[1 << HASH_BITS];

  private int[] earlier = {};
  private byte[] data = {};
  private int encoded;
  private int size;
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private boolean finished;

  BrotliCompressor(int quality, int windowBits) {
    tries = 1 << (quality * 2 / 3);
    reach = (1 << windowBits) - 16;
    if (windowBits == 16) {
      out.write(1, 0);
    } else if (windowBits > 17) {
      out.write(4, (windowBits - 17) << 1 | 1);
    } else {
      out.write(7, windowBits == 17 ? 1 : (windowBits - 8) << 4 | 1);
    }
  }

  @Override
  public void process(ByteBuffer input, ByteBuffer output, int flush) {
    while (!finished && input.hasRemaining()) {
      int count = Math.min(input.remaining(), SPAN - size);
      if (size + count > data.length) {
        data = Arrays.copyOf(data, Math.min(2 * (size + count), SPAN));
        earlier = Arrays.copyOf(earlier, data.length);
      }
      input.get(data, size, count);
      size += count;
      if (size == SPAN) {
        writeBlock();
        Arrays.fill(latest, 0);
        size = 0;
        encoded = 0;
      }
    }
    if (!finished && flush != Z_NO_FLUSH) {
      writeBlock();
      finished = flush == Z_FINISH;
      if (finished || !out.isAligned()) {
        // The empty last block, or an empty one of metadata. Each ends with its byte.
        out.write(finished ? 2 : 6, finished ? 3 : 6);
        out.writeAligned(data, 0, 0);
      }
    }
    while (output.hasRemaining() && (ready.hasRemaining() || out.size() > 0)) {
      if (!ready.hasRemaining()) {
        ready = ByteBuffer.wrap(out.take());
      }
      output.put(ready.get());
    }
  }

  private void writeBlock() {
    int length = size - encoded;
    if (length == 0) {
      return;
    }
    BitWriter body = BrotliBlock.encode(data, findCommands());
    int nibbles = length > 1 << 16 ? 5 : 4;
    out.write(3, (nibbles - 4) << 1);
    out.write(4 * nibbles, length - 1);
    boolean isStored = body.size() >= length;
    out.write(1, isStored ? 1 : 0);
    if (isStored) {
      out.writeAligned(data, encoded, length);
    } else {
      out.write(body);
    }
    encoded = size;
  }

  private List<BrotliBlock.Command> findCommands() {
    List<BrotliBlock.Command> commands = new ArrayList<>();
    int from = encoded;
    for (int at = encoded; at + SHORTEST_MATCH <= size; at++) {
      int place = link(at);
      int best = SHORTEST_MATCH - 1;
      int distance = 0;
      for (int left = at < from ? 0 : tries;
          left > 0 && place >= 0 && at - place <= reach && best < LONG_ENOUGH;
          left--) {
        int differs = Arrays.mismatch(data, place, place + size - at, data, at, size);
        int length = differs < 0 ? size - at : differs;
        if (length > best) {
          best = length;
          distance = at - place;
        }
        place = earlier[place] - 1;
      }
      if (distance > 0) {
        commands.add(new BrotliBlock.Command(from, at - from, best, distance));
        from = at + best;
      }
    }
    if (from < size) {
      commands.add(new BrotliBlock.Command(from, size - from, SHORTEST_MATCH, 0));
    }
    return commands;
  }

  /** Notes a place, and gives the last one whose bytes have the same hash, or -1. */
  private int link(int at) {
    int word =
        data[at] << 24
            | (data[at + 1] & 0xff) << 16
            | (data[at + 2] & 0xff) << 8
            | (data[at + 3] & 0xff);
    int hash = (word * 0x9e3779b1) >>> (Integer.SIZE - HASH_BITS);
    earlier[at] = latest[hash];
    latest[hash] = at + 1;
    return earlier[at] - 1;
  }
}
