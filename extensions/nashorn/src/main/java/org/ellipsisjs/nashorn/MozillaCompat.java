package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.interop.JavaPackage;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.Subclasses;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Rhino's globals, which Nashorn has after {@code load("nashorn:mozilla_compat.js")}. */
final class MozillaCompat {
  private static final String HOLDER = "nashorn.mozilla";
  private static final List<String> NAMES =
      List.of("importPackage", "importClass", "JavaAdapter", "sync");

  /** The standard's globals since ES5, whose names an old script takes for free. */
  private static final List<String> NEWER =
      List.of(
          "Iterator", "Map", "Promise", "Proxy", "Reflect", "Set", "Symbol", "WeakMap", "WeakSet");

  private MozillaCompat() {}

  static @Nullable Object find(Realm realm, String name) {
    if (!NAMES.contains(name)) {
      return null;
    }
    return name.equals("JavaAdapter")
        ? realm.namedIntrinsic(name)
        : realm.namedIntrinsic(HOLDER).get(Keys.of(name));
  }

  /** They work without this too, but {@code typeof} then does not see them all. */
  static void load(Realm realm) {
    for (String name : NAMES) {
      define(realm.globalObject(), name, Objects.requireNonNull(find(realm, name)));
    }
    define(
        realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE),
        "toSource",
        NativeClosure.create("toSource", 0, call -> Strings.of(SourceForm.of(call.receiver()))));
    define(
        realm.globalObject(),
        "uneval",
        NativeClosure.create("uneval", 1, call -> Strings.of(SourceForm.of(call.get(0)))));
  }

  private static void define(JsObject holder, String name, Object value) {
    holder.defineOwnProperty(
        Keys.of(name), PropertyDescriptor.data(value, Attributes.NOT_ENUMERABLE));
  }

  @Builtin(of = HOLDER, name = "importPackage")
  static void importPackage(Arguments call) {
    Realm realm = Realm.current();
    Imports imports = Imports.of(realm);
    for (Object given : call.from(0)) {
      Object imported =
          given instanceof TruffleString name ? new JavaPackage(name.toString()) : given;
      if (!(imported instanceof JavaPackage)) {
        throw Errors.typeError("%s is not a Java package", Errors.quote(given));
      }
      imports.add(imported);
    }
    // Code reads the language's globals without asking for imports.
    for (String name : realm.agent().shared().isExact() ? NEWER : List.<String>of()) {
      Object type = realm.globalObject().isAsBorn(Keys.of(name)) ? imports.find(name) : null;
      if (type != null) {
        define(realm.globalObject(), name, type);
      }
    }
  }

  @Builtin(of = HOLDER, name = "importClass")
  static void importClass(Arguments call) {
    for (Object type : call.from(0)) {
      String name = Imports.simpleNameOf(type);
      if (name == null) {
        throw Errors.typeError(
            "%s is not a Java class",
            type instanceof JavaPackage named ? named.name() : Errors.quote(type));
      }
      CellObject global = Realm.current().globalObject();
      Object key = Keys.of(name);
      if (global.attributesOf(key) >= 0) {
        global.setOrThrow(key, type);
      } else {
        define(global, name, type);
      }
    }
  }

  /** {@code new JavaAdapter(types..., implementation, constructorArguments...)} */
  @Builtin(of = "JavaAdapter", length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object javaAdapter(Arguments call) {
    List<ForeignObject> types = new ArrayList<>();
    while (Imports.simpleNameOf(call.get(types.size())) != null) {
      types.add((ForeignObject) call.get(types.size()));
    }
    if (types.isEmpty() || !(call.get(types.size()) instanceof JsObject implementation)) {
      throw Errors.typeError(
          "JavaAdapter expects Java types, and then an object with their methods");
    }
    List<Object> arguments = new ArrayList<>(Arrays.asList(call.from(types.size() + 1)));
    arguments.add(implementation);
    ForeignObject subclass = Subclasses.extend(types, null);
    return Calls.construct(subclass, subclass, arguments.toArray());
  }

  /** Without an object, the function takes the monitor of its {@code this}. */
  @Builtin(of = HOLDER, name = "sync", length = 2)
  static Object sync(Object receiver, Object function, Object monitor) {
    return JavaFunctions.synchronizedFunction(receiver, function, monitor);
  }
}
