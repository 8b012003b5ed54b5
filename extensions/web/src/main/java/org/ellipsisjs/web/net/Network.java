package org.ellipsisjs.web.net;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** One context's threads and open sockets. They all end when the context does. */
public final class Network {
  private static final int READ_BYTES = 64 * 1024;

  public final ExecutorService threads = Executors.newCachedThreadPool(Network::daemon);
  private final Set<Closeable> open = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Selector selector;
  private volatile boolean closed;

  private Network() {
    Agent.current().whenClosing(this::close);
  }

  /** The only way to a socket, so this is where access is checked. */
  public static Network current() {
    Agent agent = Agent.current();
    if (!agent.env().isSocketIOAllowed()) {
      throw HostErrors.accessDenied("the network");
    }
    return agent.state(Network.class, Network::new);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "ellipsis-network");
    thread.setDaemon(true);
    return thread;
  }

  /** The selector thread runs the action when the channel is ready, with an empty buffer. */
  SelectionKey register(SelectableChannel channel, Ready action) throws IOException {
    Selector current = selector;
    if (current == null) {
      Selector opened = Selector.open();
      selector = opened;
      track(opened);
      threads.execute(() -> select(opened));
      current = opened;
    }
    return channel.configureBlocking(false).register(current, 0, action);
  }

  interface Ready {
    void run(int operations, ByteBuffer scratch);
  }

  static void setInterest(SelectionKey key, int operations) {
    try {
      int before = key.interestOps();
      key.interestOps(operations);
      if ((operations & ~before) != 0) {
        key.selector().wakeup();
      }
    } catch (CancelledKeyException closedMeanwhile) {
      // A closed channel waits for nothing.
    }
  }

  private void select(Selector from) {
    ByteBuffer scratch = ByteBuffer.allocateDirect(READ_BYTES);
    try {
      while (!closed) {
        from.select(key -> dispatch(key, scratch));
      }
    } catch (IOException | ClosedSelectorException contextClosed) {
      release(from);
    }
  }

  private static void dispatch(SelectionKey key, ByteBuffer scratch) {
    try {
      ((Ready) key.attachment()).run(key.readyOps(), scratch.clear());
    } catch (CancelledKeyException closedMeanwhile) {
      // Its owner wants to hear no more.
    }
  }

  /** The system's socket of a closed channel lives on until the selector has noticed. */
  void flushClosed() {
    Selector current = selector;
    if (current != null) {
      current.wakeup();
    }
  }

  /** As {@link #flushClosed}, and waits for it, so that an address is free at once. */
  void awaitClosed(SelectableChannel channel) {
    flushClosed();
    while (channel.isRegistered() && !closed) {
      Waits.await(
          () -> {
            Thread.sleep(1);
            return channel;
          });
    }
  }

  public void track(Closeable resource) {
    open.add(resource);
    if (closed) {
      release(resource);
    }
  }

  public void release(Closeable resource) {
    open.remove(resource);
    try {
      resource.close();
    } catch (IOException alreadyBroken) {
      // Nothing more was to be read from it or written to it.
    }
  }

  private void close() {
    closed = true;
    open.forEach(this::release);
    threads.shutdownNow();
  }
}
