package org.ellipsisjs.web.net;

import java.io.Closeable;
import java.io.IOException;
import java.net.SocketAddress;
import java.net.SocketOption;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Map;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.jspecify.annotations.Nullable;

/**
 * A TCP or Unix connection that never blocks. The context's thread writes what the system takes at
 * once. The selector thread writes the rest, and reads a bounded amount ahead of the context.
 */
public final class SocketLink implements Closeable {
  /** It is called on the context's thread. */
  public interface Events {
    /** "connect", "data" with bytes, "end", "written", or a system call that failed and why. */
    void report(String event, @Nullable Object value);
  }

  private static final int READ_AHEAD_BYTES = 128 * 1024;

  /** The JDK copies all that it is offered, however little the system takes. */
  private static final int WRITE_BYTES = 256 * 1024;

  private final Network network;
  private final SocketChannel channel;
  private final SelectionKey key;
  private final EventLoop.Handle handle;
  private final Events events;
  private @Nullable ByteBuffer unsent;
  private boolean connecting;
  private boolean reading;
  private boolean ended;
  private int undelivered;

  /** It closes the channel if it fails. */
  public SocketLink(Network network, SocketChannel channel, EventLoop.Handle handle, Events events)
      throws IOException {
    this.network = network;
    this.channel = channel;
    this.handle = handle;
    this.events = events;
    try {
      key = network.register(channel, this::onReady);
    } catch (IOException failed) {
      channel.close();
      throw failed;
    }
    network.track(this);
  }

  public synchronized void connect(SocketAddress remote, @Nullable SocketAddress local) {
    String call = "bind";
    try {
      if (local != null) {
        channel.bind(local);
      }
      call = "connect";
      connecting = !channel.connect(remote);
      if (!connecting) {
        post("connect", null);
      }
      updateInterest();
    } catch (IOException refused) {
      post(call, Failure.codeOf(refused));
    } catch (UnsupportedAddressTypeException noIpv6) {
      post(call, "EAFNOSUPPORT");
    }
  }

  public synchronized void setReading(boolean wanted) {
    reading = wanted;
    updateInterest();
  }

  /** Whether it is all written. If not, "written" or "write" follows, and must be waited for. */
  public synchronized boolean write(ByteBuffer bytes) {
    try {
      if (send(bytes)) {
        return true;
      }
      unsent = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
      updateInterest();
    } catch (IOException broken) {
      post("write", Failure.codeOf(broken));
    }
    return false;
  }

  public void shutDownOutput() throws IOException {
    channel.shutdownOutput();
  }

  public Map<String, Object> address(boolean remote) throws IOException {
    return Addresses.describe(remote ? channel.getRemoteAddress() : channel.getLocalAddress());
  }

  /** A Unix socket has none of these options. */
  public void setOption(String name, int value) throws IOException {
    if (!channel.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
      return;
    }
    switch (name) {
      case "noDelay" -> channel.setOption(StandardSocketOptions.TCP_NODELAY, value != 0);
      case "keepAlive" -> channel.setOption(StandardSocketOptions.SO_KEEPALIVE, value != 0);
      case "linger" -> channel.setOption(StandardSocketOptions.SO_LINGER, value);
      default -> {
        // Found by name, since a runtime need not have the module jdk.net.
        for (var option : channel.supportedOptions()) {
          if (option.name().equals(name) && option.type() == Integer.class) {
            @SuppressWarnings("unchecked")
            var numeric = (SocketOption<Integer>) option;
            channel.setOption(numeric, value);
          }
        }
      }
    }
  }

  public void release() {
    network.release(this);
    network.flushClosed();
  }

  @Override
  public synchronized void close() throws IOException {
    channel.close();
  }

  private synchronized void onReady(int operations, ByteBuffer scratch) {
    if (connecting) {
      finishConnecting();
    } else {
      if ((operations & SelectionKey.OP_WRITE) != 0 && unsent != null) {
        sendRest(unsent);
      }
      if ((operations & SelectionKey.OP_READ) != 0 && wantsInput()) {
        receive(scratch);
      }
    }
    updateInterest();
  }

  private void finishConnecting() {
    try {
      connecting = !channel.finishConnect();
      if (!connecting) {
        post("connect", null);
      }
    } catch (IOException refused) {
      connecting = false;
      post("connect", Failure.codeOf(refused));
    }
  }

  private boolean send(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      ByteBuffer part = bytes.slice(bytes.position(), Math.min(bytes.remaining(), WRITE_BYTES));
      bytes.position(bytes.position() + channel.write(part));
      if (part.hasRemaining()) {
        return false;
      }
    }
    return true;
  }

  private void sendRest(ByteBuffer rest) {
    try {
      if (send(rest)) {
        unsent = null;
        post("written", null);
      }
    } catch (IOException broken) {
      unsent = null;
      post("write", Failure.codeOf(broken));
    }
  }

  private void receive(ByteBuffer scratch) {
    try {
      int count = channel.read(scratch);
      if (count < 0) {
        ended = true;
        post("end", null);
      } else if (count > 0) {
        byte[] chunk = new byte[count];
        scratch.get(0, chunk);
        undelivered += count;
        handle.post(() -> deliver(chunk));
      }
    } catch (IOException broken) {
      ended = true;
      post("read", Failure.codeOf(broken));
    }
  }

  private void deliver(byte[] chunk) {
    synchronized (this) {
      undelivered -= chunk.length;
      updateInterest();
    }
    events.report("data", chunk);
  }

  private boolean wantsInput() {
    return reading && !ended && undelivered < READ_AHEAD_BYTES;
  }

  private void updateInterest() {
    int transfer =
        (wantsInput() ? SelectionKey.OP_READ : 0) | (unsent == null ? 0 : SelectionKey.OP_WRITE);
    Network.setInterest(key, connecting ? SelectionKey.OP_CONNECT : transfer);
  }

  private void post(String event, @Nullable String failure) {
    handle.post(() -> events.report(event, failure));
  }
}
