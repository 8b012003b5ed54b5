package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/** One stream of compression or of its reverse. */
interface Coder {
  int Z_NO_FLUSH = 0;
  int Z_FULL_FLUSH = 3;
  int Z_FINISH = 4;

  /** What is around the deflated data. */
  enum Format {
    ZLIB,
    RAW,
    GZIP,
    /** Zlib or gzip, as the first byte says. */
    EITHER
  }

  /**
   * Goes on until the output is full, the input is used up, or the data has ended. So it has more
   * to give only if the output is full, and input that it leaves otherwise lies after the end.
   */
  void process(ByteBuffer input, ByteBuffer output, int flush) throws DataFormatException;
}
