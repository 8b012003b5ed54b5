package org.ellipsisjs.node.process;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:child}. A system error is not thrown: the function returns its code. */
public final class ChildBinding {
  static final int CHUNK_SIZE = 64 * 1024;

  private static final Map<String, String> CODES =
      Map.of(
          "No such file", "ENOENT",
          "cannot find the file", "ENOENT",
          "Permission denied", "EACCES",
          "Not a directory", "ENOTDIR",
          "Argument list too long", "E2BIG",
          "Too many open files", "EMFILE",
          "temporarily unavailable", "EAGAIN");

  private ChildBinding() {}

  public static void install(HostBinding binding) {
    binding.procedure("checkAccess", call -> Background.current());
    binding.function("start", ChildBinding::start);
    binding.function("wait", ChildBinding::awaitExit);
    binding.function("read", ChildBinding::read);
    binding.function("write", ChildBinding::write);
    binding.procedure("closePipe", ChildBinding::closePipe);
    binding.function("signal", call -> child(call).signal(call.integer(1)));
    binding.function(
        "kill",
        call -> {
          Background.current();
          return ProcessSignals.send(call.integer(0), call.integer(1));
        });
    binding.function(
        "finish",
        call ->
            new BlockingRun(child(call), call.integer(4))
                .run(call.bytes(1), (long) call.number(2), (long) call.number(3), call.strings(5)));
    ForkChannel.install(binding);
  }

  private static Subprocess child(BindingCall call) {
    return call.opaque(0, Subprocess.class);
  }

  private static Object start(BindingCall call) {
    Background background = Background.current();
    Map<String, String> env = new LinkedHashMap<>();
    List<String> pairs = call.strings(2);
    for (int i = 0; i < pairs.size(); i += 2) {
      env.put(pairs.get(i), pairs.get(i + 1));
    }
    String folder = call.string(1);
    Launch.current().ask("prepareExecutable");
    try {
      Subprocess child =
          Subprocess.start(
              new Subprocess.Request(
                  call.strings(0), folder, env, call.string(3), call.strings(4)));
      return List.of(HostValues.opaque(background.keep(child)), child.pid);
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      return CODES.keySet().stream()
          .filter(reason::contains)
          .findAny()
          .map(CODES::get)
          .orElse("EIO");
    } catch (IllegalArgumentException e) {
      return "EINVAL";
    } catch (SecurityException e) {
      throw HostErrors.accessDenied("that process");
    }
  }

  private static Object awaitExit(BindingCall call) {
    Background background = Background.current();
    Subprocess child = child(call);
    return background.start(
        () -> {
          int status = child.process.waitFor();
          background.forget(child);
          return status;
        },
        call.value(1));
  }

  private static Object read(BindingCall call) {
    InputStream stream = child(call).output(call.integer(1));
    return Background.current().start(() -> readSome(stream), call.value(2));
  }

  /** An empty result is the end. */
  static byte[] readSome(InputStream stream) throws IOException {
    byte[] bytes = new byte[CHUNK_SIZE];
    return Arrays.copyOf(bytes, Math.max(0, stream.read(bytes)));
  }

  private static Object write(BindingCall call) {
    OutputStream stream = child(call).process.getOutputStream();
    byte[] bytes = call.bytes(1);
    return Background.current()
        .start(
            () -> {
              stream.write(bytes);
              stream.flush();
              return null;
            },
            call.value(2));
  }

  /** Closing waits for a read or write that is under way, so the loop's thread must not do it. */
  private static void closePipe(BindingCall call) {
    int descriptor = call.integer(1);
    Closeable pipe =
        descriptor == 0 ? child(call).process.getOutputStream() : child(call).output(descriptor);
    Background.current().execute(() -> Background.closeQuietly(pipe));
  }
}
