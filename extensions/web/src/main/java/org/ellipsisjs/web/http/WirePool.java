package org.ellipsisjs.web.http;

import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.web.net.Network;
import org.ellipsisjs.web.net.TlsSettings;
import org.ellipsisjs.web.net.Trust;
import org.jspecify.annotations.Nullable;

/** One context's idle connections. None is kept long, since a server may close it at any time. */
final class WirePool {
  private static final int MOST = 64;
  private static final long IDLE_MILLIS = 4000;

  /** The time tells one stay of a connection from its next. */
  private record Idle(String origin, Wire wire, long since) {}

  private final Network network;
  private final Deque<Idle> idle = new ArrayDeque<>();
  private Wire.@Nullable Security tls;
  private boolean sweeping;

  private WirePool(Network network) {
    this.network = network;
  }

  static WirePool of(Network network) {
    return Agent.current().state(WirePool.class, () -> new WirePool(network));
  }

  /** For the context's thread. */
  Wire.Security tls() {
    if (tls == null) {
      try {
        tls = new Wire.Security(new TlsSettings(List.of()), Trust.usual());
      } catch (GeneralSecurityException absent) {
        throw HostErrors.error("EPROTO", "TLS is not available: %s", absent.toString());
      }
    }
    return tls;
  }

  synchronized @Nullable Wire take(String origin) {
    for (Iterator<Idle> all = idle.descendingIterator(); all.hasNext(); ) {
      Idle entry = all.next();
      if (entry.origin.equals(origin)) {
        all.remove();
        if (entry.wire.isQuiet()) {
          return entry.wire;
        }
        network.release(entry.wire);
      }
    }
    return null;
  }

  synchronized void keep(String origin, Wire wire) {
    Idle entry = new Idle(origin, wire, System.nanoTime());
    idle.add(entry);
    if (idle.size() > MOST) {
      network.release(idle.remove().wire);
    }
    if (!sweeping) {
      sweeping = true;
      network.threads.execute(this::sweep);
    }
  }

  /** Closes each connection that two rounds have both seen. */
  private void sweep() {
    try {
      for (List<Idle> seen = dropAndList(List.of()); !seen.isEmpty(); seen = dropAndList(seen)) {
        Thread.sleep(IDLE_MILLIS / 2);
      }
    } catch (InterruptedException contextClosed) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized List<Idle> dropAndList(List<Idle> old) {
    for (Idle entry : old) {
      if (idle.remove(entry)) {
        network.release(entry.wire);
      }
    }
    sweeping = !idle.isEmpty();
    return List.copyOf(idle);
  }
}
