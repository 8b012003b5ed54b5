package org.ellipsisjs.scripting;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.interop.NamedValue;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one context, as Java sees them. A value from Java is given back as the same
 * object. All of it runs within the context's gate.
 */
final class EngineVariables {
  /** One variable, and what Java last had for its value. */
  static final class Variable {
    final String name;
    final NamedValue place;
    @Nullable Object value;
    @Nullable Object forJava;

    /** Whether Java has put it, which lists it even if it is not enumerable. */
    boolean given;

    /** What {@link CallerBindings} last had for it, if they had it. */
    @Nullable Object mirrored;

    boolean isMirrored;

    Variable(String name, NamedValue place) {
      this.name = name;
      this.place = place;
    }
  }

  private static final Variable[] NONE = {};

  private final Realm realm;
  private final Map<String, Variable> known = new HashMap<>();
  private Variable[] listed = NONE;
  private int listedVersion = -1;

  EngineVariables(Realm realm) {
    this.realm = realm;
  }

  Variable variable(String name) {
    Variable variable = known.get(name);
    if (variable == null) {
      variable = new Variable(name, new NamedValue(realm, realm.globalObject(), name));
      // Names that are only asked for must not fill the table.
      if (has(name)) {
        known.put(name, variable);
      }
    }
    return variable;
  }

  void release() {
    known.clear();
    listed = NONE;
  }

  NamedValue placeOf(String name) {
    return variable(name).place;
  }

  /** Not counting what lies outside the global object. */
  boolean has(String name) {
    Object key = Keys.of(name);
    return realm.globals().lexicals().attributesOf(key) >= 0
        || (key instanceof Long
            ? Operations.hasOwnProperty(realm.globalObject(), key)
            : ((ScopedGlobal) realm.globalObject()).stores(key));
  }

  /** Whether it is among the {@link #names}. */
  boolean isListed(String name) {
    if (!has(name)) {
      return false;
    }
    Object key = Keys.of(name);
    Variable variable = variable(name);
    CellObject holder =
        realm.globals().lexicals().attributesOf(key) >= 0
            ? realm.globals().lexicals()
            : realm.globalObject();
    return variable.given
        || (!holder.isAsBorn(key)
            && Operations.isOwnEnumerable(holder, key)
            && variable.place.exists());
  }

  /** It needs no lock, and may be false even so. */
  boolean areSurelyNone() {
    return listed.length == 0 && listedVersion == version();
  }

  private int version() {
    return realm.globals().lexicals().version() + realm.globalObject().version();
  }

  @Nullable Object get(String name) {
    return forJava(variable(name));
  }

  @Nullable Object forJava(Variable variable) {
    Object value = variable.place.getStored();
    if (variable.value != value
        && (variable.value == null || !Comparisons.sameValue(variable.value, value))) {
      variable.forJava = JavaResults.finish(JavaResults.begin(value, realm.agent()));
      variable.value = value;
    }
    return variable.forJava;
  }

  /** False if the variable cannot be written. */
  boolean put(Variable variable, @Nullable Object given) {
    if (variable.given
        && variable.forJava == given
        && variable.place.getStored() == variable.value) {
      return true;
    }
    Object value = ForeignValues.importJava(given, realm.agent());
    if (!variable.place.set(value)) {
      return false;
    }
    if (!variable.given) {
      known.put(variable.name, variable);
      variable.given = true;
      listedVersion = -1;
    }
    variable.value = value;
    variable.forJava = given;
    return true;
  }

  /** A variable that a script declared cannot be deleted, so it becomes undefined. */
  void remove(String name) {
    Variable variable = variable(name);
    known.remove(name);
    listedVersion = -1;
    Object key = Keys.of(name);
    if (realm.globals().lexicals().hasProperty(key) || !realm.globalObject().delete(key)) {
      variable.place.set(Undefined.INSTANCE);
    }
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (CellObject holder : List.of(realm.globals().lexicals(), realm.globalObject())) {
      holder.addedKeys().stream()
          .filter(key -> !(key instanceof Symbol))
          .map(Object::toString)
          .filter(name -> placeOf(name).exists())
          .forEach(names::add);
    }
    known.values().stream()
        .filter(variable -> variable.given && has(variable.name))
        .forEach(variable -> names.add(variable.name));
    return names;
  }

  /** Those of {@link #names}. It is the same array until one comes or goes. */
  Variable[] listed() {
    int version = version();
    if (version != listedVersion) {
      Set<String> names = names();
      listed = new Variable[names.size()];
      int count = 0;
      for (String name : names) {
        listed[count++] = variable(name);
      }
      listedVersion = version;
    }
    return listed;
  }

  /** The names and the values, in turn. */
  @Nullable Object[] entries() {
    listed();
    @Nullable Object[] entries = new Object[2 * listed.length];
    for (int i = 0; i < listed.length; i++) {
      entries[2 * i] = listed[i].name;
      entries[2 * i + 1] = forJava(listed[i]);
    }
    return entries;
  }
}
