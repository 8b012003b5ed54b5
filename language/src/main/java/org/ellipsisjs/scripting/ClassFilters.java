package org.ellipsisjs.scripting;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Predicate;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** What the scripts of {@code javax.script} may reach of Java. */
final class ClassFilters {
  /** Names of classes and of packages ({@code java.util.*}), with commas between them. */
  private static final String PROPERTY = "ellipsis.classes";

  static final HostAccess OPEN = access().build();

  /** Each of these leads to classes by another way than their names. */
  static final HostAccess WITHOUT_REFLECTION =
      access()
          .denyAccess(Class.class)
          .denyAccess(ClassLoader.class)
          .denyAccess(Module.class)
          .denyAccess(ModuleLayer.class)
          .denyAccess(AccessibleObject.class)
          .denyAccess(Proxy.class, false)
          .denyAccess(MethodHandle.class)
          .denyAccess(MethodHandles.class)
          .denyAccess(MethodHandles.Lookup.class)
          .denyAccess(VarHandle.class)
          .denyAccess(Value.class)
          .denyAccess(Context.class)
          .build();

  private ClassFilters() {}

  private static HostAccess.Builder access() {
    return ObjectBindings.addTo(Narrowing.addTo(HostAccess.newBuilder(HostAccess.ALL)));
  }

  /** A class has to pass both the filter and the system property. Null if there is neither. */
  static @Nullable Predicate<String> withProperty(@Nullable Predicate<String> filter) {
    String setting = System.getProperty(PROPERTY);
    if (setting == null) {
      return filter;
    }
    List<String> patterns =
        setting.isBlank() ? List.of() : List.of(setting.strip().split("\\s*,\\s*", -1));
    for (String pattern : patterns) {
      if (!pattern.matches("[\\p{javaJavaIdentifierPart}.]+(?<!\\.)(\\.\\*)?")) {
        throw new IllegalArgumentException(
            PROPERTY + " takes names such as java.io.File and java.util.*, not '" + pattern + "'");
      }
    }
    Predicate<String> listed =
        name -> patterns.stream().anyMatch(pattern -> matches(pattern, name));
    return filter == null ? listed : listed.and(filter);
  }

  /** As in an import, a star does not take in subpackages. A class has its nested ones. */
  private static boolean matches(String pattern, String name) {
    return pattern.endsWith("*")
        ? pattern.equals(name.substring(0, name.lastIndexOf('.') + 1) + "*")
        : name.equals(pattern) || name.startsWith(pattern + "$");
  }
}
