package org.ellipsisjs.node.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.http.Downloads;
import org.ellipsisjs.web.http.Failure;
import org.ellipsisjs.web.http.Network;
import org.jspecify.annotations.Nullable;

/** A server's socket, and the thread that accepts its clients. */
final class Listener implements Closeable {
  private static final int BACKLOG = 511;
  private static final long RETRY_MILLIS = 100;

  private final Network network;
  private final ServerSocket server;
  private final EventLoop.Handle handle;
  private final Object callback;

  /** Those that the context has yet to take. */
  private final Queue<Socket> accepted = new ConcurrentLinkedQueue<>();

  /** With no host it listens on every interface. */
  Listener(
      Network network, @Nullable String host, int port, EventLoop.Handle handle, Object callback) {
    this.network = network;
    this.handle = handle;
    this.callback = callback;
    try {
      server = new ServerSocket(port, BACKLOG, host == null ? null : InetAddress.getByName(host));
    } catch (IOException refused) {
      throw Failure.of(refused, host == null ? "::" : host, port).toException();
    }
    network.track(this);
    network.threads.execute(this::acceptAll);
  }

  Map<String, Object> address() {
    return describe((InetSocketAddress) server.getLocalSocketAddress());
  }

  void release() {
    network.release(this);
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Socket socket = accepted.poll(); socket != null; socket = accepted.poll()) {
      socket.close();
    }
  }

  private void acceptAll() {
    try {
      while (!server.isClosed()) {
        acceptOne();
      }
    } catch (InterruptedException contextClosed) {
      Thread.currentThread().interrupt();
    } finally {
      release();
    }
  }

  private void acceptOne() throws InterruptedException {
    try {
      accepted.add(server.accept());
      handle.post(this::announce);
    } catch (IOException closedOrOutOfDescriptors) {
      Thread.sleep(server.isClosed() ? 0 : RETRY_MILLIS);
    }
  }

  private void announce() {
    Socket socket = accepted.poll();
    if (socket != null) {
      Object local = describe((InetSocketAddress) socket.getLocalSocketAddress());
      Object remote = describe((InetSocketAddress) socket.getRemoteSocketAddress());
      HostValues.call(callback, HostValues.opaque(socket), local, remote);
    }
  }

  private static Map<String, Object> describe(InetSocketAddress end) {
    boolean six = end.getAddress() instanceof Inet6Address;
    String text = end.getAddress().getHostAddress().replaceFirst("%.*", "");
    String host = six ? Downloads.httpUrl("http://[" + text + "]", null).hostname() : text;
    return new TreeMap<>(
        Map.of(
            "address",
            host.replaceAll("[\\[\\]]", ""),
            "family",
            six ? "IPv6" : "IPv4",
            "port",
            end.getPort()));
  }
}
