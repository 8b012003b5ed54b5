package org.ellipsisjs.engine;

import com.oracle.truffle.api.TruffleLanguage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.ellipsisjs.host.system.SystemPath;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.explain.Report;
import org.ellipsisjs.runtime.realm.Agent;

/** Writes a context's report as it closes. */
final class ExplainOutput {
  private ExplainOutput() {}

  static void write(Agent agent) {
    TruffleLanguage.Env env = agent.env();
    Ledger ledger = Ledger.of(agent);
    boolean json = env.getOptions().get(EllipsisOptions.EXPLAIN) == EllipsisOptions.Explain.JSON;
    String report = json ? Report.json(ledger) : Report.text(ledger);
    String file = env.getOptions().get(EllipsisOptions.EXPLAIN_OUTPUT);
    if (!file.isEmpty()) {
      try (OutputStream out = SystemPath.of(env, file).file().newOutputStream()) {
        out.write(report.getBytes(StandardCharsets.UTF_8));
        return;
      } catch (IOException | SecurityException | IllegalArgumentException e) {
        report = "ellipsis: cannot write " + file + ", so the report follows\n" + report;
      }
    }
    try {
      env.out().flush();
      env.err().write(report.getBytes(StandardCharsets.UTF_8));
      env.err().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
