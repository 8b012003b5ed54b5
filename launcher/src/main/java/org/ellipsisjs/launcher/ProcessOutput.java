package org.ellipsisjs.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * An output of this process, which ends the process once it cannot be written. The JVM ignores
 * SIGPIPE, and an error could be caught, so a printing loop would otherwise outlive its reader.
 */
final class ProcessOutput extends OutputStream {
  /** What a shell reports for a program that SIGPIPE ended. */
  private static final int CLOSED_PIPE = 141;

  private final FileOutputStream stream;

  ProcessOutput(FileDescriptor descriptor) {
    stream = new FileOutputStream(descriptor);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      boolean readerLeft = String.valueOf(e.getMessage()).contains("pipe");
      if (!readerLeft) {
        System.err.println("ellipsis: cannot write output: " + e.getMessage());
      }
      // A shutdown hook that printed would come back here, and wait for itself.
      Runtime.getRuntime().halt(readerLeft ? CLOSED_PIPE : 1);
    }
  }
}
