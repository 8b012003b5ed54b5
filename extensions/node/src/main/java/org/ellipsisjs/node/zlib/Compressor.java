package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Deflates. */
final class Compressor implements Coder {
  private final Deflater deflater;
  private final @Nullable GzipFrame frame;

  /** What is left to write of the header or the trailer. */
  private ByteBuffer framing = ByteBuffer.allocate(0);

  private boolean finished;

  Compressor(Format format, int level, byte @Nullable [] dictionary) {
    deflater = new Deflater(level, format != Format.ZLIB);
    frame = format == Format.GZIP ? new GzipFrame() : null;
    if (frame != null) {
      framing = GzipFrame.header(level);
    } else if (dictionary != null) {
      deflater.setDictionary(dictionary);
    }
  }

  @Override
  public void process(ByteBuffer input, ByteBuffer output, int flush) {
    writeFraming(output);
    if (finished || !output.hasRemaining()) {
      return;
    }
    deflater.setInput(input);
    if (flush == Z_FINISH) {
      deflater.finish();
    }
    int mode =
        switch (flush) {
          case Z_NO_FLUSH, Z_FINISH -> Deflater.NO_FLUSH;
          case Z_FULL_FLUSH -> Deflater.FULL_FLUSH;
          default -> Deflater.SYNC_FLUSH;
        };
    int from = input.position();
    do {
      deflater.deflate(output, mode);
      finished = deflater.finished();
    } while (!finished && output.hasRemaining() && (flush == Z_FINISH || input.hasRemaining()));
    if (frame != null) {
      frame.add(input, from);
      framing = finished ? frame.trailer() : framing;
      writeFraming(output);
    }
    if (finished) {
      deflater.end();
    }
  }

  private void writeFraming(ByteBuffer output) {
    while (framing.hasRemaining() && output.hasRemaining()) {
      output.put(framing.get());
    }
  }
}
