package org.ellipsisjs.node.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.ellipsisjs.runtime.limit.Waits;
import org.jspecify.annotations.Nullable;

/** Waits for a child and collects its output, for {@code spawnSync}. */
final class BlockingRun {
  /** The descriptor 0 stands for the process, and no bytes for the end. */
  private record Piece(int descriptor, byte[] bytes) {}

  private static final int BACKLOG = 16;
  private static final long MOST_BYTES = 1L << 30;

  private final BlockingQueue<Piece> pieces = new LinkedBlockingQueue<>(BACKLOG);
  private final List<ByteArrayOutputStream> outputs =
      List.of(new ByteArrayOutputStream(), new ByteArrayOutputStream());
  private final Subprocess child;
  private final int killSignal;
  private @Nullable String failure;

  BlockingRun(Subprocess child, int killSignal) {
    this.child = child;
    this.killSignal = killSignal;
  }

  /**
   * Gives the status, both outputs and the code of a failure. A timeout of 0 is none. The use of an
   * output is "ignore", "pass", or "pipe", which counts towards {@code maxBuffer}.
   */
  List<@Nullable Object> run(byte[] input, long timeout, long maxBuffer, List<String> uses) {
    Background background = Background.current();
    background.execute(() -> feed(input));
    List<Future<Boolean>> jobs =
        List.of(
            background.submit(this::awaitExit),
            background.submit(() -> drain(1)),
            background.submit(() -> drain(2)));
    try {
      collect(timeout, maxBuffer, uses);
    } finally {
      jobs.forEach(job -> job.cancel(true));
    }
    background.forget(child);
    return Arrays.asList(
        child.process.exitValue(),
        outputs.get(0).toByteArray(),
        outputs.get(1).toByteArray(),
        failure);
  }

  private void collect(long timeout, long maxBuffer, List<String> uses) {
    long start = System.nanoTime();
    long limit = timeout == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeout);
    long size = 0;
    boolean exited = false;
    // After a failure, a grandchild that holds a pipe open is not waited for.
    for (int open = 3; open > 0 && !(exited && failure != null); ) {
      long wait = failure == null ? limit : Long.MAX_VALUE;
      Piece piece = Waits.await(() -> next(wait - (System.nanoTime() - start)));
      if (piece.descriptor < 0) {
        fail("ETIMEDOUT");
      } else if (piece.bytes.length == 0) {
        open--;
        exited |= piece.descriptor == 0;
      } else if (failure == null && !uses.get(piece.descriptor - 1).equals("ignore")) {
        outputs.get(piece.descriptor - 1).writeBytes(piece.bytes);
        size += uses.get(piece.descriptor - 1).equals("pipe") ? piece.bytes.length : 0;
        if (size > maxBuffer || outputs.get(piece.descriptor - 1).size() > MOST_BYTES) {
          fail("ENOBUFS");
        }
      }
    }
  }

  private Piece next(long nanos) throws InterruptedException {
    Piece piece = nanos > 0 ? pieces.poll(nanos, TimeUnit.NANOSECONDS) : null;
    return piece == null ? new Piece(-1, new byte[0]) : piece;
  }

  private void fail(String code) {
    failure = code;
    child.signal(killSignal);
  }

  private void feed(byte[] input) {
    try (OutputStream stream = child.process.getOutputStream()) {
      stream.write(input);
    } catch (IOException e) {
      // A child need not read its input.
    }
  }

  private boolean awaitExit() throws InterruptedException {
    child.process.waitFor();
    return end(0);
  }

  private boolean drain(int descriptor) throws InterruptedException {
    try (InputStream stream = child.output(descriptor)) {
      byte[] bytes = ChildBinding.readSome(stream);
      while (bytes.length > 0) {
        pieces.put(new Piece(descriptor, bytes));
        bytes = ChildBinding.readSome(stream);
      }
    } catch (IOException e) {
      // Killing the child can close the pipe, which is its end too.
    }
    return end(descriptor);
  }

  private boolean end(int descriptor) throws InterruptedException {
    pieces.put(new Piece(descriptor, new byte[0]));
    return true;
  }
}
