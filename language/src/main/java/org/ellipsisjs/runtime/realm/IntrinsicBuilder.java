package org.ellipsisjs.runtime.realm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.Integrity;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.ObjectTemplate;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.object.SandboxGlobal;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Creates an intrinsic as an empty shell, and fills it from the registry when it is first used. */
final class IntrinsicBuilder implements Runnable, JsObject.Watcher {
  private final Realm realm;
  private final Intrinsic which;
  private final JsObject object;

  private IntrinsicBuilder(Realm realm, Intrinsic which, JsObject object) {
    this.realm = realm;
    this.which = which;
    this.object = object;
  }

  static JsObject create(Realm realm, Intrinsic which) {
    if (which == Intrinsic.GLOBAL) {
      return createGlobal(realm);
    }
    JsObject object = createShell(realm, which);
    object.defer(new IntrinsicBuilder(realm, which, object));
    if (which == Intrinsic.THROW_TYPE_ERROR) {
      // Not deferred, because a lazy object counts as extensible.
      Integrity.setLevel(object, true);
    }
    return object;
  }

  private static JsObject createGlobal(Realm realm) {
    SharedState shared = realm.agent().shared();
    JsObject prototype = realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE);
    if (realm.sandbox == null && !realm.isBare) {
      // Whoever made an agent without a context knows what that would add.
      Map<Object, CellObject.Preset> all =
          realm.agent().hasContext()
              ? shared.services().withJavaGlobals(realm.agent().env(), shared.globalPresets())
              : shared.globalPresets();
      return shared.scripting() == null
          ? new CellObject(realm, prototype, all)
          : new ScopedGlobal(realm, prototype, all);
    }
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>(shared.globalPresets());
    presets.keySet().removeIf(key -> shared.services().isOnlyOfFirstRealm(key));
    return realm.sandbox == null
        ? new CellObject(realm, prototype, presets)
        : new SandboxGlobal(realm, prototype, presets, realm.sandbox);
  }

  private static JsObject createShell(Realm realm, Intrinsic which) {
    Intrinsic above = which.parent();
    if (above == null) {
      return new JsObject.ImmutablePrototype();
    }
    JsObject parent = realm.intrinsic(above);
    return switch (which) {
      case ARRAY_PROTOTYPE -> new JsArray(parent, Elements.EMPTY, 0);
      case STRING_PROTOTYPE -> new StringObject(parent, Strings.EMPTY);
      case NUMBER_PROTOTYPE -> new PrimitiveWrapper(parent, 0);
      case BOOLEAN_PROTOTYPE -> new PrimitiveWrapper(parent, false);
      default ->
          which.isFunction()
              ? new JsFunction(parent, bodyOf(realm, which), realm, Environment.NONE)
              : new JsObject(ObjectKind.ORDINARY, parent);
    };
  }

  private static BuiltinCode bodyOf(Realm realm, Intrinsic which) {
    for (BuiltinCode member : realm.agent().shared().membersOf(which)) {
      if (member.definition().name().isEmpty()) {
        return member;
      }
    }
    throw new IllegalStateException(which + " has no @Builtin for its body");
  }

  @Override
  public void run() {
    SharedState shared = realm.agent().shared();
    ObjectTemplate template = shared.templateOf(which);
    if (template != null) {
      template.fill(object, realm);
    } else {
      build();
      // With one realm there is nobody to make it for.
      if (shared.fastPaths() && !shared.oneRealmPerEngine().isValid()) {
        shared.setTemplate(which, ObjectTemplate.of(object, realm));
      }
    }
    if (Protector.watches(which)) {
      object.watch(this);
    }
  }

  private void build() {
    Realm previous = realm.agent().enter(realm);
    try {
      defineLinks();
      defineMembers(realm, object, realm.agent().shared().membersOf(which));
    } finally {
      realm.agent().enter(previous);
    }
  }

  @Override
  public void changed(@Nullable Object key) {
    realm.intrinsicChanged(which, key);
  }

  private void defineLinks() {
    Intrinsic prototype = which.instancePrototype();
    if (prototype != null) {
      object.define(Keys.PROTOTYPE, realm.intrinsic(prototype), Attributes.NONE);
    }
    Intrinsic constructor = which.constructor();
    if (constructor != null) {
      object.define(Keys.CONSTRUCTOR, realm.intrinsic(constructor), Attributes.NOT_ENUMERABLE);
    }
  }

  static void defineMembers(Realm realm, JsObject object, List<BuiltinCode> members) {
    for (BuiltinCode member : members) {
      if (!member.definition().name().isEmpty()) {
        define(realm, object, member);
      }
    }
  }

  private static void define(Realm realm, JsObject object, BuiltinCode member) {
    Object key = member.key();
    Builtin.Kind kind = member.definition().kind();
    int attributes = member.definition().attributes();
    JsFunction function = realm.createFunction(member);
    if (kind == Builtin.Kind.GETTER || kind == Builtin.Kind.SETTER) {
      // The two halves merge, but either replaces a link such as Iterator.prototype.constructor.
      object.defineOwnProperty(
          key,
          PropertyDescriptor.accessor(
              kind == Builtin.Kind.GETTER ? function : null,
              kind == Builtin.Kind.SETTER ? function : null,
              attributes < 0 ? Attributes.CONFIGURABLE : attributes));
    } else if (kind == Builtin.Kind.VALUE) {
      Object value = member.createBody().call(FrameLayout.call(function, object));
      object.define(
          key,
          value,
          attributes >= 0
              ? attributes
              : key instanceof Symbol ? Attributes.CONFIGURABLE : Attributes.NOT_ENUMERABLE);
    } else {
      object.define(key, function, attributes < 0 ? Attributes.NOT_ENUMERABLE : attributes);
    }
  }

  /** The globals of the language, and then those of the host. */
  static Map<Object, CellObject.Preset> globalPresets(SharedState shared) {
    Map<Object, CellObject.Preset> presets = new LinkedHashMap<>();
    for (Intrinsic global : Intrinsic.values()) {
      if (global.isGlobal()) {
        presets.put(
            Strings.of(global.functionName()),
            new CellObject.Preset(Attributes.NOT_ENUMERABLE, realm -> realm.intrinsic(global)));
      }
    }
    for (BuiltinCode member : shared.membersOf(Intrinsic.GLOBAL)) {
      int attributes = member.definition().attributes();
      presets.put(
          member.key(),
          new CellObject.Preset(
              attributes < 0 ? Attributes.NOT_ENUMERABLE : attributes,
              realm -> globalValue(realm, member)));
    }
    presets.putAll(shared.services().hostGlobals());
    return presets;
  }

  private static Object globalValue(Realm realm, BuiltinCode member) {
    JsFunction function = realm.createFunction(member);
    return member.definition().kind() == Builtin.Kind.VALUE
        ? member.createBody().call(FrameLayout.call(function, realm.globalObject()))
        : function;
  }
}
