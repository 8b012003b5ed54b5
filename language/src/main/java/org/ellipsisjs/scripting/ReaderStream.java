package org.ellipsisjs.scripting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Encodes the reader of the running evaluation as a context's UTF-8 input. */
final class ReaderStream extends InputStream {
  private static final int CHUNK = 1024;

  private final Supplier<@Nullable Reader> reader;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  ReaderStream(Supplier<@Nullable Reader> reader) {
    this.reader = reader;
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    } else if (!fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    Reader source = reader.get();
    if (!pending.hasRemaining() && source != null) {
      char[] units = new char[CHUNK + 1];
      int count = Math.max(source.read(units, 0, CHUNK), 0);
      if (count > 0 && Character.isHighSurrogate(units[count - 1])) {
        count += Math.max(source.read(units, count, 1), 0);
      }
      pending = ByteBuffer.wrap(new String(units, 0, count).getBytes(UTF_8));
    }
    return pending.hasRemaining();
  }
}
