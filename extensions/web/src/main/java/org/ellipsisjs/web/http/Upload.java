package org.ellipsisjs.web.http;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.net.Failure;
import org.jspecify.annotations.Nullable;

/** A request's body that is sent part by part, as the program makes it. */
final class Upload {
  private static final long CHUNKED = -1;

  private final CompletableFuture<Optional<OutputStream>> wire = new CompletableFuture<>();
  private final long length;
  private long written;
  private volatile boolean whole;

  /** It has the length that the headers give, or else it goes in chunks. */
  Upload(List<String> headers) {
    List<String> given = HttpSyntax.items(headers, "content-length");
    if (given.size() > 1 || !given.stream().allMatch(value -> value.matches("[0-9]{1,18}"))) {
      throw HostErrors.typeError("UND_ERR_INVALID_ARG", "invalid content-length header");
    }
    length = given.isEmpty() ? CHUNKED : Long.parseLong(given.get(0));
  }

  String framing() {
    return length == CHUNKED ? "transfer-encoding: chunked" : "content-length: " + length;
  }

  /** The head of the request has gone out, so the body may follow. */
  void start(OutputStream out) {
    wire.complete(Optional.of(out));
  }

  void abandon() {
    wire.complete(Optional.empty());
  }

  boolean isWhole() {
    return whole;
  }

  /** Sends a part, or with null the end. False if the connection takes no more. */
  boolean write(byte @Nullable [] part) throws IOException {
    written += part == null ? 0 : part.length;
    if (length != CHUNKED && (part == null ? written != length : written > length)) {
      throw new Failure.Raised(
          "UND_ERR_REQ_CONTENT_LENGTH_MISMATCH",
          "Request body length does not match content-length header");
    }
    OutputStream out = wire.join().orElse(null);
    if (out == null) {
      return false;
    }
    try {
      if (part == null || part.length > 0) {
        out.write(frame(part == null ? new byte[0] : part));
      }
      whole = part == null;
      return true;
    } catch (IOException broken) {
      // The server may have answered early. If it has not, reading fails too.
      return false;
    }
  }

  private byte[] frame(byte[] part) {
    if (length != CHUNKED) {
      return part;
    }
    byte[] size = (Integer.toHexString(part.length) + "\r\n").getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(size.length + part.length + 2)
        .put(size)
        .put(part)
        .put((byte) '\r')
        .put((byte) '\n')
        .array();
  }
}
