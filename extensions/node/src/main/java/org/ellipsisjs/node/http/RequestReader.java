package org.ellipsisjs.node.http;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests as https://www.rfc-editor.org/rfc/rfc9112 frames them. It refuses whatever two
 * readers could frame differently, with a {@link ProtocolException}.
 */
final class RequestReader {
  /** The headers are names with their values, as they were sent. */
  record Head(String method, String target, String version, List<List<String>> headers) {
    List<String> values(String name) {
      return headers.stream()
          .filter(pair -> pair.get(0).equalsIgnoreCase(name))
          .map(pair -> pair.get(1).toLowerCase(Locale.ROOT))
          .toList();
    }
  }

  private static final int MAX_HEAD_BYTES = 16 * 1024;
  private static final int CHUNK_BYTES = 64 * 1024;
  private static final Pattern REQUEST_LINE =
      Pattern.compile("([A-Z-]+) ([!-~\\x80-\\xff]+) HTTP/(1\\.[01])");
  private static final Pattern FIELD =
      Pattern.compile("([\\w!#$%&'*+.^`|~-]+):([\\t -~\\x80-\\xff]*)");
  private static final Pattern CHUNK_SIZE = Pattern.compile("(\\p{XDigit}{1,15})(;.*)?");
  private static final Pattern LENGTH = Pattern.compile("\\d{1,18}");

  private final InputStream in;
  private int lineBudget;
  private boolean chunked;
  private long remaining;

  RequestReader(InputStream stream) {
    in = new BufferedInputStream(stream);
  }

  /** Waits for the next request's first byte; false if the client has gone. */
  boolean hasNext() throws IOException {
    in.mark(1);
    boolean more = in.read() >= 0;
    in.reset();
    return more;
  }

  Head head() throws IOException {
    lineBudget = MAX_HEAD_BYTES;
    String first = line();
    Matcher start = match(REQUEST_LINE, first.isEmpty() ? line() : first);
    Head head = new Head(start.group(1), start.group(2), start.group(3), fields());
    List<String> codings = head.values("transfer-encoding");
    List<String> lengths = head.values("content-length");
    chunked = codings.equals(List.of("chunked"));
    if (codings.size() + lengths.size() > 1 || (!chunked && !codings.isEmpty())) {
      throw new ProtocolException("The body's length is not clear");
    }
    remaining = lengths.isEmpty() ? 0 : Long.parseLong(match(LENGTH, lengths.get(0)).group());
    return head;
  }

  /** The next part of the body, or null at its end. Trailers are dropped. */
  byte @Nullable [] chunk() throws IOException {
    lineBudget = MAX_HEAD_BYTES;
    if (chunked && remaining == 0) {
      remaining = Long.parseLong(match(CHUNK_SIZE, line()).group(1), 16);
      if (remaining == 0) {
        fields();
      }
    }
    if (remaining == 0) {
      return null;
    }
    byte[] chunk = new byte[(int) Math.min(remaining, CHUNK_BYTES)];
    int count = in.read(chunk);
    if (count < 0) {
      throw new EOFException();
    }
    remaining -= count;
    if (chunked && remaining == 0 && !line().isEmpty()) {
      throw new ProtocolException("A chunk is longer than its size");
    }
    return Arrays.copyOf(chunk, count);
  }

  private List<List<String>> fields() throws IOException {
    List<List<String>> fields = new ArrayList<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      Matcher field = match(FIELD, line);
      fields.add(List.of(field.group(1), field.group(2).trim()));
    }
    return fields;
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int unit = next(); unit != '\r'; unit = next()) {
      if (unit == '\n') {
        throw new ProtocolException("A line ends without a carriage return");
      }
      line.append((char) unit);
    }
    if (next() != '\n') {
      throw new ProtocolException("A line ends without a line feed");
    }
    return line.toString();
  }

  private int next() throws IOException {
    int unit = in.read();
    if (unit < 0) {
      throw new EOFException();
    } else if (--lineBudget < 0) {
      throw new ProtocolException("The headers are too long");
    }
    return unit;
  }

  private static Matcher match(Pattern pattern, String text) throws ProtocolException {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new ProtocolException("The request is malformed");
    }
    return matcher;
  }
}
