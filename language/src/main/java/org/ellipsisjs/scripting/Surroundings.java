package org.ellipsisjs.scripting;

import com.oracle.truffle.api.interop.InteropLibrary;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.ellipsisjs.runtime.foreign.ForeignErrors;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.realm.Agent;
import org.jspecify.annotations.Nullable;

/**
 * The streams and the variables of whichever {@code ScriptContext} a set of globals runs in. It
 * holds those globals weakly, since a polyglot context that can reach its own gate is never freed.
 */
final class Surroundings implements ScopedGlobal.Outer {
  /** Where code for GraalJS puts its class filter. */
  private static final String GRAAL_FILTER = "polyglot.js.allowHostClassLookup";

  private final WeakReference<GlobalBindings> owner;

  Surroundings(GlobalBindings globals) {
    owner = new WeakReference<>(globals);
  }

  /** The loader that the application had when it made the current globals. */
  static ClassLoader classLoader() {
    Gate gate = Agent.current().mainGate();
    return gate != null && gate.owner() instanceof GlobalBindings globals
        ? globals.loader()
        : Surroundings.class.getClassLoader();
  }

  InputStream in() {
    return new ReaderStream(() -> stream(ScriptContext::getReader));
  }

  OutputStream out() {
    return new WriterStream(() -> stream(ScriptContext::getWriter));
  }

  OutputStream err() {
    return new WriterStream(() -> stream(ScriptContext::getErrorWriter));
  }

  private <T> @Nullable T stream(Function<ScriptContext, T> getter) {
    GlobalBindings globals = owner.get();
    return globals == null ? null : getter.apply(globals.scriptContext());
  }

  @SuppressWarnings("unchecked") // That is the type that GraalJS asks for.
  boolean allowsClass(String name) {
    GlobalBindings globals = owner.get();
    CallerBindings caller = globals == null ? null : globals.caller();
    Bindings scope = caller == null ? globals : caller.isPlain ? caller.bindings : null;
    return scope == null
        || !(scope.get(GRAAL_FILTER) instanceof Predicate<?> filter)
        || ((Predicate<String>) filter).test(name);
  }

  @Override
  public @Nullable Object find(String name) {
    GlobalBindings globals = owner.get();
    if (globals == null || !isVariable(name)) {
      return null;
    }
    Object value;
    try {
      value = lookUp(globals, name);
    } catch (RuntimeException thrown) {
      throw failure(thrown);
    }
    return value == CallerBindings.ABSENT
        ? null
        : ForeignValues.importJava(value, globals.gate().agent());
  }

  private static @Nullable Object lookUp(GlobalBindings globals, String name) {
    CallerBindings caller = globals.caller();
    Object value = caller == null ? CallerBindings.ABSENT : caller.find(name);
    if (value != CallerBindings.ABSENT) {
      return value;
    }
    ScriptContext context = globals.scriptContext();
    if (context.getClass() != SimpleScriptContext.class && globals.isScopeOf(context)) {
      int scope = context.getAttributesScope(name);
      // The globals themselves have been asked.
      if (scope != -1 && (scope != ScriptContext.ENGINE_SCOPE || !globals.containsKey(name))) {
        return context.getAttribute(name, scope);
      }
    } else {
      Bindings shared = context.getBindings(ScriptContext.GLOBAL_SCOPE);
      if (shared != null && shared.containsKey(name)) {
        return shared.get(name);
      }
    }
    if (name.equals("context")) {
      return globals.isScopeOf(context) ? context : globals.copyOf(context);
    }
    // The engine would lead to a new one with no filter.
    return name.equals("engine") && !globals.factory().hasFilter()
        ? globals.engine()
        : CallerBindings.ABSENT;
  }

  private static boolean isVariable(String name) {
    return !name.isEmpty() && !name.equals(CallerBindings.KEY);
  }

  private static RuntimeException failure(RuntimeException thrown) {
    return ForeignErrors.fromJava(thrown, InteropLibrary.getUncached());
  }

  private @Nullable CallerBindings writable() {
    GlobalBindings globals = owner.get();
    CallerBindings caller = globals == null ? null : globals.caller();
    return caller != null && caller.holdsVariables ? caller : null;
  }

  @Override
  public boolean declares(String name) {
    CallerBindings caller = writable();
    try {
      return caller != null && isVariable(name) && caller.bindings.containsKey(name);
    } catch (RuntimeException thrown) {
      throw failure(thrown);
    }
  }

  @Override
  public Collection<String> declared() {
    CallerBindings caller = writable();
    try {
      return caller == null
          ? List.of()
          : caller.bindings.keySet().stream().filter(Surroundings::isVariable).toList();
    } catch (RuntimeException thrown) {
      throw failure(thrown);
    }
  }

  /** Bindings that resolve names by themselves may claim every name. */
  @Override
  public boolean replacesBuiltin(String name) {
    CallerBindings caller = writable();
    return caller != null && caller.isPlain && declares(name);
  }
}
