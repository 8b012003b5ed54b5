package org.ellipsisjs.scripting;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import javax.script.Bindings;
import org.ellipsisjs.scripting.EngineVariables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Engine bindings that another class implements. Scripts read them live. What a script declares or
 * assigns is a variable of the globals that stand behind them, and is written back after it.
 */
final class CallerBindings {
  /** Where they hold those globals. Hosts know this key from Nashorn, and do not store it. */
  static final String KEY = "nashorn.global";

  /** For a name that they lack. */
  static final Object ABSENT = new Object();

  private static final ClassValue<Boolean> IS_PLAIN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isLeftToTheJdk(type, "get") && isLeftToTheJdk(type, "containsKey");
        }
      };

  final Bindings bindings;

  /**
   * Whether they are no more than a map. Others resolve names by themselves, and get no new key.
   */
  final boolean isPlain;

  /** False if, as in Nashorn, nothing is ever written back. */
  final boolean holdsVariables;

  private final GlobalBindings globals;

  /** The script's variables after it last ran. */
  private Variable[] known = {};

  private boolean isReadOnly;

  CallerBindings(Bindings bindings, GlobalBindings globals) {
    this.bindings = bindings;
    this.globals = globals;
    isPlain = IS_PLAIN.get(bindings.getClass());
    holdsVariables = !globals.gate().agent().shared().isExact();
  }

  private static boolean isLeftToTheJdk(Class<?> type, String method) {
    try {
      Class<?> declaring = type.getMethod(method, Object.class).getDeclaringClass();
      return declaring.getName().startsWith("java") && declaring != AbstractMap.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  /** If they refuse, each evaluation has new globals, as it would with new bindings. */
  void attach() {
    try {
      bindings.put(KEY, globals);
    } catch (UnsupportedOperationException refused) {
      isReadOnly = true;
    }
  }

  @Nullable Object find(String name) {
    Object value = isPlain ? bindings.get(name) : null;
    return value != null ? value : bindings.containsKey(name) ? bindings.get(name) : ABSENT;
  }

  /** Takes over what the application has done to the script's variables. */
  void beforeRun() {
    for (Variable variable : known) {
      Object value = find(variable.name);
      if (value == ABSENT) {
        if (variable.isMirrored) {
          variable.isMirrored = false;
          globals.remove(variable.name);
        }
      } else if (isNews(variable, value)
          && !globals.gate().run(() -> globals.variables().put(variable, value))) {
        throw GlobalBindings.unwritable(variable.name);
      }
    }
  }

  /** The bindings are written outside the gate, since they are the application's code. */
  void afterRun() {
    if (!holdsVariables || isReadOnly || globals.variables().areSurelyNone()) {
      return;
    }
    List<Variable> changed = globals.gate().run(this::findChanged);
    for (Variable variable : changed) {
      variable.isMirrored = isPlain || bindings.containsKey(variable.name);
      if (variable.isMirrored) {
        bindings.put(variable.name, variable.mirrored);
      }
    }
  }

  private List<Variable> findChanged() {
    List<Variable> changed = new ArrayList<>(0);
    known = globals.variables().listed();
    for (Variable variable : known) {
      if (isNews(variable, globals.variables().forJava(variable))) {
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
