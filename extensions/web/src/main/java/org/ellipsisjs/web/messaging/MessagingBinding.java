package org.ellipsisjs.web.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.clone.SerializedValue;

/** {@code binding:messaging} */
public final class MessagingBinding {
  private MessagingBinding() {}

  public static void install(HostBinding binding) {
    binding.function("serialize", MessagingBinding::serialize);
    binding.function("deserialize", call -> message(call, 0).value().deserialize(call.value(1)));
    binding.function(
        "portsOf", call -> message(call, 0).ports().stream().map(HostValues::opaque).toList());
    binding.function(
        "createChannel",
        call -> {
          Set<Port> pair = new CopyOnWriteArraySet<>();
          return List.of(
              HostValues.opaque(new Port(pair, false)), HostValues.opaque(new Port(pair, false)));
        });
    binding.function(
        "joinBroadcast",
        call -> HostValues.opaque(WorkerScope.current().joinBroadcast(call.string(0))));
    binding.function(
        "mailboxOf",
        call -> {
          Port mailbox = WorkerScope.current().family.mailboxes().get(call.integer(0));
          return mailbox == null ? null : HostValues.opaque(mailbox);
        });
    binding.procedure("deliver", call -> port(call).accept(message(call, 1)));
    binding.procedure("listen", MessagingBinding::listen);
    binding.procedure("release", call -> WorkerScope.current().release(port(call)));
    binding.procedure("post", call -> port(call).post(message(call, 1)));
    binding.function(
        "receive",
        call -> {
          Port.Message message = port(call).receive();
          return message == null ? null : HostValues.opaque(message);
        });
    binding.function("isFinished", call -> port(call).isFinished());
    binding.procedure("close", call -> port(call).close());
  }

  private static Object serialize(BindingCall call) {
    List<Port> ports = new ArrayList<>();
    for (int index = 3; index < call.arguments().count(); index++) {
      ports.add(call.opaque(index, Port.class));
    }
    SerializedValue value = SerializedValue.of(call.value(0), call.list(1), call.value(2));
    return HostValues.opaque(new Port.Message(value, ports));
  }

  private static void listen(BindingCall call) {
    EventLoop.Handle handle = call.opaque(1, EventLoop.Handle.class);
    Object callback = call.value(2);
    WorkerScope.current().own(port(call), () -> handle.post(() -> HostValues.call(callback)));
  }

  private static Port port(BindingCall call) {
    return call.opaque(0, Port.class);
  }

  private static Port.Message message(BindingCall call, int index) {
    return call.opaque(index, Port.Message.class);
  }
}
