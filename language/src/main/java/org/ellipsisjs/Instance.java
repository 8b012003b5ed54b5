package org.ellipsisjs;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.ellipsisjs.interop.GlobalDefinitions;
import org.ellipsisjs.interop.HostCall;
import org.ellipsisjs.interop.Inspection;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** One context in which the script has run. One call at a time uses it. */
final class Instance {
  private static final String DEFAULT = "default";

  private final Context context;
  private final Value exports;
  private final boolean hasDefault;
  private final Map<String, Object[]> targets = new HashMap<>();
  private boolean sound = true;

  /** Runs the script. If that fails, the context is closed. */
  Instance(Context context, ScriptText.Parsed script, Map<String, @Nullable Object> globals) {
    this.context = context;
    this.hasDefault = script.format() == ScriptFormat.MODULE;
    boolean loaded = false;
    try {
      define(globals);
      Value result = context.eval(script.source());
      exports =
          script.format() == ScriptFormat.SCRIPT
              ? context.getBindings(ScriptText.LANGUAGE)
              : result;
      loaded = true;
    } catch (PolyglotException failure) {
      throw EllipsisException.of(failure);
    } finally {
      if (!loaded) {
        close();
      }
    }
  }

  private void define(Map<String, @Nullable Object> globals) {
    if (!globals.isEmpty()) {
      context.initialize(ScriptText.LANGUAGE);
      Value problem = context.asValue(new GlobalDefinitions(globals)).execute();
      if (problem.isHostObject()) {
        throw problem.<IllegalArgumentException>asHostObject();
      }
    }
  }

  /** False once a call has ended in a way that may have left work or half-made state behind. */
  boolean isSound() {
    return sound;
  }

  boolean exports(String name) {
    try {
      return targetOf(name).length > 0;
    } catch (PolyglotException failure) {
      sound = false;
      throw EllipsisException.of(failure);
    }
  }

  /** What {@link HostCall} takes; empty if there is no such export. */
  private Object[] targetOf(String name) {
    Object[] known = targets.get(name);
    if (known != null) {
      return known;
    }
    Object[] target = Inspection.read(context, () -> find(name));
    if (target.length > 0) {
      targets.put(name, target);
    }
    return target;
  }

  private Object[] find(String name) {
    if (exports.hasMember(name)) {
      return new Object[] {exports, name};
    } else if (name.equals(DEFAULT) && exports.canExecute()) {
      return new Object[] {exports};
    }
    Value fallback = hasDefault ? exports.getMember(DEFAULT) : null;
    return fallback != null && fallback.hasMember(name)
        ? new Object[] {fallback, name}
        : new Object[0];
  }

  @Nullable Object call(String name, JavaType type, @Nullable Object[] arguments) {
    if (!exports(name)) {
      throw new IllegalArgumentException("The script does not export " + name);
    }
    Outcome outcome = new Outcome(name, type);
    HostCall call = new HostCall(arguments, outcome::accept);
    sound = false;
    try {
      context.asValue(call).executeVoid(targetOf(name));
    } catch (PolyglotException failure) {
      throw EllipsisException.of(outcome.interruption == null ? failure : outcome.interruption);
    }
    sound = true;
    RuntimeException failure = call.refusal() != null ? call.refusal() : outcome.failure;
    if (failure != null) {
      throw failure;
    }
    return outcome.result;
  }

  void close() {
    try {
      context.close(true);
    } catch (PolyglotException ended) {
      // Closing repeats the exit or the cancellation that the call has already reported.
      if (ended.isInternalError()) {
        throw EllipsisException.of(ended);
      }
    }
  }

  /** Copies what a call returned or threw, while its limits still hold. */
  private static final class Outcome {
    private final String name;
    private final JavaType type;
    @Nullable Object result;
    @Nullable EllipsisException failure;
    @Nullable PolyglotException interruption;

    Outcome(String name, JavaType type) {
      this.name = name;
      this.type = type;
    }

    void accept(boolean returned, Value value) {
      try {
        if (returned) {
          result = Results.copy(value, type);
        } else {
          failure = EllipsisException.ofThrown(value);
        }
      } catch (Results.Mismatch mismatch) {
        failure = EllipsisException.of(name, mismatch);
      } catch (PolyglotException thrown) {
        // A getter threw or a limit struck. Either must end the entry, which Truffle does not
        // allow a PolyglotException to do.
        interruption = thrown;
        throw new CancellationException();
      }
    }
  }

  Jit jit() {
    return Jit.of(context);
  }
}
