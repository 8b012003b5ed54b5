package org.ellipsisjs.node.net;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.net.Acceptor;
import org.ellipsisjs.web.net.Addresses;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.Network;
import org.ellipsisjs.web.net.SocketLink;
import org.jspecify.annotations.Nullable;

/** {@code binding:sockets}. A failure of the system is thrown with its name as the code. */
public final class SocketsBinding {
  private interface SystemCall {
    @Nullable Object run(BindingCall call) throws IOException;
  }

  private SocketsBinding() {}

  public static void install(HostBinding binding) {
    define(binding, "connect", SocketsBinding::connect);
    define(binding, "listen", SocketsBinding::listen);
    define(
        binding,
        "accept",
        call -> {
          SocketChannel client = call.opaque(0, Acceptor.class).accept();
          return client == null ? null : HostValues.opaque(linkOf(client, call, 1));
        });
    define(binding, "address", call -> link(call).address(call.flag(1)));
    define(binding, "configure", SocketsBinding::configure);
    define(binding, "shutDown", SocketsBinding::shutDown);
    binding.function("write", call -> link(call).write(call.memory(1)));
    binding.procedure("setReading", call -> link(call).setReading(call.flag(1)));
    binding.procedure("close", call -> link(call).release());
    binding.procedure("stop", call -> call.opaque(0, Acceptor.class).release());
    binding.procedure("lookup", SocketsBinding::lookup);
  }

  private static void define(HostBinding binding, String name, SystemCall operation) {
    binding.function(
        name,
        call -> {
          try {
            return operation.run(call);
          } catch (IOException failed) {
            throw HostErrors.error(Failure.codeOf(failed), "%s", failed.toString());
          }
        });
  }

  private static Object connect(BindingCall call) throws IOException {
    SocketAddress remote = address(call, 2, false);
    SocketAddress local = call.has(5) ? address(call, 4, true) : null;
    SocketChannel channel =
        remote instanceof UnixDomainSocketAddress
            ? SocketChannel.open(StandardProtocolFamily.UNIX)
            : SocketChannel.open();
    SocketLink link = linkOf(channel, call, 0);
    link.connect(remote, local);
    return HostValues.opaque(link);
  }

  private static Object listen(BindingCall call) throws IOException {
    Object callback = call.value(1);
    Acceptor acceptor =
        new Acceptor(
            Network.current(),
            address(call, 2, true),
            call.integer(4),
            call.opaque(0, EventLoop.Handle.class),
            () -> HostValues.call(callback));
    return List.of(HostValues.opaque(acceptor), acceptor.address());
  }

  private static @Nullable Object configure(BindingCall call) throws IOException {
    link(call).setOption(call.string(1), call.integer(2));
    return null;
  }

  private static @Nullable Object shutDown(BindingCall call) throws IOException {
    link(call).shutDownOutput();
    return null;
  }

  private static void lookup(BindingCall call) {
    Network network = Network.current();
    String host = call.string(0);
    Object callback = call.value(1);
    EventLoop.Handle handle = Agent.current().loop().open();
    network.threads.execute(
        () -> {
          List<String> found = addressesOf(host);
          handle.postLast(() -> HostValues.call(callback, found));
        });
  }

  private static List<String> addressesOf(String host) {
    try {
      return Stream.of(InetAddress.getAllByName(host)).map(Addresses::textOf).distinct().toList();
    } catch (UnknownHostException | IllegalArgumentException unknown) {
      return List.of();
    }
  }

  /** An IP address and a port, where no address is any; or a path and no port. */
  private static SocketAddress address(BindingCall call, int index, boolean isOwn)
      throws IOException {
    Network unused = Network.current();
    if (!call.has(index + 1)) {
      return Addresses.ofPath(call.string(index), isOwn);
    }
    InetAddress host = call.has(index) ? InetAddress.getByName(call.string(index)) : null;
    return new InetSocketAddress(host, call.integer(index + 1));
  }

  private static SocketLink linkOf(SocketChannel channel, BindingCall call, int index)
      throws IOException {
    Object listener = call.value(index + 1);
    return new SocketLink(
        Network.current(),
        channel,
        call.opaque(index, EventLoop.Handle.class),
        (event, value) -> HostValues.call(listener, event, value));
  }

  private static SocketLink link(BindingCall call) {
    return call.opaque(0, SocketLink.class);
  }
}
