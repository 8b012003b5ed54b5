package org.ellipsisjs.runtime.operation;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * What a script, or an eval that runs in the global scope, declares there:
 * https://tc39.es/ecma262/#sec-globaldeclarationinstantiation.
 *
 * @param lexicals each name with whether it is constant
 * @param blockFunctions names that Annex B declares unless something is in the way
 */
public record GlobalDeclarations(
    Map<String, Boolean> lexicals,
    Set<String> variables,
    Set<String> functions,
    Set<String> blockFunctions,
    boolean deletable) {

  public boolean isEmpty() {
    return lexicals.isEmpty()
        && variables.isEmpty()
        && functions.isEmpty()
        && blockFunctions.isEmpty();
  }

  /** Checks every name before it declares any. The values of the functions come in their order. */
  public Object instantiate(Object[] functionValues) {
    Realm realm = Realm.current();
    CellObject global = realm.globalObject();
    JsObject declared = realm.globals().lexicals();
    // A compiled rule is run again and again on the same globals.
    if (lexicals.isEmpty()
        && functions.isEmpty()
        && blockFunctions.isEmpty()
        && hasVariables(realm)) {
      return Undefined.INSTANCE;
    }
    check(global, declared);
    for (String name : blockFunctions) {
      if (!declared.hasProperty(Strings.of(name)) && !variables.contains(name)) {
        declareVariable(global, Strings.of(name));
      }
    }
    lexicals.forEach(
        (name, constant) -> realm.globals().declareLexical(Strings.of(name), constant));
    int next = 0;
    for (String name : functions) {
      Object value = functionValues[next++];
      if (global.awaitsValue(Strings.of(name))) {
        // Its value may be a whole library, which nothing can see any more.
        global.set(Strings.of(name), value, global);
      }
      PropertyDescriptor existing = global.getOwnProperty(Strings.of(name));
      Operations.definePropertyOrThrow(
          global,
          Strings.of(name),
          existing == null || existing.isConfigurable()
              ? describe(value)
              : PropertyDescriptor.valueOnly(value));
    }
    for (String name : variables) {
      declareVariable(global, Strings.of(name));
    }
    return Undefined.INSTANCE;
  }

  private boolean hasVariables(Realm realm) {
    for (String name : variables) {
      Object key = Strings.of(name);
      if (realm.globalObject().attributesOf(key) < 0
          || realm.globals().lexicals().attributesOf(key) >= 0) {
        return false;
      }
    }
    return true;
  }

  private void check(CellObject global, JsObject declared) {
    for (String name : lexicals.keySet()) {
      int existing = global.attributesOf(Strings.of(name));
      if (declared.hasProperty(Strings.of(name))
          || (existing >= 0 && (existing & Attributes.CONFIGURABLE) == 0)) {
        throw redeclared(name);
      }
    }
    for (String name : variables) {
      if (declared.hasProperty(Strings.of(name))) {
        throw redeclared(name);
      }
    }
    for (String name : variables) {
      if (global.awaitsValue(Strings.of(name))) {
        continue;
      }
      PropertyDescriptor existing = global.getOwnProperty(Strings.of(name));
      if (existing == null && !global.isExtensible()) {
        throw Errors.typeError("Cannot add property %s, object is not extensible", name);
      }
      if (existing != null
          && functions.contains(name)
          && !existing.isConfigurable()
          && !(existing.isWritable() && existing.isEnumerable())) {
        throw Errors.typeError("Cannot redefine property: %s", name);
      }
    }
  }

  private static JsException redeclared(String name) {
    return Errors.syntaxError("Identifier '%s' has already been declared", name);
  }

  private void declareVariable(CellObject global, Object name) {
    if (!global.awaitsValue(name) && global.getOwnProperty(name) == null) {
      global.defineOwnProperty(name, describe(Undefined.INSTANCE));
    }
  }

  private PropertyDescriptor describe(Object value) {
    return PropertyDescriptor.data(
        value, deletable ? Attributes.ALL : Attributes.WRITABLE | Attributes.ENUMERABLE);
  }

  /** Runs a top-level let, const or class declaration. */
  public static Object initializeLexical(Object name, Object value) {
    JsObject declared = Realm.current().globals().lexicals();
    declared.define(
        name, value, Objects.requireNonNull(declared.getOwnProperty(name)).attributes());
    return value;
  }

  /** Annex B's assignment when a block's function declaration is reached. */
  public static Object assignBlockFunction(Object name, Object value) {
    Realm realm = Realm.current();
    if (!realm.globals().lexicals().hasProperty(name)) {
      Operations.putValue(realm.globalObject(), name, value, false);
    }
    return value;
  }
}
