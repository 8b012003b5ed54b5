package org.ellipsisjs.web.messaging;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.web.clone.SerializedValue;
import org.jspecify.annotations.Nullable;

/** One end of a channel. It outlives a transfer to another context, and so does its queue. */
public final class Port {
  /** A value, with the ports that were transferred in it. */
  public record Message(SerializedValue value, List<Port> ports) {}

  private final Deque<Message> queue = new ArrayDeque<>();
  private final Set<Port> group;
  private final boolean broadcasts;
  private @Nullable Runnable listener;
  private boolean closed;

  /** What a port posts goes to all the others of its group, which must be safe for threads. */
  Port(Set<Port> group, boolean broadcasts) {
    this.group = group;
    this.broadcasts = broadcasts;
    group.add(this);
  }

  void post(Message message) {
    if (group.contains(this)) {
      group.stream().filter(port -> port != this).forEach(port -> port.accept(message));
    }
  }

  /** Closes both ends of a channel. Messages that were posted before can still be received. */
  void close() {
    for (Port port : broadcasts ? List.of(this) : List.copyOf(group)) {
      group.remove(port);
      port.markClosed();
    }
  }

  synchronized @Nullable Message receive() {
    return queue.poll();
  }

  synchronized boolean isFinished() {
    return closed && queue.isEmpty();
  }

  /** The listener runs on any thread: once for each message, old or new, and once for the end. */
  synchronized void setListener(@Nullable Runnable newListener) {
    listener = newListener;
    for (int left = queue.size() + (closed ? 1 : 0); left > 0; left--) {
      signal();
    }
  }

  synchronized void accept(Message message) {
    queue.add(message);
    signal();
  }

  private synchronized void markClosed() {
    closed = true;
    signal();
  }

  private void signal() {
    if (listener != null) {
      listener.run();
    }
  }
}
