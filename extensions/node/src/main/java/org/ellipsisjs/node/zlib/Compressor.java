package org.ellipsisjs.node.zlib;

import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Deflates. The JDK's window has one size, so for a smaller one it is made to forget in time. */
final class Compressor implements Coder {
  private static final int LARGEST_WINDOW_BITS = 15;
  private static final int ROOM_FOR_TUNING = 64;

  private final Deflater deflater;
  private final @Nullable GzipFrame frame;
  private final int windowBits;

  /** What is left to write of the header or the trailer. */
  private ByteBuffer framing = ByteBuffer.allocate(0);

  /** The input that may come before the history has to be dropped. */
  private int room;

  private boolean mendsHeader;
  private boolean finished;

  Compressor(Format format, int level, int windowBits, byte @Nullable [] dictionary) {
    this.windowBits = windowBits;
    deflater = new Deflater(level, format != Format.ZLIB);
    frame = format == Format.GZIP ? new GzipFrame() : null;
    mendsHeader = format == Format.ZLIB && hasSmallWindow();
    room = 1 << windowBits;
    if (frame != null) {
      framing = GzipFrame.header(level);
    } else if (dictionary != null) {
      deflater.setDictionary(dictionary);
      room = Math.max(room - dictionary.length, 0);
    }
  }

  private boolean hasSmallWindow() {
    return windowBits < LARGEST_WINDOW_BITS;
  }

  /** For the start, or after a flush. The JDK spends a call of its own on the change. */
  void tune(int level, int strategy) {
    if (finished) {
      return;
    }
    deflater.setLevel(level);
    deflater.setStrategy(strategy);
    deflater.setInput(new byte[0]);
    ByteBuffer both = ByteBuffer.allocate(framing.remaining() + ROOM_FOR_TUNING).put(framing);
    deflater.deflate(both);
    framing = both.flip();
  }

  @Override
  public void process(ByteBuffer input, ByteBuffer output, int flush) {
    writeFraming(output);
    if (finished || !output.hasRemaining()) {
      return;
    }
    int from = input.position();
    boolean forgot;
    do {
      forgot = deflate(input, output, flush);
      finished = deflater.finished();
    } while (!finished
        && output.hasRemaining()
        && (forgot || flush == Z_FINISH || input.hasRemaining()));
    if (frame != null) {
      frame.add(input, from);
      framing = finished ? frame.trailer() : framing;
      writeFraming(output);
    } else if (mendsHeader && output.position() >= Short.BYTES) {
      mendHeader(output);
    }
    if (finished) {
      deflater.end();
    }
  }

  /** Whether it stopped where the window ends. */
  private boolean deflate(ByteBuffer input, ByteBuffer output, int flush) {
    boolean forgets = hasSmallWindow() && input.remaining() >= room;
    ByteBuffer part = input.slice(input.position(), forgets ? room : input.remaining());
    deflater.setInput(part);
    if (flush == Z_FINISH && !forgets) {
      deflater.finish();
    }
    deflater.deflate(
        output,
        switch (forgets ? Z_FULL_FLUSH : flush) {
          case Z_NO_FLUSH, Z_FINISH -> Deflater.NO_FLUSH;
          case Z_FULL_FLUSH -> Deflater.FULL_FLUSH;
          default -> Deflater.SYNC_FLUSH;
        });
    input.position(input.position() + part.position());
    room =
        room == part.position() && output.hasRemaining() ? 1 << windowBits : room - part.position();
    return forgets;
  }

  /** https://www.rfc-editor.org/rfc/rfc1950#section-2.2: the two bytes are a multiple of 31. */
  private void mendHeader(ByteBuffer output) {
    int header = ((windowBits - 8) << 12) | (output.getShort(0) & 0x0fe0);
    output.putShort(0, (short) (header + 31 - header % 31));
    mendsHeader = false;
  }

  private void writeFraming(ByteBuffer output) {
    while (framing.hasRemaining() && output.hasRemaining()) {
      output.put(framing.get());
    }
  }
}
