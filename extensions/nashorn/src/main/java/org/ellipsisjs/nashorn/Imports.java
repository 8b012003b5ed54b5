package org.ellipsisjs.nashorn;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ellipsisjs.interop.JavaObject;
import org.ellipsisjs.interop.JavaPackage;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** Java packages and classes whose simple names a script may use. */
final class Imports {
  private final Deque<String> packages = new ArrayDeque<>();
  private final Map<String, Object> classes = new HashMap<>();

  /** A failed search costs an exception for each package. */
  private final Map<String, Optional<Object>> searched = new HashMap<>();

  /** Those of {@code importPackage}. */
  static Imports of(Realm realm) {
    return realm.state(Imports.class, Imports.class, Imports::new);
  }

  static @Nullable String simpleNameOf(Object type) {
    if (!(type instanceof ForeignObject object && object.host() instanceof Class<?> named)) {
      return null;
    }
    return named.getSimpleName();
  }

  /** False if it is neither a package nor a class. */
  boolean add(Object imported) {
    String simpleName = simpleNameOf(imported);
    if (simpleName != null) {
      classes.put(simpleName, imported);
    } else if (imported instanceof JavaPackage named && !packages.contains(named.name())) {
      packages.add(named.name());
      searched.values().removeIf(Optional::isEmpty);
    }
    return simpleName != null || imported instanceof JavaPackage;
  }

  @Nullable Object find(String name) {
    Object known = classes.get(name);
    return known != null ? known : searched.computeIfAbsent(name, this::search).orElse(null);
  }

  private Optional<Object> search(String name) {
    for (String prefix : packages) {
      Object type = JavaObject.findType(prefix.isEmpty() ? name : prefix + "." + name);
      if (type != null) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }
}
