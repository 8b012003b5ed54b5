package org.ellipsisjs.scripting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.ellipsisjs.scripting.EngineVariables.Variable;
import org.jspecify.annotations.Nullable;

/** Keeps bindings that another class implements in step with the globals that stand for them. */
final class MirroredBindings {
  /** Where those bindings hold their mirror, which so lives as long as they do. */
  private static final String KEY = "org.ellipsisjs.globals";

  private final Bindings bindings;
  private final EllipsisScriptEngineFactory factory;
  private final GlobalBindings globals;

  /** The variables that both sides had when they were last in step. */
  private Variable[] agreed = {};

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

  /** The bindings are read outside the gate, since they are the application's code. */
  void copyIn() {
    Variable[] known = agreed;
    @Nullable Object[] values = new Object[known.length];
    boolean sameNames = bindings.size() == known.length + 1;
    boolean sameValues = true;
    for (int i = 0; sameNames && i < known.length; i++) {
      values[i] = bindings.get(known[i].name);
      sameNames = values[i] != null || bindings.containsKey(known[i].name);
      sameValues &= values[i] == known[i].mirrored;
    }
    if (!sameNames) {
      copyAllIn();
    } else if (!sameValues) {
      write(known, values);
    }
  }

  private void copyAllIn() {
    for (Variable variable : agreed) {
      if (!bindings.containsKey(variable.name)) {
        variable.isMirrored = false;
        globals.remove(variable.name);
      }
    }
    Map<String, @Nullable Object> given = new LinkedHashMap<>(bindings);
    given.remove(KEY);
    Variable[] all = new Variable[given.size()];
    globals
        .gate()
        .run(
            () -> {
              int count = 0;
              for (String name : given.keySet()) {
                all[count++] = globals.variables().variable(GlobalBindings.nameOf(name));
              }
              return all;
            });
    write(all, given.values().toArray());
    agreed = all;
  }

  private void write(Variable[] variables, @Nullable Object[] values) {
    Supplier<@Nullable Variable> writing =
        () -> {
          for (int i = 0; i < variables.length; i++) {
            if (isNews(variables[i], values[i])
                && !globals.variables().put(variables[i], values[i])) {
              return variables[i];
            }
          }
          return null;
        };
    Variable refused = globals.gate().run(writing);
    if (refused != null) {
      throw GlobalBindings.unwritable(refused.name);
    }
  }

  void copyOut() {
    Supplier<@Nullable List<Variable>> reading = this::findChanged;
    List<Variable> changed = globals.gate().run(reading);
    for (int i = 0; changed != null && i < changed.size(); i++) {
      bindings.put(changed.get(i).name, changed.get(i).mirrored);
    }
  }

  private @Nullable List<Variable> findChanged() {
    List<Variable> changed = null;
    for (Variable variable : globals.variables().listed()) {
      if (!variable.isMirrored) {
        agreed = Arrays.copyOf(agreed, agreed.length + 1);
        agreed[agreed.length - 1] = variable;
      }
      if (isNews(variable, EngineVariables.forJava(variable))) {
        changed = changed == null ? new ArrayList<>() : changed;
        changed.add(variable);
      }
    }
    return changed;
  }

  private static boolean isNews(Variable variable, @Nullable Object value) {
    boolean isNews = !variable.isMirrored || variable.mirrored != value;
    if (isNews) {
      variable.mirrored = value;
      variable.isMirrored = true;
    }
    return isNews;
  }
}
