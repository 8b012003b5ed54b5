package org.ellipsisjs.scripting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** Keeps bindings that another class implements in step with the globals that stand for them. */
final class MirroredBindings {
  /** Where those bindings hold their mirror, which so lives as long as they do. */
  private static final String KEY = "org.ellipsisjs.globals";

  private final Bindings bindings;
  private final EllipsisScriptEngineFactory factory;
  private final GlobalBindings globals;

  /** What both sides had when they were last in step. */
  private final Map<String, @Nullable Object> agreed = new HashMap<>();

  private MirroredBindings(
      Bindings bindings, EllipsisScriptEngineFactory factory, GlobalBindings globals) {
    this.bindings = bindings;
    this.factory = factory;
    this.globals = globals;
  }

  static MirroredBindings of(
      Bindings bindings, EllipsisScriptEngineFactory factory, Supplier<GlobalBindings> create) {
    // A copy of the bindings has the key too, and must not share their variables.
    if (bindings.get(KEY) instanceof MirroredBindings known && known.isFor(bindings, factory)) {
      return known;
    }
    MirroredBindings created = new MirroredBindings(bindings, factory, create.get());
    bindings.put(KEY, created);
    return created;
  }

  @SuppressWarnings("ReferenceEquality") // Equal bindings are still two sets of variables.
  private boolean isFor(Bindings others, EllipsisScriptEngineFactory maker) {
    return bindings == others && factory == maker;
  }

  GlobalBindings globals() {
    return globals;
  }

  void copyIn() {
    int count = 0;
    for (Map.Entry<String, @Nullable Object> entry : bindings.entrySet()) {
      if (!entry.getKey().equals(KEY)) {
        count++;
        if (isNews(entry.getKey(), entry.getValue())) {
          globals.put(entry.getKey(), entry.getValue());
        }
      }
    }
    for (String name : count == agreed.size() ? List.<String>of() : List.copyOf(agreed.keySet())) {
      if (!bindings.containsKey(name)) {
        agreed.remove(name);
        globals.remove(name);
      }
    }
  }

  void copyOut() {
    globals.forEach(
        (name, value) -> {
          if (isNews(name, value)) {
            bindings.put(name, value);
          }
        });
  }

  private boolean isNews(String name, @Nullable Object value) {
    boolean isNews = agreed.get(name) != value || (value == null && !agreed.containsKey(name));
    if (isNews) {
      agreed.put(name, value);
    }
    return isNews;
  }
}
