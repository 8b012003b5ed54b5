package org.ellipsisjs.runtime.realm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * One realm's objects that {@code @Builtin(of = NAME)} describes. One with a nameless member is a
 * function. If that is a constructor, it and {@code NAME.prototype} are linked as in a class.
 */
final class NamedIntrinsics {
  private static final String PROTOTYPE = ".prototype";

  private final Realm realm;
  private final Map<String, JsObject> objects = new HashMap<>();

  NamedIntrinsics(Realm realm) {
    this.realm = realm;
  }

  JsObject get(String name) {
    JsObject known = objects.get(name);
    if (known != null) {
      return known;
    }
    BuiltinCode body = bodyOf(name);
    if (membersOf(name).isEmpty() && constructorOf(name) == null) {
      throw new IllegalArgumentException("No @Builtin is of " + name);
    }
    JsObject object =
        body != null
            ? realm.createFunction(body)
            : new JsObject(ObjectKind.ORDINARY, realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    objects.put(name, object);
    object.defer(() -> fill(name, object));
    return object;
  }

  private void fill(String name, JsObject object) {
    Realm previous = realm.agent().enter(realm);
    try {
      String constructor = constructorOf(name);
      if (constructor != null) {
        object.define(Keys.CONSTRUCTOR, get(constructor), Attributes.NOT_ENUMERABLE);
      } else if (isConstructor(name)) {
        object.define(Keys.PROTOTYPE, get(name + PROTOTYPE), Attributes.NONE);
      }
      IntrinsicBuilder.defineMembers(realm, object, membersOf(name));
    } finally {
      realm.agent().enter(previous);
    }
  }

  /** Null unless the name is that of a constructor's prototype. */
  private @Nullable String constructorOf(String name) {
    String owner =
        name.endsWith(PROTOTYPE) ? name.substring(0, name.length() - PROTOTYPE.length()) : null;
    return owner != null && isConstructor(owner) ? owner : null;
  }

  private boolean isConstructor(String name) {
    BuiltinCode body = bodyOf(name);
    return body != null && body.definition().kind() == Builtin.Kind.CONSTRUCTOR;
  }

  private @Nullable BuiltinCode bodyOf(String name) {
    return membersOf(name).stream()
        .filter(member -> member.definition().name().isEmpty())
        .findFirst()
        .orElse(null);
  }

  private List<BuiltinCode> membersOf(String name) {
    return realm.agent().shared().membersOf(name);
  }
}
