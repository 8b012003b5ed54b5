package org.ellipsisjs.node.process;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/**
 * {@code binding:watch}. Truffle's file systems cannot watch, so this goes around them, and is open
 * only to a context that could do the same with a child process.
 */
public final class WatchBinding {
  private record Watch(WatchKey key, Object callback) {}

  private final Map<WatchKey, List<Watch>> watches = new HashMap<>();
  private @Nullable WatchService service;

  private WatchBinding() {}

  public static void install(HostBinding binding) {
    WatchBinding watcher = new WatchBinding();
    binding.function("add", call -> watcher.add(call.string(0), call.value(1)));
    binding.procedure("remove", call -> watcher.remove(call.opaque(0, Watch.class)));
  }

  private Object add(String folder, Object callback) {
    if (!Agent.current().env().isCreateProcessAllowed()) {
      throw HostErrors.accessDenied("the system's file events");
    }
    try {
      WatchKey key = Path.of(folder).register(service(), ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
      Watch watch = new Watch(key, callback);
      watches.computeIfAbsent(key, unused -> new ArrayList<>()).add(watch);
      return HostValues.opaque(watch);
    } catch (NoSuchFileException e) {
      return "ENOENT";
    } catch (AccessDeniedException e) {
      return "EACCES";
    } catch (IOException e) {
      return "ENOSPC";
    } catch (IllegalArgumentException e) {
      return "EINVAL";
    }
  }

  private void remove(Watch watch) {
    List<Watch> peers = watches.get(watch.key);
    if (peers != null && peers.remove(watch) && peers.isEmpty()) {
      watches.remove(watch.key);
      watch.key.cancel();
    }
  }

  private WatchService service() throws IOException {
    if (service == null) {
      Background background = Background.current();
      WatchService created = background.keep(FileSystems.getDefault().newWatchService());
      EventLoop.Handle handle = Agent.current().loop().open();
      handle.setReferenced(false);
      background.execute(() -> forward(created, handle));
      service = created;
    }
    return service;
  }

  private void forward(WatchService from, EventLoop.Handle handle) {
    try {
      while (true) {
        WatchKey key = from.take();
        handle.post(() -> report(key));
      }
    } catch (InterruptedException | ClosedWatchServiceException e) {
      // The context has ended.
    }
  }

  private void report(WatchKey key) {
    List<WatchEvent<?>> events = key.pollEvents();
    boolean exists = key.reset();
    for (Watch watch : List.copyOf(watches.getOrDefault(key, List.of()))) {
      for (WatchEvent<?> event : events) {
        String name = event.context() instanceof Path path ? path.toString() : null;
        HostValues.call(
            watch.callback, event.kind().equals(ENTRY_MODIFY) ? "change" : "rename", name);
      }
      if (!exists) {
        HostValues.call(watch.callback, "gone");
      }
    }
  }
}
