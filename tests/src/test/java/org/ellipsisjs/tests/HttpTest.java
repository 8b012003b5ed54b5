package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clients against servers on loopback, and the server against a client that is not ours. */
class HttpTest extends Embedded {
  private static final Path FIXTURES = Checkout.TESTS.resolve("fixtures/http");

  @ParameterizedTest
  @ValueSource(strings = {"fetch", "xhr", "client"})
  void aClientPrintsWhatItShould(String name) throws IOException, InterruptedException {
    try (LoopbackServer server = new LoopbackServer();
        LoopbackServer other = new LoopbackServer()) {
      String script = FIXTURES.resolve(name + ".js").toString();
      Run run = Run.engine(script, server.origin(), LoopbackServer.closedOrigin(), other.origin());
      assertEquals(Files.readString(FIXTURES.resolve(name + ".out")), run.output());
    }
  }

  @Test
  void aDefaultContextReachesNoSocket() throws IOException {
    try (LoopbackServer server = new LoopbackServer()) {
      context.getBindings(LANGUAGE).putMember("url", server.origin() + "/json");
      eval(
          """
          const report = (error) => console.log((error.cause ?? error).code);
          fetch(url).catch(report);
          const xhr = new XMLHttpRequest();
          xhr.open('GET', url, false);
          try { xhr.send(); } catch (error) { report(error); }
          require('node:http').get(url).on('error', report);
          require('node:http').createServer().listen(0, '127.0.0.1').on('error', report);
          """);
      assertEquals("ERR_ACCESS_DENIED\n".repeat(4), out());
      assertEquals(0, server.requestCount());
    }
  }

  @Test
  void modulesComeFromTheNetworkOnlyBehindAFlag() throws IOException, InterruptedException {
    try (LoopbackServer server = new LoopbackServer()) {
      server.serve("/lib/a.js", "text/javascript", "export { default } from './b.js';");
      server.serve("/lib/b.js", "text/javascript; charset=utf-8", "export default 'café';");
      server.serve("/reaches.js", "text/javascript", "import 'node:fs';");
      String script = FIXTURES.resolve("import.mjs").toString();
      String at = server.origin();
      assertEquals(
          "ERR_NETWORK_IMPORT_DISALLOWED\n", Run.engine(script, at + "/lib/a.js").output());
      assertEquals(0, server.requestCount());
      Run run =
          Run.engine(
              "--allow-network-imports",
              script,
              at + "/redirect?302,/lib/a.js",
              at + "/status?404",
              at + "/status?200",
              at + "/reaches.js",
              LoopbackServer.closedOrigin() + "/a.js");
      assertEquals(
          """
          café
          ERR_NETWORK_IMPORT_BAD_RESPONSE
          ERR_UNKNOWN_MODULE_FORMAT
          ERR_NETWORK_IMPORT_DISALLOWED
          ECONNREFUSED
          """,
          run.output());
    }
  }

  @Test
  void theServerFramesRequestsStrictly()
      throws IOException, InterruptedException, ExecutionException, TimeoutException {
    CompletableFuture<Integer> listening = new CompletableFuture<>();
    IOAccess sockets = IOAccess.newBuilder().allowHostSocketAccess(true).build();
    Context host = builder().allowIO(sockets).build();
    host.getBindings(LANGUAGE)
        .putMember("ready", (ProxyExecutable) values -> listening.complete(values[0].asInt()));
    String program =
        """
        const server = require('node:http').createServer(async (request, response) => {
          const body = await request.toArray().catch(() => undefined);
          response.sendDate = false;
          if (body) response.end(`${request.url}=${body.join('')}`);
        });
        server.listen(0, '127.0.0.1', () => ready(server.address().port));
        """;
    CompletableFuture<?> unused = CompletableFuture.runAsync(() -> host.eval(LANGUAGE, program));
    try {
      int port = listening.get(1, TimeUnit.MINUTES);
      assertEquals(
          "HTTP/1.1 200 OK|Connection: keep-alive|Keep-Alive: timeout=5|Content-Length: 6||/a=xyz"
              + "HTTP/1.1 200 OK|Connection: close|Content-Length: 3||/b=",
          talk(
              port,
              "POST /a HTTP/1.1|Host: h|Transfer-Encoding: chunked||2|xy|1|z|0||GET /b HTTP/1.1|Host: h|Connection: close||"));
      for (String malformed :
          new String[] {
            "nonsense|",
            "GET / HTTP/1.1|Host : h|",
            "POST / HTTP/1.1|Content-Length: -1||",
            "POST / HTTP/1.1|Content-Length: 1|Transfer-Encoding: chunked||",
            "POST / HTTP/1.1|Host: h|Transfer-Encoding: chunked||z|"
          }) {
        assertEquals("HTTP/1.1 400 Bad Request|Connection: close||", talk(port, malformed));
      }
    } finally {
      host.close(true);
    }
  }

  /** A bar stands for a line's end. */
  private static String talk(int port, String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(request.replace("|", "\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8).replace("\r\n", "|");
    }
  }
}
