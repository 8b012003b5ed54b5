package org.ellipsisjs.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** UTF-8 streams that never throw. Output is buffered, yet stays in order with error output. */
record StandardStreams(InputStream in, PrintStream out, PrintStream err) {
  private static final int BUFFER_BYTES = 1 << 16;

  static StandardStreams over(InputStream in, OutputStream rawOut, OutputStream rawErr) {
    PrintStream out = new PrintStream(new BufferedOutputStream(rawOut, BUFFER_BYTES), false, UTF_8);
    OutputStream afterOut =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            out.flush();
            rawErr.write(value);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            out.flush();
            rawErr.write(bytes, offset, length);
          }
        };
    return new StandardStreams(in, out, new PrintStream(afterOut, true, UTF_8));
  }
}
