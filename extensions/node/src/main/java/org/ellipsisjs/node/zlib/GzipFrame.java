package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;

/**
 * The header and the trailer of one member of a gzip file: https://www.rfc-editor.org/rfc/rfc1952
 */
final class GzipFrame {
  static final int FIRST_BYTE = 0x1f;
  private static final int SECOND_BYTE = 0x8b;
  private static final int DEFLATE = 8;
  private static final int UNIX = 3;
  private static final int RESERVED_FLAGS = 0xe0;
  private static final int TRAILER_SIZE = 8;

  /** The parts of a header, each with the flag that says that it is there. */
  private enum Field {
    FIXED(0),
    EXTRA_LENGTH(4),
    EXTRA(4),
    NAME(8),
    COMMENT(16),
    CHECKSUM(2),
    END(0);

    private final int flag;

    Field(int flag) {
      this.flag = flag;
    }
  }

  private final CRC32 checksum = new CRC32();
  private final CRC32 headerChecksum = new CRC32();
  private int size;
  private Field field = Field.FIXED;
  private int flags;

  /** The bytes that have been read of the current part, and the number that its first two make. */
  private int count;

  private int number;

  static ByteBuffer header(int level) {
    int speed = level == 9 ? 2 : level == 0 || level == 1 ? 4 : 0;
    return ByteBuffer.wrap(
        new byte[] {FIRST_BYTE, (byte) SECOND_BYTE, DEFLATE, 0, 0, 0, 0, 0, (byte) speed, UNIX});
  }

  /** Counts the uncompressed bytes from here to the buffer's position. */
  void add(ByteBuffer data, int from) {
    size += data.position() - from;
    checksum.update(data.slice(from, data.position() - from));
  }

  ByteBuffer trailer() {
    ByteBuffer trailer = ByteBuffer.allocate(TRAILER_SIZE).order(ByteOrder.LITTLE_ENDIAN);
    return trailer.putInt((int) checksum.getValue()).putInt(size).flip();
  }

  /** False if it needs more input. */
  boolean readHeader(ByteBuffer input) throws DataFormatException {
    while (field != Field.END && input.hasRemaining()) {
      int unit = input.get() & 0xff;
      if (field != Field.CHECKSUM) {
        headerChecksum.update(unit);
      }
      if (endsField(unit, count++)) {
        count = 0;
        do {
          field = Field.values()[field.ordinal() + 1];
        } while ((flags & field.flag) != field.flag || (field == Field.EXTRA && number == 0));
      }
    }
    return field == Field.END;
  }

  private boolean endsField(int unit, int index) throws DataFormatException {
    if (field != Field.EXTRA && index < 2) {
      number = index == 0 ? unit : number | unit << Byte.SIZE;
    }
    return switch (field) {
      case FIXED -> {
        require(
            index != 1 || number == (FIRST_BYTE | SECOND_BYTE << Byte.SIZE),
            "incorrect header check");
        require(index != 2 || unit == DEFLATE, "unknown compression method");
        flags = index == 3 ? unit : flags;
        require((flags & RESERVED_FLAGS) == 0, "unknown header flags set");
        yield index == 9;
      }
      case EXTRA_LENGTH -> index == 1;
      case EXTRA -> index == number - 1;
      case CHECKSUM -> {
        require(
            index == 0 || number == (headerChecksum.getValue() & 0xffff), "header crc mismatch");
        yield index == 1;
      }
      case NAME, COMMENT, END -> unit == 0;
    };
  }

  /** False if it needs more input. */
  boolean readTrailer(ByteBuffer input) throws DataFormatException {
    for (; count < TRAILER_SIZE && input.hasRemaining(); count++) {
      require(
          input.get() == trailer().get(count),
          count < Integer.BYTES ? "incorrect data check" : "incorrect length check");
    }
    return count == TRAILER_SIZE;
  }

  private static void require(boolean holds, String fault) throws DataFormatException {
    if (!holds) {
      throw new DataFormatException(fault);
    }
  }
}
