package org.ellipsisjs.node.http;

import java.net.Socket;
import java.util.List;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.http.Network;

/** {@code binding:http-server} */
public final class ServerBinding {
  private ServerBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "listen",
        call -> {
          String host = call.has(0) ? call.string(0) : null;
          Listener listener =
              new Listener(
                  Network.current(), host, call.integer(1), handle(call, 2), call.value(3));
          return List.of(HostValues.opaque(listener), listener.address());
        });
    binding.procedure("stop", call -> call.opaque(0, Listener.class).release());
    binding.function(
        "serve",
        call ->
            HostValues.opaque(
                new Connection(
                    Network.current(),
                    call.opaque(0, Socket.class),
                    handle(call, 1),
                    call.value(2))));
    binding.procedure("resume", call -> connection(call).resume());
    binding.procedure(
        "write",
        call ->
            connection(call).write(call.string(1), call.bytes(2), call.string(3), call.value(4)));
    binding.procedure("close", call -> connection(call).release());
  }

  private static EventLoop.Handle handle(BindingCall call, int index) {
    return call.opaque(index, EventLoop.Handle.class);
  }

  private static Connection connection(BindingCall call) {
    return call.opaque(0, Connection.class);
  }
}
