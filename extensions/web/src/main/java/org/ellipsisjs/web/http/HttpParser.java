package org.ellipsisjs.web.http;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests or responses as https://www.rfc-editor.org/rfc/rfc9112 frames them, from input
 * that may be cut anywhere. It refuses whatever two readers could frame differently, and holds no
 * more than one head. It must not be used again after it has thrown.
 */
public final class HttpParser {
  public static final int USUAL_HEAD_BYTES = 16 * 1024;

  /** More than the longest method, with its space. */
  private static final int BEGINNING_BYTES = 16;

  private enum State {
    FIRST_LINE,
    FIELDS,
    SIZED_BODY,
    BODY_UNTIL_CLOSE,
    CHUNK_SIZE,
    CHUNK,
    CHUNK_END,
    TRAILERS
  }

  private final boolean readsRequests;
  private final int maxHeadBytes;
  private final StringBuilder line = new StringBuilder();
  private State state = State.FIRST_LINE;
  private HttpSyntax.FirstLine first = new HttpSyntax.FirstLine("", 0, "", "");
  private List<String> fields = new ArrayList<>();
  private String requestMethod = "";
  private boolean afterReturn;
  private boolean isLenient;
  private int headBytes;
  private long remaining;

  private HttpParser(boolean readsRequests, int maxHeadBytes) {
    this.readsRequests = readsRequests;
    this.maxHeadBytes = maxHeadBytes;
  }

  public static HttpParser ofRequests(int maxHeadBytes) {
    return new HttpParser(true, maxHeadBytes);
  }

  /** Whether a response has a body depends on the method that it answers. */
  public static HttpParser ofResponses(int maxHeadBytes, String requestMethod) {
    HttpParser parser = new HttpParser(false, maxHeadBytes);
    parser.requestMethod = requestMethod;
    return parser;
  }

  /** Also takes a bare LF, a folded line, controls in a value, and a length beside a coding. */
  public void beLenient() {
    isLenient = true;
  }

  /** The next part, or null once the input is used up. */
  public @Nullable HttpPart next(ByteBuffer input) throws HttpSyntaxException {
    while (true) {
      if (state == State.SIZED_BODY && remaining == 0) {
        return end();
      } else if (!input.hasRemaining()) {
        return null;
      } else if (state == State.SIZED_BODY
          || state == State.BODY_UNTIL_CLOSE
          || state == State.CHUNK) {
        return content(input);
      }
      String text = readLine(input);
      HttpPart part = text == null ? null : take(text);
      if (part != null) {
        return part;
      }
    }
  }

  /** The input is over. That ends a body with no length, and is an error within any other part. */
  public @Nullable HttpPart finish() throws HttpSyntaxException {
    if (state == State.BODY_UNTIL_CLOSE) {
      return end();
    } else if (state != State.FIRST_LINE || !line.isEmpty()) {
      throw new HttpSyntaxException("INVALID_EOF_STATE", "Invalid EOF state");
    }
    return null;
  }

  private HttpPart content(ByteBuffer input) {
    int length = (int) Math.min(remaining, input.remaining());
    input.position(input.position() + length);
    remaining -= length;
    if (state == State.CHUNK && remaining == 0) {
      state = State.CHUNK_END;
    }
    return new HttpPart.Content(length);
  }

  private @Nullable String readLine(ByteBuffer input) throws HttpSyntaxException {
    while (input.hasRemaining()) {
      char unit = (char) (input.get() & 0xff);
      if (++headBytes > maxHeadBytes) {
        throw state == State.CHUNK_SIZE
            ? new HttpSyntaxException("CHUNK_EXTENSIONS_OVERFLOW", "Chunk extensions overflow")
            : new HttpSyntaxException("HEADER_OVERFLOW", "Header overflow");
      } else if (afterReturn != (unit == '\n') && (afterReturn || !isLenient)) {
        checkBeginning();
        throw afterReturn
            ? new HttpSyntaxException("LF_EXPECTED", "Missing expected LF")
            : new HttpSyntaxException("CR_EXPECTED", "Missing expected CR");
      }
      afterReturn = unit == '\r';
      if (unit == '\n') {
        String text = line.toString();
        line.setLength(0);
        return text;
      } else if (!afterReturn && line.append(unit).length() == BEGINNING_BYTES) {
        checkBeginning();
      }
    }
    checkBeginning();
    return null;
  }

