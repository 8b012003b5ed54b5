package org.ellipsisjs.nashorn;

import java.util.List;
import javax.script.ScriptEngine;
import org.ellipsisjs.interop.JavaPackage;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The globals that Nashorn adds. They lie behind the bindings, and no script can list them. */
final class NashornGlobals {
  private static final String HOLDER = "nashorn";

  private NashornGlobals() {}

  static @Nullable Object find(Realm realm, String name) {
    Object imported =
        realm.stateIfAny(Imports.class) instanceof Imports imports ? imports.find(name) : null;
    if (imported != null) {
      return imported;
    }
    return switch (name) {
      case JsAdapter.NAME, JavaImporter.NAME -> realm.namedIntrinsic(name);
      case "loadWithNewGlobal", "exit", "quit", "__noSuchProperty__" ->
          realm.namedIntrinsic(HOLDER).get(Keys.of(name));
      case "edu", "javafx" -> packageNamed(realm, name);
      case "importPackage", "importClass" ->
          realm.agent().shared().isExact() ? null : MozillaCompat.find(realm, name);
      default -> null;
    };
  }

  private static Object packageNamed(Realm realm, String name) {
    return realm.state(List.of(JavaPackage.class, name), Object.class, () -> new JavaPackage(name));
  }

  static @Nullable Object lastResort(Realm realm, String name, Dialect.Use use) {
    JsObject global = realm.globalObject();
    Object key = Keys.of(name);
    Object value = use == Dialect.Use.CALL ? Hooks.method(global, key, Undefined.INSTANCE) : null;
    // The hook tells by its receiver whether the name has to exist.
    value =
        value != null
            ? value
            : Hooks.property(global, key, use == Dialect.Use.PROBE ? global : Undefined.INSTANCE);
    return value != null || use == Dialect.Use.PROBE ? value : onDemand(realm, name);
  }

  /** What {@code typeof} does not see, since a script may be asking for a variable of its own. */
  private static @Nullable Object onDemand(Realm realm, String name) {
    return switch (name) {
      case "net" -> packageNamed(realm, name);
      case "println" -> realm.globalObject().get(Keys.of("print"));
      case "arguments" -> arguments(realm);
      case "__FILE__", "__LINE__", "__DIR__" -> ErrorPlaces.here(name);
      default -> MozillaCompat.find(realm, name);
    };
  }

  private static Object arguments(Realm realm) {
    Object given = realm.globalObject().get(Keys.of(ScriptEngine.ARGV));
    return given instanceof JsObject
        ? JsArray.of(Operations.createListFromArrayLike(given))
        : JsArray.of();
  }

  /** What a script's own hook may pass a name on to. */
  @Builtin(of = HOLDER, name = "__noSuchProperty__", length = 1)
  static Object noSuchProperty(Object receiver, Object name) {
    if (receiver == Undefined.INSTANCE) {
      throw Realm.current().globals().notDefined(Conversions.toString(name));
    }
    return Undefined.INSTANCE;
  }

  /** As {@code process.exit}, it ends these globals and never the JVM. */
  @Builtin(of = HOLDER, name = "exit", length = 1)
  @Builtin(of = HOLDER, name = "quit", length = 1)
  static void exit(Object receiver, Object status) {
    Agent.current().env().getContext().closeExited(null, Conversions.toInt32(status));
  }

  @Builtin(of = HOLDER, name = "loadWithNewGlobal", length = 1)
  static Object loadWithNewGlobal(Arguments call) {
    Agent agent = Agent.current();
    Realm outer = Realm.current();
    Realm fresh = agent.createRealm();
    agent.enter(fresh);
    try {
      CellObject global = fresh.globalObject();
      global.replacePresets(outer.globalObject().presets());
      global.define(Keys.ARGUMENTS, JsArray.of(call.from(1)), Attributes.NOT_ENUMERABLE);
      return Calls.call(global.get(Keys.of("load")), Undefined.INSTANCE, call.get(0));
    } finally {
      agent.enter(outer);
    }
  }
}
