package org.ellipsisjs.wasm;

import com.dylibso.chicory.wasm.Encoding;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.host.bytes.Utf8;

/**
 * A module's custom sections, and the rest of it. Chicory gets only the rest, since it keeps one
 * section of each name, and refuses some that it should pass over.
 */
record CustomSections(Map<String, List<byte[]>> byName, byte[] rest) {
  private static final int HEADER_BYTES = 8;

  /** Throws some RuntimeException if the sizes do not add up. */
  static CustomSections split(byte[] module) {
    Map<String, List<byte[]>> byName = new HashMap<>();
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    rest.write(module, 0, HEADER_BYTES);
    for (ByteBuffer in = ByteBuffer.wrap(module).position(HEADER_BYTES); in.hasRemaining(); ) {
      int start = in.position();
      boolean isCustom = in.get() == 0;
      ByteBuffer section = sized(in);
      if (isCustom) {
        byte[] name = contentOf(sized(section));
        if (!Utf8.isValid(name, 0, name.length)) {
          throw new IllegalArgumentException("The name of a section is not UTF-8");
        }
        byName
            .computeIfAbsent(Utf8.decode(name), unused -> new ArrayList<>())
            .add(contentOf(section));
      } else {
        rest.write(module, start, in.position() - start);
      }
    }
    return new CustomSections(byName, rest.toByteArray());
  }

  /** Takes a size, and that many bytes. */
  private static ByteBuffer sized(ByteBuffer in) {
    int size = Math.toIntExact(Encoding.readVarUInt32(in));
    ByteBuffer part = in.slice(in.position(), size);
    in.position(in.position() + size);
    return part;
  }

  private static byte[] contentOf(ByteBuffer part) {
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    return bytes;
  }
}
