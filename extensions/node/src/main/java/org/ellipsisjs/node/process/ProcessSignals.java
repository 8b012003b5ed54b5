package org.ellipsisjs.node.process;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.ellipsisjs.runtime.limit.Waits;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/** Sends signals. Java can send two of them, and the shell's {@code kill} does the rest. */
final class ProcessSignals {
  static final int KILL = 9;
  static final int TERM = 15;

  private ProcessSignals() {}

  /** Returns null, or the code of the error. */
  static @Nullable String send(long pid, int signal) {
    if (pid > 0 && pid != ProcessHandle.current().pid()) {
      Optional<ProcessHandle> target = ProcessHandle.of(pid);
      if (target.isEmpty()) {
        return "ESRCH";
      } else if (signal == 0
          || (signal == TERM && target.get().destroy())
          || (signal == KILL && target.get().destroyForcibly())) {
        return null;
      }
    }
    try {
      return sendByShell(pid, signal);
    } catch (IOException e) {
      return "ENOSYS";
    }
  }

  private static @Nullable String sendByShell(long pid, int signal) throws IOException {
    TruffleLanguage.Env env = Agent.current().env();
    Process shell =
        env.newProcessBuilder("/bin/sh", "-c", "kill -" + signal + " " + pid)
            .directory(env.getPublicTruffleFile("/"))
            .clearEnvironment(true)
            .start();
    try (InputStream errors = shell.getErrorStream()) {
      String complaint = new String(errors.readAllBytes(), StandardCharsets.UTF_8);
      int status = Waits.await(shell::waitFor);
      if (status == 0) {
        return null;
      } else if (complaint.contains("No such process")) {
        return "ESRCH";
      }
      return complaint.contains("not permitted") ? "EPERM" : "EINVAL";
    }
  }
}
