package org.ellipsisjs.web.http;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.url.Url;
import org.jspecify.annotations.Nullable;

/** One request and its response. The methods block, and any thread may close it meanwhile. */
final class Exchange implements Closeable {
  /** The headers are names in lower case with their values. */
  record Head(int status, List<List<String>> headers) {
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

  /** The JDK's client frames the message itself. */
  private static final Set<String> FRAMING =
      Set.of("connection", "content-length", "transfer-encoding");

  private final Network network;
  private final HttpRequest request;
  private final Deque<String> codings = new ArrayDeque<>();
  private final List<Inflater> inflaters = new ArrayList<>(0);
  private @Nullable Future<?> pending;
  private InputStream raw = InputStream.nullInputStream();
  private InputStream body = raw;
  private boolean closed;

  /** The headers are names and values in turn. It throws a TypeError for what cannot be sent. */
  Exchange(
      Network network, String method, Url url, List<String> headers, byte @Nullable [] content) {
    this.network = network;
    try {
      HttpRequest.Builder builder = HttpRequest.newBuilder(uriOf(url));
      builder.method(
          method,
          content == null
              ? HttpRequest.BodyPublishers.noBody()
              : HttpRequest.BodyPublishers.ofByteArray(content));
      for (int at = 0; at < headers.size(); at += 2) {
        String name = headers.get(at).toLowerCase(Locale.ROOT);
        String value = headers.get(at + 1);
        if (!FRAMING.contains(name) && !(name.equals("host") && value.equals(url.host()))) {
          builder.header(headers.get(at), value);
        }
      }
      request = builder.build();
    } catch (IllegalArgumentException | URISyntaxException refused) {
      throw HostErrors.typeError(
          "ERR_INVALID_ARG_VALUE",
          "The request cannot be sent: %s",
          String.valueOf(refused.getMessage()));
    }
    network.track(this);
  }

  /** With {@code decode}, {@link #read} undoes gzip and deflate. */
  Head send(boolean decode) throws IOException, InterruptedException {
    Future<HttpResponse<InputStream>> future;
    synchronized (this) {
      requireOpen();
      future = network.client().sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
      pending = future;
    }
    HttpResponse<InputStream> response;
    try {
      response = future.get();
    } catch (ExecutionException failed) {
      throw new IOException(failed.getCause());
    }
    synchronized (this) {
      raw = response.body();
      body = raw;
      requireOpen();
    }
    List<List<String>> headers = new ArrayList<>();
    response
        .headers()
        .map()
        .forEach(
            (name, values) ->
                values.forEach(
                    value -> headers.add(List.of(name.toLowerCase(Locale.ROOT), value))));
    Head head = new Head(response.statusCode(), headers);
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
            return Failure.of(failure, request.uri());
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
  public synchronized void close() throws IOException {
    closed = true;
    if (pending != null) {
      pending.cancel(true);
    }
    raw.close();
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

  /** A URI allows fewer characters than a URL does. */
  private static URI uriOf(Url url) throws URISyntaxException {
    String target = url.pathname().replace("[", "%5B").replace("]", "%5D") + url.search();
    String escaped =
        Pattern.compile("[\\\\^`{|}]|%(?![0-9A-Fa-f]{2})")
            .matcher(target)
            .replaceAll(
                match ->
                    "%" + Integer.toHexString(match.group().charAt(0)).toUpperCase(Locale.ROOT));
    return new URI(url.protocol() + "//" + url.host() + escaped);
  }
}
