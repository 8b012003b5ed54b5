package org.ellipsisjs.node.net;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a client asks for in its first message, which a server may want before it chooses a
 * certificate: https://www.rfc-editor.org/rfc/rfc8446#section-4.1.2
 */
record ClientHello(String serverName, List<String> protocols) {
  private static final ClientHello NOTHING = new ClientHello("", List.of());
  private static final int HANDSHAKE = 22;
  private static final int LONGEST = 1 << 16;
  private static final int SERVER_NAME = 0;
  private static final int PROTOCOLS = 16;

  /** Null if more must come. What is malformed asks for nothing, and is left to the handshake. */
  static @Nullable ClientHello read(ByteBuffer records) {
    ByteBuffer message = ByteBuffer.allocate(records.remaining());
    while (message.position() < Integer.BYTES
        || message.position() < Integer.BYTES + (message.getInt(0) & 0xffffff)) {
      int at = records.position();
      if (records.limit() > LONGEST || (records.hasRemaining() && records.get(at) != HANDSHAKE)) {
        return NOTHING;
      } else if (records.remaining() < 5 || records.remaining() < 5 + records.getChar(at + 3)) {
        return null;
      }
      message.put(vector(records.position(at + 3), 2));
    }
    try {
      // The type, the length, the version and the random bytes come first.
      return fromBody(message.flip().position(38));
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException cut) {
      return NOTHING;
    }
  }

  private static ClientHello fromBody(ByteBuffer body) {
    // The session, the suites and the methods of compression.
    List.of(1, 2, 1).forEach(width -> vector(body, width));
    String name = "";
    List<String> protocols = new ArrayList<>();
    for (ByteBuffer extensions = vector(body, 2); extensions.hasRemaining(); ) {
      int type = extensions.getChar();
      ByteBuffer content = vector(extensions, 2);
      if (type == SERVER_NAME) {
        name = textOf(vector(vector(content, 2).position(1), 2));
      } else if (type == PROTOCOLS) {
        for (ByteBuffer list = vector(content, 2); list.hasRemaining(); ) {
          protocols.add(textOf(vector(list, 1)));
        }
      }
    }
    return new ClientHello(name, protocols);
  }

  /** Passes a length of so many bytes, and what it counts. */
  private static ByteBuffer vector(ByteBuffer in, int width) {
    int length = width == 1 ? in.get() & 0xff : in.getChar();
    ByteBuffer content = in.slice(in.position(), length);
    in.position(in.position() + length);
    return content;
  }

  private static String textOf(ByteBuffer bytes) {
    return StandardCharsets.ISO_8859_1.decode(bytes).toString();
  }
}
