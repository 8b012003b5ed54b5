package org.ellipsisjs.scripting;

import static org.ellipsisjs.scripting.EllipsisScriptEngineFactory.ID;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.ellipsisjs.interop.ScriptValues;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** The globals of a context of their own. It is closed when nothing refers to it any more. */
final class GlobalBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  /** A value from Java, so that it can be given back as the same object. */
  private record Given(@Nullable Object original, Value converted) {}

  private final Context context;
  private final Value globals;
  private final Value showOuterScope;
  private final Set<String> builtIn;
  private final Map<String, Given> given = new ConcurrentHashMap<>();
  private final CurrentStreams streams = new CurrentStreams();

  @SuppressWarnings({"unused", "FieldCanBeLocal"}) // Keeps alive what the streams hold weakly.
  private @Nullable ScriptContext latest;

  private boolean showsOuterScope;

  GlobalBindings(Engine engine, Source prelude, ScriptContext initial) {
    streams.use(initial);
    context =
        Context.newBuilder(ID)
            .engine(engine)
            .allowAllAccess(true)
            .in(streams.in())
            .out(streams.out())
            .err(streams.err())
            .build();
    showOuterScope = context.eval(prelude);
    globals = context.getBindings(ID);
    builtIn = Set.copyOf(globals.getMemberKeys());
  }

  Context context() {
    return context;
  }

  Value globals() {
    return globals;
  }

  /** Takes the streams and the global scope for what runs next. */
  void prepare(ScriptContext scriptContext) {
    latest = scriptContext;
    streams.use(scriptContext);
    Bindings outer = scriptContext.getBindings(ScriptContext.GLOBAL_SCOPE);
    boolean shows = outer != null && !outer.isEmpty();
    if (shows || showsOuterScope) {
      showOuterScope.executeVoid(new Object[] {shows ? new HashMap<>(outer) : null});
    }
    showsOuterScope = shows;
  }

  /** A value as a script engine gives it to Java. Objects and functions stay live. */
  static @Nullable Object toJava(Value value) {
    if (value.isHostObject()) {
      return value.asHostObject();
    } else if (value.isNumber()) {
      return ScriptValues.number(value);
    }
    return ScriptValues.isPromise(value)
        ? value.invokeMember("toCompletableFuture").asHostObject()
        : value.as(Object.class);
  }

  private static String nameOf(@Nullable Object key) {
    String name = (String) Objects.requireNonNull(key, "The key is null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("The key is empty");
    }
    return name;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    String name = nameOf(key);
    return given.containsKey(name) ? globals.hasMember(name) : names().contains(name);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    String name = nameOf(key);
    // The outer scope shows through the globals, but is not part of these bindings.
    Value value = showsOuterScope && !containsKey(name) ? null : globals.getMember(name);
    if (value == null) {
      return null;
    }
    Given known = given.get(name);
    return known != null && known.converted.equals(value) ? known.original : toJava(value);
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    String name = nameOf(key);
    Object previous = builtIn.contains(name) && !given.containsKey(name) ? null : get(name);
    globals.putMember(name, value);
    given.put(name, new Given(value, globals.getMember(name)));
    return previous;
  }

  /** A variable that a script declared cannot be deleted, so it becomes undefined. */
  @Override
  public @Nullable Object remove(@Nullable Object key) {
    String name = nameOf(key);
    if (!containsKey(name)) {
      return null;
    }
    Object previous = get(name);
    given.remove(name);
    try {
      globals.removeMember(name);
    } catch (UnsupportedOperationException declared) {
      globals.putMember(name, context.eval(ID, "void 0"));
    }
    return previous;
  }

  private Set<String> names() {
    Set<String> names = new LinkedHashSet<>(globals.getMemberKeys());
    names.removeAll(builtIn);
    given.keySet().stream().filter(globals::hasMember).forEach(names::add);
    return names;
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
