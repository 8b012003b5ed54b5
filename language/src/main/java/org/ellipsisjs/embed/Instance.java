package org.ellipsisjs.embed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.ellipsisjs.host.module.ModuleSnapshot;
import org.ellipsisjs.interop.Inspection;
import org.ellipsisjs.interop.NamedValue;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.limit.Limiter;
import org.ellipsisjs.runtime.limit.Limits;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One context in which the script has run. One call at a time uses it. */
public final class Instance {
  private static final String DEFAULT = "default";

  /**
   * What runs in each context of one version, and the time that it has for that.
   *
   * @param imports null if each context reads them itself
   */
  record Program(
      ScriptText.Parsed script,
      List<Source> libraries,
      Map<String, @Nullable Object> globals,
      @Nullable ModuleSnapshot imports,
      long milliseconds) {}

  private final Gate gate;
  private final DataTypes types;
  private final Failures failures;
  private Object exports;
  private final boolean hasDefault;
  private final Map<String, ScriptCall.Target> targets = new HashMap<>();
  private final Function<Value, RuntimeException> reader = this::failureOf;
  private @Nullable PolyglotException interruption;
  private boolean sound = true;

  /** Runs the script. If that fails, the context is closed. */
  Instance(Context context, Program program, DataTypes types, Failures failures) {
    ScriptText.Parsed script = program.script;
    this.types = types;
    this.failures = failures;
    this.hasDefault = script.goal() == ScriptText.Goal.MODULE;
    boolean loaded = false;
    try {
      gate = Gate.open(context, ScriptText.LANGUAGE);
      beginLoading(program);
      define(program.globals);
      program.libraries.forEach(context::eval);
      Value result = context.eval(script.source());
      exports =
          gate.run(
              () ->
                  script.goal() == ScriptText.Goal.SCRIPT
                      ? realm().globalObject()
                      : ForeignValues.importJava(result));
      gate.agent().noteHolder(exports, this::release);
      endLoading(program);
      loaded = true;
    } catch (PolyglotException failure) {
      throw failures.of(failure);
    } finally {
      if (!loaded) {
        close(context);
      }
    }
  }

  private void beginLoading(Program program) {
    Agent agent = gate.agent();
    if (program.milliseconds != 0 && agent.limiter() == null) {
      gate.run(
          () -> {
            Limiter.install(agent, Limits.NONE);
            return agent;
          });
    }
    Limiter limiter = agent.limiter();
    if (limiter != null) {
      limiter.beginLoading(program.milliseconds);
    }
    if (program.imports != null) {
      program.imports.begin(agent);
    }
    gate.enteringLate(true);
  }

  private void endLoading(Program program) {
    Limiter limiter = gate.agent().limiter();
    if (limiter != null) {
      limiter.endLoading();
      gate.enteringLate(true);
    }
    if (program.imports != null) {
      program.imports.end(gate.agent());
    }
  }

  private void release() {
    exports = Undefined.INSTANCE;
    targets.clear();
  }

  private Realm realm() {
    return gate.agent().realm(null);
  }

  private void define(Map<String, @Nullable Object> globals) {
    for (Map.Entry<String, @Nullable Object> global : globals.entrySet()) {
      Mismatch unfit = gate.run(() -> define(global.getKey(), global.getValue()));
      if (unfit != null) {
        throw new IllegalArgumentException(
            "Cannot define a global: " + unfit.about(global.getKey()), unfit.getCause());
      }
    }
  }

  private @Nullable Mismatch define(String name, @Nullable Object value) {
    try {
      realm().globalObject().setOrThrow(Keys.of(name), JavaData.copy(value, types, gate.agent()));
      return null;
    } catch (Mismatch unfit) {
      return unfit;
    }
  }

  /** False once a call has ended in a way that may have left work or half-made state behind. */
  boolean isSound() {
    return sound;
  }

  public boolean exports(String name) {
    return targetOf(name) != null;
  }

  private ScriptCall.@Nullable Target targetOf(String name) {
    ScriptCall.Target target = targets.get(name);
    if (target != null) {
      return target;
    }
    try {
      Inspection.read(gate.context(), () -> Optional.ofNullable(find(name)))
          .ifPresent(found -> targets.put(name, found));
    } catch (PolyglotException failure) {
      sound = false;
      throw failures.of(failure);
    }
    return targets.get(name);
  }

  private ScriptCall.@Nullable Target find(String name) {
    ScriptCall.Target own = memberOf(exports, name);
    if (own != null) {
      return own;
    } else if (name.equals(DEFAULT) && Calls.isCallable(exports)) {
      return new ScriptCall.Target(name, () -> exports, Undefined.INSTANCE);
    }
    ScriptCall.Target fallback = hasDefault ? memberOf(exports, DEFAULT) : null;
    return fallback == null ? null : memberOf(fallback.value().get(), name);
  }

  private ScriptCall.@Nullable Target memberOf(Object holder, String name) {
    NamedValue member =
        holder instanceof JsObject object ? new NamedValue(realm(), object, name) : null;
    return member != null && member.exists()
        ? new ScriptCall.Target(name, member, member.receiver())
        : null;
  }

  public @Nullable Object call(String name, JavaType type, @Nullable Object[] arguments) {
    ScriptCall.Target target = targetOf(name);
    if (target == null) {
      throw new IllegalArgumentException("The script does not export " + name);
    }
    ScriptCall call = new ScriptCall(gate.agent(), types, target, type, arguments, reader);
    sound = false;
    try {
      gate.run(call);
    } catch (PolyglotException failure) {
      throw failures.of(interruption == null ? failure : interruption);
    }
    sound = true;
    if (call.failure != null) {
      throw call.failure;
    } else if (call.mismatch != null) {
      throw failures.of(name, call.mismatch);
    }
    return call.result;
  }

  /** Reads a thrown value, while the call's limits still hold. */
  private RuntimeException failureOf(Value thrown) {
    try {
      return failures.ofThrown(thrown);
    } catch (PolyglotException unreadable) {
      // A getter threw or a limit struck. Either must end the entry, which Truffle does not allow a
      // PolyglotException to do.
      interruption = unreadable;
      throw new CancellationException();
    }
  }

  public Context context() {
    return gate.context();
  }

  void close() {
    close(gate.context());
  }

  private void close(Context context) {
    // Closing waits, and would take the flag for a reason to give up.
    boolean interrupted = Thread.interrupted();
    try {
      context.close(true);
    } catch (PolyglotException ended) {
      // Closing repeats the exit or the cancellation that the call has already reported.
      if (ended.isInternalError()) {
        throw failures.of(ended);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
