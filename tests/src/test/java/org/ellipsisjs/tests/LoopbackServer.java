package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/**
 * An HTTP server on a free port of the loopback address. Besides what a test adds, it has these
 * paths, most of which take their argument from the query:
 *
 * <ul>
 *   <li>{@code /echo}: the method, some headers and the body of the request
 *   <li>{@code /status?404}, and {@code /redirect?302,LOCATION}
 *   <li>{@code /loop}: a redirect to itself
 *   <li>{@code /json}, {@code /gzip}, {@code /deflate}: {@link #JSON}; {@code /corrupt}: not gzip
 *   <li>{@code /silent}: no response; {@code /stall}: an unending body; {@code /cut}: half a body
 * </ul>
 */
final class LoopbackServer implements AutoCloseable {
  static final String JSON = "{\"word\":\"café\"}";

  private static final InetAddress ADDRESS = InetAddress.getLoopbackAddress();
  private static final List<String> ECHOED = List.of("content-type", "authorization", "x-test");

  private final HttpServer server;
  private final AtomicInteger requests = new AtomicInteger();

  LoopbackServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(ADDRESS, 0), 0);
    route("/echo", LoopbackServer::echo);
    route(
        "/status",
        exchange -> send(exchange, Integer.parseInt(query(exchange)), "text/plain", "status"));
    route(
        "/redirect",
        exchange -> {
          String[] parts = query(exchange).split(",", 2);
          redirect(exchange, Integer.parseInt(parts[0]), parts[1]);
        });
    route("/loop", exchange -> redirect(exchange, 302, "/loop"));
    serve("/json", "application/json", JSON);
    route("/gzip", exchange -> sendEncoded(exchange, "gzip"));
    route("/deflate", exchange -> sendEncoded(exchange, "deflate"));
    route(
        "/corrupt",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", "gzip");
          send(exchange, 200, "text/plain", "plain text");
        });
    route("/silent", exchange -> {});
    route("/stall", LoopbackServer::sendHalf);
    route(
        "/cut",
        exchange -> {
          sendHalf(exchange);
          throw new IOException("A handler's failure makes the server drop the connection");
        });
    server.start();
  }

  /** The origin of a port that was open a moment ago, and now refuses connections. */
  static String closedOrigin() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, ADDRESS)) {
      return "http://" + ADDRESS.getHostAddress() + ":" + socket.getLocalPort();
    }
  }

  /** It has no slash at its end. */
  String origin() {
    return "http://" + ADDRESS.getHostAddress() + ":" + server.getAddress().getPort();
  }

  int requestCount() {
    return requests.get();
  }

  void serve(String path, String contentType, String body) {
    route(path, exchange -> send(exchange, 200, contentType, body));
  }

  void route(String path, HttpHandler handler) {
    server.createContext(
        path,
        exchange -> {
          requests.incrementAndGet();
          handler.handle(exchange);
        });
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static String query(HttpExchange exchange) {
    return Objects.requireNonNull(exchange.getRequestURI().getQuery());
  }

  private static void echo(HttpExchange exchange) throws IOException {
    StringBuilder text = new StringBuilder(exchange.getRequestMethod());
    for (String name : ECHOED) {
      String value = exchange.getRequestHeaders().getFirst(name);
      text.append(value == null ? "" : " " + name + "=" + value);
    }
    text.append(" [")
        .append(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
        .append(']');
    send(exchange, 200, "text/plain", text.toString());
  }

  private static void redirect(HttpExchange exchange, int status, String location)
      throws IOException {
    exchange.getResponseHeaders().set("Location", location);
    send(exchange, status, "text/plain", "moved");
  }

  private static void sendEncoded(HttpExchange exchange, String coding) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        coding.equals("gzip") ? new GZIPOutputStream(bytes) : new DeflaterOutputStream(bytes)) {
      out.write(JSON.getBytes(UTF_8));
    }
    exchange.getResponseHeaders().set("Content-Encoding", coding);
    send(exchange, 200, "application/json", bytes.toByteArray());
  }

  private static void sendHalf(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 8);
    exchange.getResponseBody().write("half".getBytes(UTF_8));
    exchange.getResponseBody().flush();
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    send(exchange, status, type, body.getBytes(UTF_8));
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(body);
    }
  }
}
