package org.ellipsisjs.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Objects;

/** Reads a table, which is a row of big-endian ints. */
@GeneratedTables
final class Tables {
  private Tables() {}

  static int[] read(String name) {
    try (InputStream in = Tables.class.getResourceAsStream(name.concat(".bin"))) {
      IntBuffer ints =
          ByteBuffer.wrap(Objects.requireNonNull(in, name).readAllBytes()).asIntBuffer();
      int[] table = new int[ints.remaining()];
      ints.get(table);
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
