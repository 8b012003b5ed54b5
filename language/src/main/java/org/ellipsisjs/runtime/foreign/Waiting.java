package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * Java calls that wait for another thread. That thread may be about to call the script, as in
 * {@code t.start(); t.join()}, so the agent's lock is lent for their time.
 */
final class Waiting {
  /** Those of {@code java.util.concurrent} that do not say so by an InterruptedException. */
  private static final Set<String> UNDECLARED =
      Set.of(
          "join",
          "quietlyJoin",
          "invoke",
          "invokeAll",
          "close",
          "awaitQuiescence",
          "lock",
          "acquireUninterruptibly",
          "awaitUninterruptibly",
          "awaitAdvance",
          "arriveAndAwaitAdvance",
          "park",
          "parkNanos",
          "parkUntil");

  /** Java code, which may throw anything. */
  interface Call {
    @Nullable Object run() throws Exception;
  }

  private @Nullable Object result;
  private @Nullable Exception failure;

  private Waiting() {}

  static boolean mayWait(Class<?> owner, Executable declared) {
    return Arrays.asList(declared.getExceptionTypes()).contains(InterruptedException.class)
        || (UNDECLARED.contains(declared.getName())
            && (ExecutorService.class.isAssignableFrom(owner)
                || declared.getDeclaringClass().getName().startsWith("java.util.concurrent.")));
  }

  /** Throws what the call throws, as it is. */
  static @Nullable Object lend(Agent agent, Call call) {
    Waiting outcome = new Waiting();
    agent.lendDuring(
        () -> {
          try {
            outcome.result = call.run();
          } catch (Exception thrown) {
            outcome.failure = thrown;
          }
        });
    if (outcome.failure != null) {
      throw ForeignErrors.<RuntimeException>disguised(outcome.failure);
    }
    return outcome.result;
  }
}
