package org.ellipsisjs.web.http;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.net.Addresses;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.Network;
import org.ellipsisjs.web.url.Url;
import org.jspecify.annotations.Nullable;

/** One request and its response. The methods block, and any thread may close it meanwhile. */
final class Exchange implements Closeable {
  /** The headers are names in lower case with their values. */
  record Head(int status, String reason, List<List<String>> headers) {
    String header(String name) {
      return String.join(
          ", ",
          headers.stream()
              .filter(pair -> pair.get(0).equals(name))
              .map(pair -> pair.get(1))
              .toList());
    }
  }

  private static final int CHUNK_BYTES = 64 * 1024;

  /** The exchange frames the message itself. */
  private static final Set<String> FRAMING = Set.of("host", "content-length", "transfer-encoding");

  private static final Set<String> REFUSED = Set.of("expect", "upgrade");
  private static final Set<String> EXPECT_CONTENT = Set.of("POST", "PUT", "PATCH");

  private final Network network;
  private final WirePool pool;
  private final Wire.@Nullable Security tls;
  private final String method;
  private final String origin;
  private final String host;
  private final int port;
  private final byte[] requestHead;
  private final byte[] content;
  private final @Nullable Upload parts;
  private final Deque<String> codings = new ArrayDeque<>();
  private final List<Inflater> inflaters = new ArrayList<>(0);
  private @Nullable Wire wire;
  private InputStream raw = InputStream.nullInputStream();
  private InputStream body = raw;
  private volatile boolean sent;
  private boolean closed;

  /** The headers are names and values in turn. It throws a TypeError for what cannot be sent. */
  Exchange(
      Network network, String method, Url url, List<String> headers, byte @Nullable [] content) {
    this(network, method, url, headers, content, null);
  }

  /** With {@code parts}, the body comes through {@link #write}. */
  Exchange(
      Network network,
      String method,
      Url url,
      List<String> headers,
      byte @Nullable [] content,
      @Nullable Upload parts) {
    this.network = network;
    this.parts = parts;
    this.method = method;
    this.content = content == null ? new byte[0] : content;
    boolean secure = url.protocol().equals("https:");
    pool = WirePool.of(network);
    tls = secure ? pool.tls() : null;
    origin = url.origin();
    host = Addresses.withoutBrackets(url.hostname());
    String suffix = url.host().substring(url.hostname().length());
    int usualPort = secure ? 443 : 80;
    port = suffix.isEmpty() ? usualPort : Integer.parseInt(suffix.substring(1));
    requestHead = headOf(url, headers).getBytes(StandardCharsets.ISO_8859_1);
    network.track(this);
  }

  private String headOf(Url url, List<String> headers) {
    StringBuilder head = new StringBuilder(method + " " + url.pathname() + url.search());
    head.append(" HTTP/1.1\r\nhost: ").append(url.host()).append("\r\n");
    if (HttpSyntax.items(headers, "connection").isEmpty()) {
      head.append("connection: keep-alive\r\n");
    }
    for (int at = 0; at < headers.size(); at += 2) {
      String name = headers.get(at).toLowerCase(Locale.ROOT);
      String line = headers.get(at) + ": " + headers.get(at + 1);
      if (REFUSED.contains(name) || !HttpSyntax.isText(line)) {
        throw HostErrors.typeError("ERR_INVALID_ARG_VALUE", "The header %s cannot be sent", name);
      } else if (!FRAMING.contains(name)) {
        head.append(line).append("\r\n");
      }
    }
    if (parts != null) {
      head.append(parts.framing()).append("\r\n");
    } else if (content.length > 0 || EXPECT_CONTENT.contains(method)) {
      head.append("content-length: ").append(content.length).append("\r\n");
    }
    return head.append("\r\n").toString();
  }

  private Socket connect() throws IOException {
    Wire idle = pool.take(origin);
    Wire chosen = idle == null ? new Wire() : idle;
    network.track(chosen);
    synchronized (this) {
      wire = chosen;
      requireOpen();
    }
    if (idle == null) {
      chosen.connect(host, port, tls);
    }
    return chosen.socket();
  }

  private void upload(Socket socket) {
    try {
      OutputStream out = socket.getOutputStream();
      out.write(requestHead);
      for (int at = 0; at < content.length; at += CHUNK_BYTES) {
        out.write(content, at, Math.min(CHUNK_BYTES, content.length - at));
      }
      sent = true;
      if (parts != null) {
        parts.start(out);
      }
    } catch (IOException broken) {
      // The server may have answered early. If it has not, reading fails too.
    }
  }

