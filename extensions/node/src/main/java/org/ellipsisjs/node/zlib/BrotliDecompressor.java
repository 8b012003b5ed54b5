package org.ellipsisjs.node.zlib;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes https://www.rfc-editor.org/rfc/rfc7932. The library pulls its input, so it starts when
 * all has come.
 */
final class BrotliDecompressor implements Coder {
  private final ByteArrayOutputStream collected = new ByteArrayOutputStream();
  private @Nullable InputStream decoder;

  @Override
  public void process(ByteBuffer input, ByteBuffer output, int flush) throws DataFormatException {
    byte[] bytes = new byte[input.remaining()];
    input.get(bytes);
    collected.writeBytes(bytes);
    if (flush != Z_FINISH) {
      return;
    }
    try {
      if (decoder == null) {
        decoder = new BrotliInputStream(new ByteArrayInputStream(collected.toByteArray()));
      }
      output.put(decoder.readNBytes(output.remaining()));
    } catch (IOException | IndexOutOfBoundsException malformed) {
      throw new DataFormatException("Decompression failed");
    }
  }
}
