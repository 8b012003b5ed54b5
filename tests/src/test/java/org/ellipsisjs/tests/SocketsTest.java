package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a context may do with sockets, and what is left of them when it has closed. */
class SocketsTest extends Embedded {
  private static final String USES =
      """
      const net = require('node:net');
      const report = (error) => console.log(error.code);
      net.connect(path).on('error', report);
      net.createServer().listen(path).on('error', report);
      """;

  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  @TempDir Path folder;

  @Test
  void aDefaultContextHasNoSocketsAndNoNames() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      context.getBindings(LANGUAGE).putMember("path", folder.resolve("socket").toString());
      context.getBindings(LANGUAGE).putMember("port", server.getLocalPort());
      eval(
          USES
              + """
              net.connect(port, '127.0.0.1').on('error', report);
              require('node:tls').connect(port, '127.0.0.1').on('error', report);
              require('node:dns').lookup('localhost', report);
              """);
      assertEquals("ERR_ACCESS_DENIED\n".repeat(5), out());
    }
  }

  @Test
  void aUnixSocketNeedsFilesToo() {
    IOAccess sockets = IOAccess.newBuilder().allowHostSocketAccess(true).build();
    try (Context host = builder().out(printed).allowIO(sockets).build()) {
      host.getBindings(LANGUAGE).putMember("path", folder.resolve("socket").toString());
      host.eval(LANGUAGE, USES);
    }
    assertEquals("ERR_ACCESS_DENIED\n".repeat(2), printed.toString(UTF_8));
  }

  @Test
  void socketsAndThreadsEndWithTheirContext() throws IOException, InterruptedException {
    Path path = folder.resolve("socket");
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Set<Thread> started = new HashSet<>();
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      try (Context host = builder().out(printed).allowIO(IOAccess.ALL).build()) {
        host.getBindings(LANGUAGE).putMember("path", path.toString());
        host.getBindings(LANGUAGE).putMember("port", server.getLocalPort());
        host.eval(
            LANGUAGE,
            """
            const net = require('node:net');
            net.createServer().listen(path).unref();
            const socket = net.connect(port, '127.0.0.1', () => socket.unref());
            """);
        started.addAll(Thread.getAllStackTraces().keySet());
      }
      try (Socket peer = server.accept()) {
        peer.setSoTimeout(60_000);
        assertEquals(-1, peer.getInputStream().read());
      }
    }
    assertFalse(Files.exists(path));
    started.removeIf(each -> before.contains(each) || !each.getName().equals("ellipsis-network"));
    assertFalse(started.isEmpty());
    for (Thread thread : started) {
      thread.join(60_000);
      assertFalse(thread.isAlive());
    }
  }

  @Test
  void fetchChecksCertificatesAndNames() {
    Path tls = Checkout.TESTS.resolve("fixtures/tls");
    String program =
        """
        const read = (name) => require('node:fs').readFileSync(`${folder}/${name}`);
        async function ask(name) {
          const identity = { key: read(`${name}.key`), cert: read(`${name}.pem`) };
          const server = require('node:https').createServer(identity, (_, reply) => reply.end('ok'));
          await require('node:events').once(server.listen(0, '127.0.0.1'), 'listening');
          const reply = fetch(`https://127.0.0.1:${server.address().port}`);
          console.log(await reply.then((answer) => answer.text(), (error) => error.cause.code));
          server.close();
        }
        ask('server').then(() => ask('client'));
        """;
    for (String extra : new String[] {"", tls.resolve("ca.pem").toString()}) {
      try (Context host =
          builder()
              .out(printed)
              .allowIO(IOAccess.ALL)
              .environment("NODE_EXTRA_CA_CERTS", extra)
              .build()) {
        host.getBindings(LANGUAGE).putMember("folder", tls.toString());
        host.eval(LANGUAGE, program);
      }
    }
    assertEquals(
        """
        UNABLE_TO_VERIFY_LEAF_SIGNATURE
        ERR_TLS_CERT_ALTNAME_INVALID
        ok
        ERR_TLS_CERT_ALTNAME_INVALID
        """,
        printed.toString(UTF_8));
  }
}