  private void checkBeginning() throws HttpSyntaxException {
    if (state == State.FIRST_LINE) {
      String text = line.substring(0, Math.min(line.length(), BEGINNING_BYTES));
      HttpSyntax.checkBeginning(text, readsRequests);
    }
  }

  private @Nullable HttpPart take(String text) throws HttpSyntaxException {
    switch (state) {
      case FIRST_LINE -> {
        if (!text.isEmpty()) {
          first = readsRequests ? HttpSyntax.requestLine(text) : HttpSyntax.statusLine(text);
          state = State.FIELDS;
        }
      }
      case CHUNK_SIZE -> {
        remaining = HttpSyntax.chunkSize(text);
        state = remaining == 0 ? State.TRAILERS : State.CHUNK;
        headBytes = 0;
      }
      case CHUNK_END -> {
        if (!text.isEmpty()) {
          throw new HttpSyntaxException("STRICT", "Expected LF after chunk data");
        }
        state = State.CHUNK_SIZE;
      }
      default -> {
        if (text.isEmpty()) {
          return state == State.FIELDS ? start() : end();
        }
        HttpSyntax.addField(text, fields, isLenient);
      }
    }
    return null;
  }

  private HttpPart start() throws HttpSyntaxException {
    chooseFraming();
    List<String> connection = HttpSyntax.items(fields, "connection");
    boolean keepAlive =
        state != State.BODY_UNTIL_CLOSE
            && !connection.contains("close")
            && (first.version().equals("1.1") || connection.contains("keep-alive"));
    boolean switches =
        (readsRequests || first.status() == 101)
            && connection.contains("upgrade")
            && !HttpSyntax.items(fields, "upgrade").isEmpty();
    boolean upgrade = switches || first.method().equals("CONNECT") || isTunnel();
    return new HttpPart.Start(
        first.method(),
        first.status(),
        first.text(),
        first.version(),
        takeFields(),
        keepAlive,
        upgrade);
  }

  private boolean isTunnel() {
    return requestMethod.equals("CONNECT") && first.status() >= 200;
  }

  /** https://www.rfc-editor.org/rfc/rfc9112#section-6.3 */
  private void chooseFraming() throws HttpSyntaxException {
    List<String> codings = HttpSyntax.items(fields, "transfer-encoding");
    long length = declaredLength(!codings.isEmpty());
    boolean chunked = !codings.isEmpty() && codings.indexOf("chunked") == codings.size() - 1;
    int status = first.status();
    state = State.SIZED_BODY;
    remaining = 0;
    if (readsRequests && !codings.isEmpty() && (!chunked || first.version().equals("1.0"))) {
      throw new HttpSyntaxException(
          "INVALID_TRANSFER_ENCODING", "Request has invalid `Transfer-Encoding`");
    } else if (!readsRequests
        && (status < 200 || status == 204 || status == 304 || requestMethod.equals("HEAD"))) {
      return;
    }
    if (chunked) {
      state = State.CHUNK_SIZE;
    } else if (length >= 0) {
      remaining = length;
    } else if (!readsRequests) {
      state = State.BODY_UNTIL_CLOSE;
      remaining = Long.MAX_VALUE;
    }
  }

  /** It is negative if there is none. */
  private long declaredLength(boolean hasCoding) throws HttpSyntaxException {
    List<String> lengths = HttpSyntax.items(fields, "content-length");
    if (lengths.isEmpty() || (hasCoding && isLenient)) {
      return -1;
    } else if (hasCoding) {
      throw new HttpSyntaxException(
          "INVALID_TRANSFER_ENCODING", "Transfer-Encoding can't be present with Content-Length");
    } else if (lengths.size() > 1) {
      throw new HttpSyntaxException("UNEXPECTED_CONTENT_LENGTH", "Duplicate Content-Length");
    }
    long length = HttpSyntax.number(lengths.get(0), 10);
    if (length < 0) {
      throw new HttpSyntaxException(
          "INVALID_CONTENT_LENGTH", "Invalid character in Content-Length");
    }
    return length;
  }

  private HttpPart end() {
    state = State.FIRST_LINE;
    return new HttpPart.End(takeFields());
  }

  private List<String> takeFields() {
    List<String> taken = fields;
    fields = new ArrayList<>();
    headBytes = 0;
    return taken;
  }
}
