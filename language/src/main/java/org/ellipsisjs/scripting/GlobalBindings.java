package org.ellipsisjs.scripting;

import static org.ellipsisjs.scripting.EllipsisScriptEngineFactory.ID;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** The globals of a context of their own. It is closed when nothing refers to it any more. */
final class GlobalBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  private static final HostAccess ACCESS =
      Narrowing.addTo(HostAccess.newBuilder(HostAccess.ALL)).build();

  /** For a variable that could not be written. */
  private static final Object REFUSED = new Object();

  private final EllipsisScriptEngineFactory factory;
  private final Gate gate;
  private final Realm realm;
  private final EngineVariables variables;
  private final @Nullable JsObject inherited;
  private final CurrentStreams streams = new CurrentStreams();

  /** Keeps alive what the streams hold weakly. */
  private @Nullable ScriptContext latest;

  /** What lies behind the globals now. */
  private Map<String, @Nullable Object> outerScope = Map.of();

  GlobalBindings(EllipsisScriptEngineFactory factory, ScriptContext initial) {
    this.factory = factory;
    streams.use(initial);
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), GlobalBindings.class.getClassLoader());
    gate = factory.openGate(() -> buildContext(loader));
    realm = gate.agent().realm(null);
    variables = new EngineVariables(realm);
    gate.agent().noteHolder(null, variables::release);
    Supplier<@Nullable JsObject> setUp =
        () -> {
          SharedState shared = realm.agent().shared();
          shared.foreignTypes().bindDirectly(shared);
          factory.globals.install(realm);
          return realm.globalObject().prototype();
        };
    inherited = gate.run(setUp);
    factory.noteReady(gate);
  }

  private Context buildContext(ClassLoader loader) {
    return Context.newBuilder(ID)
        .engine(factory.engine())
        .allowAllAccess(true)
        .allowHostAccess(ACCESS)
        .hostClassLoader(loader)
        .in(streams.in())
        .out(streams.out())
        .err(streams.err())
        .build();
  }

  EllipsisScriptEngineFactory factory() {
    return factory;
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

  /** Takes the streams and the global scope for what runs next. */
  @SuppressWarnings("ReferenceEquality") // It only saves two stores.
  void prepare(ScriptContext scriptContext) {
    if (latest != scriptContext) {
      latest = scriptContext;
      streams.use(scriptContext);
    }
    Bindings outer = scriptContext.getBindings(ScriptContext.GLOBAL_SCOPE);
    if ((outer == null || outer.isEmpty()) ? !outerScope.isEmpty() : !isShown(outer)) {
      outerScope = outer == null ? Map.of() : new HashMap<>(outer);
      gate.run(this::showOuterScope);
    }
  }

  private boolean isShown(Bindings outer) {
    if (outer.size() != outerScope.size()) {
      return false;
    }
    for (Entry<String, @Nullable Object> shown : outerScope.entrySet()) {
      if (outer.get(shown.getKey()) != shown.getValue()
          || (shown.getValue() == null && !outer.containsKey(shown.getKey()))) {
        return false;
      }
    }
    return true;
  }

  private boolean showOuterScope() {
    JsObject scope = new PlainObject(inherited);
    outerScope.forEach(
        (name, value) ->
            scope.define(Keys.of(name), ForeignValues.importJava(value), Attributes.ALL));
    return realm.globalObject().setPrototypeOf(outerScope.isEmpty() ? inherited : scope);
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
    return gate.run(() -> variables.has(name) && variables.names().contains(name));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    String name = nameOf(key);
    Supplier<@Nullable Object> read = () -> read(name);
    return gate.run(read);
  }

  /** The outer scope shows through the globals, but is not part of these bindings. */
  private @Nullable Object read(String name) {
    return isOuter(name) ? null : variables.get(name);
  }

  private boolean isOuter(String name) {
    return !outerScope.isEmpty() && outerScope.containsKey(name) && !variables.has(name);
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    String name = nameOf(key);
    Supplier<@Nullable Object> write =
        () -> {
          EngineVariables.Variable variable = variables.variable(name);
          Object previous = isOuter(name) ? null : EngineVariables.forJava(variable);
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
          Object previous = read(name);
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

  private Set<String> names() {
    return gate.run(variables::names);
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names().size();
      }

      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return new Entries(names().iterator());
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
    private final Iterator<String> names;
    private @Nullable String current;

    Entries(Iterator<String> names) {
      this.names = names;
    }

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    public Entry<String, @Nullable Object> next() {
      String name = names.next();
      current = name;
      return new SimpleImmutableEntry<>(name, get(name));
    }

    @Override
    public void remove() {
      names.remove();
      GlobalBindings.this.remove(current);
    }
  }
}
