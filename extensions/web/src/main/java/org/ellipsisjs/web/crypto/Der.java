package org.ellipsisjs.web.crypto;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A value in the Distinguished Encoding Rules of X.690, as far as keys need them. */
record Der(int tag, byte[] content) {
  static final int INTEGER = 0x02;
  static final int BITS = 0x03;
  static final int OCTETS = 0x04;
  static final int IDENTIFIER = 0x06;
  static final int SEQUENCE = 0x30;

  /** The tag [0]; the next ones follow it. */
  static final int TAGGED = 0xa0;

  static final Der NULL = new Der(0x05, new byte[0]);

  private static final int LONG_FORM = 0x80;

  /** The first value in the bytes. */
  static Der parse(byte[] bytes) {
    return read(ByteBuffer.wrap(bytes));
  }

  private static Der read(ByteBuffer in) {
    require(in.remaining() >= 2);
    int tag = in.get() & 0xff;
    int length = in.get() & 0xff;
    if (length >= LONG_FORM) {
      int digits = length - LONG_FORM;
      require(digits > 0 && digits <= 3 && digits <= in.remaining());
      for (length = 0; digits > 0; digits--) {
        length = (length << Byte.SIZE) | (in.get() & 0xff);
      }
    }
    require(length <= in.remaining());
    byte[] content = new byte[length];
    in.get(content);
    return new Der(tag, content);
  }

  static void require(boolean holds) {
    if (!holds) {
      throw CryptoErrors.undecodable();
    }
  }

  /** The values in it, of which there must be at least so many. */
  List<Der> items(int fewest) {
    require(tag == SEQUENCE || tag >= TAGGED);
    List<Der> items = new ArrayList<>();
    for (ByteBuffer in = ByteBuffer.wrap(content); in.hasRemaining(); ) {
      items.add(read(in));
    }
    require(items.size() >= fewest);
    return items;
  }

  byte[] octets() {
    require(tag == OCTETS);
    return content;
  }

  /** The first byte of a bit string counts the unused bits, of which a key has none. */
  byte[] bits() {
    require(tag == BITS && content.length > 1);
    return Arrays.copyOfRange(content, 1, content.length);
  }

  BigInteger number() {
    require(tag == INTEGER && content.length > 0);
    return new BigInteger(1, content);
  }

  String dotted() {
    require(tag == IDENTIFIER);
    StringBuilder text = new StringBuilder();
    long arc = 0;
    for (byte digit : content) {
      arc = (arc << 7) | (digit & 0x7f);
      if (digit >= 0) {
        // The first number holds two arcs.
        long top = text.isEmpty() ? Math.min(arc / 40, 2) : 0;
        text.append(text.isEmpty() ? top + "." : ".").append(arc - 40 * top);
        arc = 0;
      }
    }
    return text.toString();
  }

  boolean is(Der other) {
    return tag == other.tag && Arrays.equals(content, other.content);
  }

  static Der of(int tag, Der... items) {
    return new Der(
        tag, ByteArrays.join(Arrays.stream(items).map(Der::encode).toArray(byte[][]::new)));
  }

  static Der sequence(Der... items) {
    return of(SEQUENCE, items);
  }

  static Der ofOctets(byte[] bytes) {
    return new Der(OCTETS, bytes);
  }

  static Der ofBits(byte[] bytes) {
    return new Der(BITS, ByteArrays.join(new byte[1], bytes));
  }

  static Der ofNumber(BigInteger number) {
    return new Der(INTEGER, number.toByteArray());
  }

  static Der ofNumber(int number) {
    return ofNumber(BigInteger.valueOf(number));
  }

  /** From its dotted form. */
  static Der identifier(String dotted) {
    int[] arcs = Arrays.stream(dotted.split("\\.", -1)).mapToInt(Integer::parseInt).toArray();
    arcs[1] += 40 * arcs[0];
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 1; i < arcs.length; i++) {
      for (int shift = 28; shift > 0; shift -= 7) {
        if (arcs[i] >> shift != 0) {
          out.write(LONG_FORM | (arcs[i] >> shift));
        }
      }
      out.write(arcs[i] & 0x7f);
    }
    return new Der(IDENTIFIER, out.toByteArray());
  }

  byte[] encode() {
    if (content.length < LONG_FORM) {
      return ByteArrays.join(new byte[] {(byte) tag, (byte) content.length}, content);
    }
    byte[] length = ByteArrays.unsigned(BigInteger.valueOf(content.length), 0);
    return ByteArrays.join(
        new byte[] {(byte) tag, (byte) (LONG_FORM + length.length)}, length, content);
  }
}
