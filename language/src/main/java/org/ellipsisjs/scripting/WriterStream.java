package org.ellipsisjs.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decodes a context's UTF-8 output for whichever writer the running evaluation has. */
final class WriterStream extends OutputStream {
  private final Supplier<@Nullable Writer> writer;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** The start of a character whose end has not been written yet. */
  private ByteBuffer pending = ByteBuffer.allocate(0);

  WriterStream(Supplier<@Nullable Writer> writer) {
    this.writer = writer;
  }

  @Override
  public void write(int unit) throws IOException {
    write(new byte[] {(byte) unit}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer input =
        ByteBuffer.allocate(pending.remaining() + length)
            .put(pending)
            .put(bytes, offset, length)
            .flip();
    CharBuffer text = CharBuffer.allocate(input.remaining());
    decoder.decode(input, text, false);
    pending = ByteBuffer.allocate(input.remaining()).put(input).flip();
    Writer target = writer.get();
    if (target != null) {
      target.append(text.flip()).flush();
    }
  }
}
