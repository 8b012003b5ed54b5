package org.ellipsisjs.node.system;

import java.io.IOException;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.host.system.FileNames;
import org.ellipsisjs.node.system.FileCalls.Call;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** {@code binding:files}. A system error is not thrown: the function returns its code. */
public final class FilesBinding {
  private FilesBinding() {}

  public static void install(HostBinding binding) {
    Agent agent = Agent.current();
    FileCalls calls = new FileCalls(agent.env());
    agent.whenClosing(calls::closeAll);
    calls.byName.forEach(
        (name, prepare) -> binding.function(name, call -> runNow(prepare.apply(call))));
    binding.function("prepare", call -> preparers(calls));
    if (agent.env().isCreateThreadAllowed()) {
      binding.procedure("submit", FilesBinding::submit);
    }
    binding.procedure(
        "post",
        call -> {
          Object task = call.value(0);
          agent.loop().open().postLast(() -> HostValues.call(task));
        });
    binding.function("decodeName", call -> FileNames.decode(call.bytes(0)));
    binding.function("encodeName", call -> FileNames.encode(call.string(0)));
  }

  private static Object preparers(FileCalls calls) {
    HostBinding functions = new HostBinding();
    calls.byName.forEach(
        (name, prepare) ->
            functions.function(name, call -> HostValues.opaque(prepare.apply(call))));
    return functions.object();
  }

  private static @Nullable Object runNow(Call call) {
    try {
      return wrapped(resultOrCode(call));
    } catch (SecurityException e) {
      throw HostErrors.accessDenied("that file");
    }
  }

  private static void submit(BindingCall call) {
    List<Call> batch = new ArrayList<>();
    for (Object prepared : call.list(0)) {
      batch.add(HostValues.contentOf(prepared, Call.class));
    }
    Object callback = call.value(1);
    FileThreads threads = FileThreads.current();
    EventLoop.Handle handle = Agent.current().loop().open();
    threads.execute(
        () -> {
          List<@Nullable Object> results = new ArrayList<>();
          try {
            for (Call next : batch) {
              results.add(resultOrCode(next));
            }
          } catch (RuntimeException | Error failure) {
            return () -> handle.postLast(() -> report(failure, callback));
          }
          return () -> handle.postLast(() -> report(results, callback));
        });
  }

  private static void report(List<@Nullable Object> results, Object callback) {
    results.replaceAll(FilesBinding::wrapped);
    HostValues.call(callback, null, results);
  }

  /** The context's own file system may throw anything, and the program must still hear of it. */
  private static void report(Throwable failure, Object callback) {
    HostValues.call(
        callback,
        (failure instanceof SecurityException
                ? HostErrors.accessDenied("that file")
                : HostErrors.error("EIO", "The file system failed: %s", String.valueOf(failure)))
            .value());
  }

  private static @Nullable Object wrapped(@Nullable Object result) {
    return result instanceof OpenFile file ? HostValues.opaque(file) : result;
  }

  private static @Nullable Object resultOrCode(Call call) {
    try {
      return call.run();
    } catch (IOException e) {
      return FileErrors.codeOf(e);
    } catch (NonReadableChannelException | NonWritableChannelException e) {
      return "EBADF";
    } catch (UnsupportedOperationException e) {
      return "ENOTSUP";
    } catch (IllegalArgumentException e) {
      return "EINVAL";
    }
  }
}
