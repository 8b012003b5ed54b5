package org.ellipsisjs.scripting;

import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.SimpleScriptContext;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.jspecify.annotations.Nullable;

/** The globals of a context of their own. It is closed when nothing refers to it any more. */
final class GlobalBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  /** For a variable that could not be written. */
  private static final Object REFUSED = new Object();

  /** An evaluation in a context that is not its engine's own. */
  private record Visit(
      GlobalBindings globals, @Nullable ScriptContext context, @Nullable Visit outer) {}

  private static final ThreadLocal<Visit> VISITS = new ThreadLocal<>();

  private final EllipsisScriptEngineFactory factory;
  private final ClassLoader loader;
  private final Gate gate;
  private final Realm realm;
  private final EngineVariables variables;

  /** The one that ran a script here last. */
  private ScriptEngine engine;

  /** Null unless these stand behind another class's bindings. */
  private @Nullable CallerBindings caller;

  /** The context of the last evaluation; null for the engine's own. */
  private @Nullable ScriptContext latest;

  private boolean hasBeenVisited;

  GlobalBindings(EllipsisScriptEngineFactory factory, ScriptEngine engine) {
    this.factory = factory;
    this.engine = engine;
    loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), GlobalBindings.class.getClassLoader());
    Surroundings surroundings = new Surroundings(this);
    gate = factory.openGate(surroundings, loader);
    gate.setOwner(this);
    realm = gate.agent().realm(null);
    variables = new EngineVariables(realm);
    gate.agent().noteHolder(null, releasing(new WeakReference<>(variables)));
    gate.run(
        () -> {
          SharedState shared = realm.agent().shared();
          shared.foreignTypes().bindDirectly(shared);
          factory.globals.install(realm);
          ((ScopedGlobal) realm.globalObject()).setOuter(surroundings);
          return true;
        });
    factory.noteReady(gate);
  }

  /** The variables hold mirrors, which must not be in the agent's reach. */
  private static Runnable releasing(WeakReference<EngineVariables> weak) {
    return () -> {
      EngineVariables held = weak.get();
      if (held != null) {
        held.release();
      }
    };
  }

  /** The globals that the bindings are, or that stand behind them. */
  @SuppressWarnings("ReferenceEquality") // Equal bindings are still two sets of variables.
  static GlobalBindings of(
      Bindings bindings, EllipsisScriptEngineFactory factory, ScriptEngine engine) {
    if (bindings instanceof ObjectBindings mirror
        && mirror.gate().owner() instanceof GlobalBindings owner
        && mirror.target() == owner.realm.globalObject()) {
      return owner;
    }
    if (bindings.get(CallerBindings.KEY) instanceof GlobalBindings known
        && known.factory == factory
        && known.caller != null) {
      if (known.caller.bindings == bindings) {
        return known;
      } else if (!known.caller.holdsVariables) {
        // A copy has the key too. It may share the globals unless its variables are in them.
        known.caller = new CallerBindings(bindings, known);
        return known;
      }
    }
    GlobalBindings created = new GlobalBindings(factory, engine);
    created.caller = new CallerBindings(bindings, created);
    created.caller.attach();
    return created;
  }

  EllipsisScriptEngineFactory factory() {
    return factory;
  }

  ScriptEngine engine() {
    return engine;
  }

  ClassLoader loader() {
    return loader;
  }

  @Nullable CallerBindings caller() {
    return caller;
  }

  Gate gate() {
    return gate;
  }

  Realm realm() {
    return realm;
  }

  /** Only for use within the gate. */
  EngineVariables variables() {
    return variables;
  }

  /** Runs a script with the streams and the scopes of this context. */
  @SuppressWarnings("ReferenceEquality") // The same context and the same engine are meant.
  @Nullable Object runIn(
      ScriptEngine by, ScriptContext context, Function<GlobalBindings, @Nullable Object> action) {
    if (engine != by) {
      engine = by;
    }
    boolean isUsual = context == by.getContext();
    if (isUsual && !hasBeenVisited) {
      return run(action);
    }
    hasBeenVisited = true;
    latest = isUsual ? null : context;
    Visit outer = VISITS.get();
    VISITS.set(new Visit(this, latest, outer));
    try {
      return run(action);
    } finally {
      VISITS.set(outer);
    }
  }

  private @Nullable Object run(Function<GlobalBindings, @Nullable Object> action) {
    CallerBindings bindings = caller;
    if (bindings == null) {
      return action.apply(this);
    }
    bindings.beforeRun();
    Object result = action.apply(this);
    bindings.afterRun();
    return result;
  }

  /**
   * That of the running evaluation. A call from Java has the engine's, if these are its globals.
   */
  ScriptContext scriptContext() {
    ScriptContext usual = engine.getContext();
    if (!hasBeenVisited) {
      return usual;
    }
    for (Visit visit = VISITS.get(); visit != null; visit = visit.outer) {
      if (visit.globals.gate == gate) {
        return Objects.requireNonNullElse(visit.context, usual);
      }
    }
    return isScopeOf(usual) ? usual : Objects.requireNonNullElse(latest, usual);
  }

  /** Whether a script sees the context's engine scope. */
  @SuppressWarnings("ReferenceEquality") // Equal bindings are still two sets of variables.
  boolean isScopeOf(ScriptContext context) {
    return context.getBindings(ScriptContext.ENGINE_SCOPE) == engineScope();
  }

  private Bindings engineScope() {
    return caller == null ? this : caller.bindings;
  }

  /** The context with the engine scope that a script sees. */
  ScriptContext copyOf(ScriptContext context) {
    ScriptContext copy = new SimpleScriptContext();
    copy.setBindings(engineScope(), ScriptContext.ENGINE_SCOPE);
    copy.setBindings(context.getBindings(ScriptContext.GLOBAL_SCOPE), ScriptContext.GLOBAL_SCOPE);
    copy.setReader(context.getReader());
    copy.setWriter(context.getWriter());
    copy.setErrorWriter(context.getErrorWriter());
    return copy;
  }

  static UnsupportedOperationException unwritable(String name) {
    return new UnsupportedOperationException("The variable " + name + " cannot be written");
  }

  static String nameOf(@Nullable Object key) {
    String name = (String) Objects.requireNonNull(key, "The key is null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The key is empty");
    }
    return name;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    String name = nameOf(key);
    return gate.run(() -> variables.isListed(name));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    String name = nameOf(key);
    Supplier<@Nullable Object> read = () -> variables.get(name);
    return gate.run(read);
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    String name = nameOf(key);
    Supplier<@Nullable Object> write =
        () -> {
          EngineVariables.Variable variable = variables.variable(name);
          Object previous = variables.forJava(variable);
          return variables.put(variable, value) ? previous : REFUSED;
        };
    Object previous = gate.run(write);
    if (previous == REFUSED) {
      throw unwritable(name);
    }
    return previous;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    String name = nameOf(key);
    Supplier<@Nullable Object> remove =
        () -> {
          Object previous = variables.get(name);
          variables.remove(name);
          return previous;
        };
    return containsKey(name) ? gate.run(remove) : null;
  }

  @Override
  public void forEach(BiConsumer<? super String, ? super @Nullable Object> action) {
    @Nullable Object[] entries = gate.run(variables::entries);
    for (int i = 0; i < entries.length; i += 2) {
      action.accept((String) Objects.requireNonNull(entries[i]), entries[i + 1]);
    }
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new LiveEntries(this, () -> gate.run(variables::names));
  }
}
