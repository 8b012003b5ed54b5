package org.ellipsisjs.node.process;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;

/**
 * The channel of {@code fork}. Java cannot hand a child a fourth descriptor, so the child connects
 * to a Unix domain socket, in a folder that only this user can enter.
 */
final class ForkChannel {
  private record Door(ServerSocketChannel server, Path folder) implements Closeable {
    Path path() {
      return folder.resolve("channel");
    }

    @Override
    public void close() throws IOException {
      server.close();
      Files.deleteIfExists(path());
      Files.deleteIfExists(folder);
    }
  }

  private ForkChannel() {}

  static void install(HostBinding binding) {
    binding.function("openChannel", call -> open(call.value(0)));
    binding.function("joinChannel", call -> join(call.string(0)));
    binding.function("receive", call -> receive(socket(call), call.value(1)));
    binding.function("send", call -> send(socket(call), call.memory(1)));
    binding.procedure(
        "closeChannel", call -> Background.current().release(call.opaque(0, Closeable.class)));
  }

  private static SocketChannel socket(BindingCall call) {
    return call.opaque(0, SocketChannel.class);
  }

  private static List<Object> open(Object callback) {
    Background background = Background.current();
    try {
      Path folder = Files.createTempDirectory("ellipsis-");
      Door door =
          background.keep(new Door(ServerSocketChannel.open(StandardProtocolFamily.UNIX), folder));
      door.server.bind(UnixDomainSocketAddress.of(door.path()));
      Object handle = background.start(() -> accept(background, door), callback);
      return List.of(HostValues.opaque(door), door.path().toString(), handle);
    } catch (IOException e) {
      throw HostErrors.error(
          "EIO", "Cannot open a channel to the child: %s", String.valueOf(e.getMessage()));
    }
  }

  private static Object accept(Background background, Door door) throws IOException {
    try {
      return HostValues.opaque(background.keep(door.server.accept()));
    } finally {
      background.release(door);
    }
  }

  private static Object join(String path) {
    Background background = Background.current();
    try {
      return HostValues.opaque(
          background.keep(SocketChannel.open(UnixDomainSocketAddress.of(path))));
    } catch (IOException e) {
      return "ECONNREFUSED";
    }
  }

  /** Reads without pause, so that two processes that both send never wait for each other. */
  private static Object receive(SocketChannel socket, Object callback) {
    EventLoop.Handle handle = Agent.current().loop().open();
    Background.current()
        .execute(
            () -> {
              ByteBuffer buffer = ByteBuffer.allocate(ChildBinding.CHUNK_SIZE);
              try {
                while (socket.read(buffer.clear()) > 0) {
                  byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
                  handle.post(() -> HostValues.call(callback, (Object) bytes));
                }
              } catch (IOException e) {
                // A broken channel has ended like any other.
              }
              handle.postLast(() -> HostValues.call(callback));
            });
    return HostValues.opaque(handle);
  }

  private static boolean send(SocketChannel socket, ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        socket.write(bytes);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
