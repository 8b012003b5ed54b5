package org.ellipsisjs.web.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.spi.HostErrors;
import org.jspecify.annotations.Nullable;

/** One context's client, threads and open connections. They all end when the context does. */
public final class Network {
  private static final int CONNECT_SECONDS = 10;

  public final ExecutorService threads = Executors.newCachedThreadPool(Network::daemon);
  private final Set<Closeable> open = ConcurrentHashMap.newKeySet();
  private @Nullable HttpClient client;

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

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "ellipsis-http");
    thread.setDaemon(true);
    return thread;
  }

  synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(Duration.ofSeconds(CONNECT_SECONDS))
              .build();
    }
    return client;
  }

  public void track(Closeable resource) {
    open.add(resource);
  }

  public void release(Closeable resource) {
    open.remove(resource);
    try {
      resource.close();
    } catch (IOException alreadyBroken) {
      // Nothing more was to be read from it or written to it.
    }
  }

  private synchronized void close() {
    open.forEach(this::release);
    threads.shutdownNow();
    // Before JDK 21 a client has no close method, and ends when it is collected.
    Object finished = client;
    client = null;
    if (finished instanceof AutoCloseable closeable) {
      daemon(() -> closeClient(closeable)).start();
    }
  }

  private static void closeClient(AutoCloseable client) {
    try {
      client.close();
    } catch (Exception unreportable) {
      // The context is gone, so there is nobody to tell.
    }
  }
}
