package org.ellipsisjs.web.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The body of one response. A failure is thrown again at each read, as decoders swallow some. */
final class ResponseStream extends InputStream {
  private static final int BUFFER_BYTES = 32 * 1024;

  private final InputStream source;
  private final HttpParser parser;
  private final ByteBuffer input = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
  private final Runnable onReusable;
  private final boolean keepAlive;
  final HttpPart.Start start;
  private @Nullable IOException failure;

  /** How many bytes of the body, just before the input's position, are yet to be given out. */
  private int unread;

  private boolean ended;

  /** Reads up to the end of the final head. */
  ResponseStream(InputStream source, String method, Runnable onReusable) throws IOException {
    this.source = source;
    this.onReusable = onReusable;
    parser = HttpParser.ofResponses(HttpParser.USUAL_HEAD_BYTES, method);
    HttpPart part = nextPart();
    while (!(part instanceof HttpPart.Start head && head.status() >= 200)) {
      part = nextPart();
    }
    start = (HttpPart.Start) part;
    keepAlive = start.keepAlive();
    take(parser.next(input));
  }

  private HttpPart nextPart() throws IOException {
    HttpPart part = parser.next(input);
    while (part == null) {
      int count = source.read(input.array());
      if (count < 0) {
        return atEndOfInput();
      }
      part = parser.next(input.limit(count).position(0));
    }
    return part;
  }

  private HttpPart atEndOfInput() throws EOFException {
    try {
      HttpPart last = parser.finish();
      if (last != null) {
        return last;
      }
    } catch (HttpSyntaxException cutOff) {
      // It is the connection that failed, not the message.
    }
    throw new EOFException();
  }

  private void take(@Nullable HttpPart part) {
    if (part instanceof HttpPart.Content content) {
      unread = content.length();
    } else if (part != null) {
      ended = true;
      if (keepAlive && !input.hasRemaining()) {
        onReusable.run();
      }
    }
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      if (unread == 0 && !ended) {
        take(nextPart());
      }
    } catch (IOException broken) {
      failure = broken;
      throw broken;
    }
    if (ended) {
      return -1;
    }
    int count = Math.min(length, unread);
    input.get(input.position() - unread, target, offset, count);
    unread -= count;
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  /** Gzip's decoder looks for another member only if this is not zero. */
  @Override
  public int available() {
    return ended ? 0 : 1;
  }
}
