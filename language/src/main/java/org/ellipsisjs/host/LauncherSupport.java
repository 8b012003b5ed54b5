package org.ellipsisjs.host;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.host.module.EntryPoint;
import org.ellipsisjs.host.module.InlineGlobals;
import org.ellipsisjs.host.module.SourceDecoder;
import org.ellipsisjs.host.process.ProcessState;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostErrors;

/**
 * What the launcher asks of the host. It reaches these functions through the polyglot API, by
 * evaluating a source of an internal MIME type. They grant nothing that the context lacks.
 */
public final class LauncherSupport {
  private LauncherSupport() {}

  public static JsObject create() {
    HostBinding functions = new HostBinding();
    functions.function("find", call -> EntryPoint.find(call.string(0)));
    Prelude prelude = new Prelude();
    functions.procedure("setPrelude", call -> prelude.set(call.string(0)));
    functions.procedure("runFile", call -> prelude.runFile(call.string(0)));
    functions.procedure("checkFile", call -> EntryPoint.checkFile(call.string(0)));
    functions.function("readInput", call -> readInput());
    functions.function("runScript", call -> runScript(call, prelude));
    functions.procedure(
        "setTerminals",
        call ->
            ProcessState.current()
                .setTerminals(call.string(0).chars().map(c -> c - '0').boxed().toList()));
    functions.procedure("defineInlineGlobals", call -> InlineGlobals.define(call.string(0)));
    functions.procedure("finish", LauncherSupport::finish);
    functions.procedure("keepBudget", call -> keepBudget());
    functions.function("tool", call -> Library.load("tools/" + call.string(0)));
    return functions.object();
  }

  /** A program is several entries, and its limits are for all of them together. */
  private static void keepBudget() {
    Limiter limiter = Agent.current().limiter();
    if (limiter != null) {
      limiter.keepBudget();
    }
  }

  private static String readInput() {
    try {
      return SourceDecoder.decode(Agent.current().env().in().readAllBytes(), "[stdin]");
    } catch (IOException e) {
      throw HostErrors.error(
          "EIO", "Cannot read standard input: %s", String.valueOf(e.getMessage()));
    }
  }

  private static Object runScript(BindingCall call, Prelude prelude) {
    Source source = Source.newBuilder("ellipsis", call.string(0), call.string(1)).build();
    InlineGlobals.define(source.getName());
    boolean onlyCheck = call.flag(2);
    return prelude.before(() -> EntryPoint.runText(source, onlyCheck));
  }

  /** Does not return, so that no task runs after the exit event. */
  private static void finish(BindingCall call) {
    int status = ProcessState.current().finish(call.flag(0) ? Undefined.INSTANCE : null);
    Agent.current().env().getContext().closeExited(null, status);
  }
}
