package org.ellipsisjs.node.system;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.EventLoop;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/** Reads the context's input. An empty result means its end, and null a failure. */
final class StandardInput {
  private record Outcome(byte @Nullable [] bytes) {}

  private StandardInput() {}

  static EventLoop.Handle readLater(int most, Object callback) {
    EventLoop.Handle handle = Agent.current().loop().open();
    start(
        most, outcome -> handle.postLast(() -> HostValues.call(callback, (Object) outcome.bytes)));
    return handle;
  }

  static byte @Nullable [] read(int most) {
    BlockingQueue<Outcome> result = new LinkedBlockingQueue<>();
    start(most, result::add);
    return Waits.await(result::take).bytes;
  }

  /** A read cannot be interrupted, so it has a thread of its own where the context allows one. */
  private static void start(int most, Consumer<Outcome> receiver) {
    TruffleLanguage.Env env = Agent.current().env();
    InputStream input = env.in();
    Runnable job = () -> receiver.accept(readSome(input, most));
    if (env.isCreateThreadAllowed()) {
      Thread reader = new Thread(job, "ellipsis-stdin");
      reader.setDaemon(true);
      reader.start();
    } else {
      job.run();
    }
  }

  private static Outcome readSome(InputStream input, int most) {
    try {
      byte[] bytes = new byte[most];
      return new Outcome(Arrays.copyOf(bytes, Math.max(0, input.read(bytes))));
    } catch (IOException e) {
      return new Outcome(null);
    }
  }
}