  /**
   * Runs {@link Upload#write} on the pool. A failure leaves the exchange open, so that the caller
   * hears of it before it hears of the closed connection.
   */
  CompletableFuture<Object> write(byte @Nullable [] part) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return Objects.requireNonNull(parts).write(part);
          } catch (IOException | OutOfMemoryError failure) {
            return Failure.of(failure, host, port);
          }
        },
        network.threads);
  }

  private synchronized void recycle() {
    if (wire != null && sent && (parts == null || parts.isWhole())) {
      pool.keep(origin, wire);
      wire = null;
    }
  }

  /** With {@code decode}, {@link #read} undoes gzip and deflate. */
  Head send(boolean decode) throws IOException {
    Socket socket = connect();
    if (content.length < CHUNK_BYTES) {
      upload(socket);
    } else {
      // A server may read no more until its answer is read.
      network.threads.execute(() -> upload(socket));
    }
    ResponseStream response = new ResponseStream(socket.getInputStream(), method, this::recycle);
    raw = response;
    body = response;
    List<String> fields = response.start.fields();
    List<List<String>> headers = new ArrayList<>();
    for (int at = 0; at < fields.size(); at += 2) {
      headers.add(List.of(fields.get(at).toLowerCase(Locale.ROOT), fields.get(at + 1)));
    }
    Head head = new Head(response.start.status(), response.start.text(), headers);
    List<String> listed =
        List.of(head.header("content-encoding").toLowerCase(Locale.ROOT).split(" *, *", -1));
    if (decode && Set.of("gzip", "x-gzip", "deflate").containsAll(listed)) {
      listed.forEach(codings::push);
    }
    return head;
  }

  /** The next part of the body, or null at its end. */
  byte @Nullable [] read() throws IOException {
    while (!codings.isEmpty()) {
      body = decoder(codings.pop(), new PushbackInputStream(body));
    }
    byte[] chunk = new byte[CHUNK_BYTES];
    int count = body.read(chunk);
    if (count >= 0) {
      return Arrays.copyOf(chunk, count);
    }
    // A decoder may end before the message does, which must still be whole.
    raw.transferTo(OutputStream.nullOutputStream());
    inflaters.forEach(Inflater::end);
    release();
    return null;
  }

  ByteArrayOutputStream readAll() throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] chunk = read(); chunk != null; chunk = read()) {
      all.write(chunk);
    }
    return all;
  }

  /** Runs the step on the pool. A failure ends the exchange, and its value is then the result. */
  CompletableFuture<Object> perform(Callable<Object> step) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return step.call();
          } catch (Exception | OutOfMemoryError failure) {
            release();
            return failure instanceof HttpSyntaxException malformed
                ? new Failure(malformed.code, "Parse Error: " + malformed.getMessage(), Map.of())
                : Failure.of(failure, host, port);
          }
        },
        network.threads);
  }

  /** As {@link #perform}, and waits for the result in a way that lets the context be cancelled. */
  Object await(Callable<Object> step, long timeoutMillis) {
    CompletableFuture<Object> result = perform(step);
    if (timeoutMillis > 0) {
      result =
          result.completeOnTimeout(
              new Failure("ETIMEDOUT", "The request timed out", Map.of()),
              timeoutMillis,
              TimeUnit.MILLISECONDS);
    }
    BlockingQueue<Object> outcome = new LinkedBlockingQueue<>();
    CompletableFuture<Void> unused = result.thenAccept(outcome::add);
    try {
      return Waits.await(outcome::take);
    } finally {
      release();
    }
  }

  void release() {
    network.release(this);
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (parts != null) {
      parts.abandon();
    }
    if (wire != null) {
      network.release(wire);
    }
  }

  private void requireOpen() throws IOException {
    if (closed) {
      throw new IOException("The request was cancelled");
    }
  }

  private InputStream decoder(String coding, PushbackInputStream in) throws IOException {
    int first = in.read();
    if (first < 0) {
      return in;
    }
    in.unread(first);
    if (!coding.equals("deflate")) {
      return new GZIPInputStream(in, CHUNK_BYTES);
    }
    // Some servers leave out the zlib header, whose first byte names method 8.
    Inflater inflater = new Inflater((first & 15) != 8);
    inflaters.add(inflater);
    return new InflaterInputStream(in, inflater, CHUNK_BYTES);
  }
}
