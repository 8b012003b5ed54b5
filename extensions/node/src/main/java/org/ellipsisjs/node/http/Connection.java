package org.ellipsisjs.node.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.http.Network;
import org.jspecify.annotations.Nullable;

/** A client's connection to a server. After each event it reads no more until it is resumed. */
final class Connection implements Closeable {
  private static final String BAD_REQUEST = "HTTP/1.1 400 Bad Request\r\nConnection: close\r\n\r\n";
  private static final String CONTINUE = "HTTP/1.1 100 Continue\r\n\r\n";

  private final Network network;
  private final Socket socket;
  private final EventLoop.Handle handle;
  private final Object listener;
  private final Semaphore permits = new Semaphore(0);

  /** The listener gets "head", "data" and "end" for each request, and at last "close". */
  Connection(Network network, Socket socket, EventLoop.Handle handle, Object listener) {
    this.network = network;
    this.socket = socket;
    this.handle = handle;
    this.listener = listener;
    network.track(this);
    network.threads.execute(this::serve);
  }

  void resume() {
    permits.release();
  }

  /** The texts are Latin-1. The next write must wait for the callback, which a failure skips. */
  void write(String before, byte[] bytes, String after, Object callback) {
    ByteBuffer all = ByteBuffer.allocate(before.length() + bytes.length + after.length());
    all.put(latin1(before)).put(bytes).put(latin1(after));
    network.threads.execute(
        () -> {
          try {
            socket.getOutputStream().write(all.array());
            handle.post(() -> HostValues.call(callback));
          } catch (IOException clientHasGone) {
            release();
          }
        });
  }

  void release() {
    network.release(this);
  }

  @Override
  public void close() throws IOException {
    resume();
    socket.close();
  }

  private void serve() {
    try {
      socket.setTcpNoDelay(true);
      RequestReader reader = new RequestReader(socket.getInputStream());
      try {
        for (boolean more = reader.hasNext(); more; ) {
          more = serveRequest(reader);
        }
      } catch (ProtocolException malformed) {
        socket.getOutputStream().write(latin1(BAD_REQUEST));
      }
    } catch (IOException | InterruptedException ended) {
      // Either side may close a connection at any time.
    } finally {
      release();
      // A write that has just succeeded must report first, so the end takes two turns.
      handle.post(() -> handle.postLast(() -> HostValues.call(listener, "close")));
    }
  }

  private boolean serveRequest(RequestReader reader) throws IOException, InterruptedException {
    RequestReader.Head head = reader.head();
    if (head.values("expect").contains("100-continue")) {
      socket.getOutputStream().write(latin1(CONTINUE));
    }
    report("head", List.of(head.method(), head.target(), head.version(), head.headers()));
    for (byte[] chunk = reader.chunk(); chunk != null; chunk = reader.chunk()) {
      report("data", chunk);
      awaitResume();
    }
    report("end", null);
    if (!reader.hasNext()) {
      return false;
    }
    awaitResume();
    return true;
  }

  private void awaitResume() throws IOException, InterruptedException {
    permits.acquire();
    if (socket.isClosed()) {
      throw new IOException("The connection was closed");
    }
  }

  private void report(String event, @Nullable Object value) {
    handle.post(() -> HostValues.call(listener, event, value));
  }

  private static byte[] latin1(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
