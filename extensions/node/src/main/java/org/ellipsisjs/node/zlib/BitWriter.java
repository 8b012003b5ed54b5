package org.ellipsisjs.node.zlib;

import java.io.ByteArrayOutputStream;

/** Packs numbers into bytes, from the lowest bit up. */
final class BitWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long pending;
  private int count;

  void write(int bits, int value) {
    pending |= (long) value << count;
    for (count += bits; count >= Byte.SIZE; count -= Byte.SIZE) {
      bytes.write((int) pending);
      pending >>>= Byte.SIZE;
    }
  }

  void write(BitWriter other) {
    for (byte unit : other.bytes.toByteArray()) {
      write(Byte.SIZE, unit & 0xff);
    }
    write(other.count, (int) other.pending);
  }

  /** Fills the last byte with zeros, and adds whole ones. */
  void writeAligned(byte[] data, int from, int length) {
    write(-count & 7, 0);
    bytes.write(data, from, length);
  }

  boolean isAligned() {
    return count == 0;
  }

  int size() {
    return bytes.size();
  }

  /** Removes the bytes that are whole. */
  byte[] take() {
    byte[] whole = bytes.toByteArray();
    bytes.reset();
    return whole;
  }
}
