package org.ellipsisjs.web.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.nio.file.Files;
import java.util.Map;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.jspecify.annotations.Nullable;

/** A server's socket. Clients wait in the system's queue until the context's thread takes them. */
public final class Acceptor implements Closeable {
  private final Network network;
  private final SocketAddress address;
  private final ServerSocketChannel channel;
  private final SelectionKey key;

  /** After each run of {@code onClient}, the next waits for a call of {@link #accept}. */
  public Acceptor(
      Network network,
      SocketAddress address,
      int backlog,
      EventLoop.Handle handle,
      Runnable onClient)
      throws IOException {
    this.network = network;
    this.address = address;
    channel =
        address instanceof UnixDomainSocketAddress
            ? ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            : ServerSocketChannel.open();
    try {
      channel.bind(address, backlog);
      key = network.register(channel, (operations, scratch) -> announce(handle, onClient));
    } catch (IOException | UnsupportedAddressTypeException refused) {
      channel.close();
      throw refused instanceof IOException cause ? cause : new IOException("Bad family", refused);
    }
    network.track(this);
    Network.setInterest(key, SelectionKey.OP_ACCEPT);
  }

  private void announce(EventLoop.Handle handle, Runnable onClient) {
    Network.setInterest(key, 0);
    handle.post(onClient);
  }

  /** Null if the client has gone again. */
  public @Nullable SocketChannel accept() throws IOException {
    try {
      return channel.accept();
    } finally {
      Network.setInterest(key, SelectionKey.OP_ACCEPT);
    }
  }

  /** The JDK reports a socket on all IPv4 addresses as one on all of IPv6's. */
  public Map<String, Object> address() throws IOException {
    return Addresses.describe(
        address instanceof InetSocketAddress asked
                && !asked.getAddress().isLoopbackAddress()
                && channel.getLocalAddress() instanceof InetSocketAddress bound
            ? new InetSocketAddress(asked.getAddress(), bound.getPort())
            : channel.getLocalAddress());
  }

  public void release() {
    network.release(this);
    network.awaitClosed(channel);
  }

  @Override
  public void close() throws IOException {
    boolean wasOpen = channel.isOpen();
    channel.close();
    if (wasOpen && address instanceof UnixDomainSocketAddress unix) {
      Files.deleteIfExists(unix.getPath());
    }
  }
}
