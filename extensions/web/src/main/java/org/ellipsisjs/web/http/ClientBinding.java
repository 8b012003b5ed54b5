package org.ellipsisjs.web.http;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.net.Failure;
import org.ellipsisjs.web.net.Network;

/** {@code binding:http-client} */
public final class ClientBinding {
  private ClientBinding() {}

  public static void install(HostBinding binding) {
    binding.function(
        "create",
        call ->
            HostValues.opaque(
                new Exchange(
                    Network.current(),
                    call.string(0),
                    Downloads.httpUrl(call.string(1), null),
                    call.strings(2),
                    call.has(3) ? call.bytes(3) : null)));
    binding.function(
        "createStreamed",
        call ->
            HostValues.opaque(
                new Exchange(
                    Network.current(),
                    call.string(0),
                    Downloads.httpUrl(call.string(1), null),
                    call.strings(2),
                    null,
                    new Upload(call.strings(2)))));
    binding.procedure(
        "write",
        call -> {
          Exchange exchange = exchange(call);
          byte[] part = call.has(1) ? call.bytes(1) : null;
          callBack(exchange.write(part), call.value(2));
        });
    binding.procedure(
        "send",
        call -> {
          Exchange exchange = exchange(call);
          boolean decode = call.flag(1);
          callBack(exchange.perform(() -> describe(exchange.send(decode))), call.value(2));
        });
    binding.procedure(
        "read",
        call -> {
          Exchange exchange = exchange(call);
          callBack(
              exchange.perform(
                  () -> Objects.<Object>requireNonNullElse(exchange.read(), Undefined.INSTANCE)),
              call.value(1));
        });
    binding.function(
        "sendAndWait",
        call -> {
          Exchange exchange = exchange(call);
          Object outcome =
              exchange.await(
                  () -> List.of(describe(exchange.send(true)), exchange.readAll().toByteArray()),
                  call.integer(1));
          if (outcome instanceof Failure failure) {
            throw failure.toException();
          }
          return outcome;
        });
    binding.procedure("cancel", call -> exchange(call).release());
  }

  private static Object describe(Exchange.Head head) {
    return Map.of("status", head.status(), "statusText", head.reason(), "headers", head.headers());
  }

  private static void callBack(CompletableFuture<Object> step, Object callback) {
    EventLoop.Handle handle = Agent.current().loop().open();
    CompletableFuture<Void> unused =
        step.thenAccept(outcome -> handle.postLast(() -> deliver(outcome, callback)));
  }

  private static void deliver(Object outcome, Object callback) {
    if (outcome instanceof Failure failure) {
      HostValues.call(callback, failure.toException().value());
    } else {
      HostValues.call(callback, null, outcome);
    }
  }

  private static Exchange exchange(BindingCall call) {
    return call.opaque(0, Exchange.class);
  }
}
