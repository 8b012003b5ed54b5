package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graalvm.polyglot.HostAccess;
import org.jspecify.annotations.Nullable;

/** Which members of a class interop shows under a builder's {@code HostAccess}. */
final class VisibleMembers {
  private final DeclarationFile file;

  VisibleMembers(DeclarationFile file) {
    this.file = file;
  }

  /** The class and all its ancestors. */
  static Set<Class<?>> lineOf(Class<?> type) {
    Set<Class<?>> line = new LinkedHashSet<>(List.of(type));
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
        .forEach(parent -> line.addAll(lineOf(parent)));
    line.add(Object.class);
    return line;
  }

  static boolean isOfJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** With all access, one class of the JDK would lead to most of the others. */
  boolean isBoundless(Class<?> type) {
    return file.granted.everything() && isOfJdk(type) && !file.granted.classes().contains(type);
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  /** A method is reached through any public ancestor whose declaration of it is granted. */
  List<Method> methodsOf(Class<?> type, boolean statics) {
    Map<List<Object>, Method> found = new HashMap<>();
    for (Class<?> reached : lineOf(type)) {
      boolean hasStatics = reached == type || !reached.isInterface();
      for (Method method : isPublic(reached) ? reached.getMethods() : new Method[0]) {
        Method written = method.isBridge() ? inheritedBy(method) : method;
        if (written != null
            && (Modifier.isStatic(method.getModifiers()) ? statics && hasStatics : !statics)
            && method.getDeclaringClass() != Object.class
            && isPublic(method.getDeclaringClass())
            && isGranted(method)) {
          found.merge(
              List.of(method.getName(), List.of(method.getParameterTypes())),
              written,
              VisibleMembers::narrower);
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static Method narrower(Method one, Method other) {
    Comparator<Method> byDepth =
        Comparator.<Method>comparingInt(method -> lineOf(method.getReturnType()).size())
            .thenComparingInt(method -> lineOf(method.getDeclaringClass()).size())
            .thenComparing(Method::toGenericString);
    return byDepth.compare(one, other) >= 0 ? one : other;
  }

  /**
   * The method of a class that is not public, if the bridge is only there to make it public.
   * Interop calls one only with all access.
   */
  private @Nullable Method inheritedBy(Method bridge) {
    if (!file.granted.everything()) {
      return null;
    }
    return lineOf(bridge.getDeclaringClass()).stream()
        .filter(type -> !type.isInterface() && !Modifier.isPublic(type.getModifiers()))
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(each -> !each.isBridge() && !Modifier.isAbstract(each.getModifiers()))
        .filter(each -> isSame(each, bridge) && each.getReturnType() == bridge.getReturnType())
        .findFirst()
        .orElse(null);
  }

  private static boolean isSame(Method one, Method other) {
    return one.getName().equals(other.getName())
        && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }

  private <M extends Member & AnnotatedElement> boolean isGranted(M member) {
    return file.granted.everything()
        || file.granted.allows(member)
        || member.isAnnotationPresent(HostAccess.Export.class);
  }

  /** Of two with one name, the nearer hides the other. Static ones are not inherited. */
  Collection<Field> fieldsOf(Class<?> type, boolean statics) {
    Map<String, Field> found = new TreeMap<>();
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) == statics
          && (!statics || field.getDeclaringClass() == type)
          && isPublic(field.getDeclaringClass())
          && isGranted(field)) {
        found.putIfAbsent(field.getName(), field);
      }
    }
    return found.values();
  }

  List<Constructor<?>> constructorsOf(Class<?> type) {
    return isPublic(type) && !Modifier.isAbstract(type.getModifiers())
        ? Arrays.stream(type.getConstructors()).sorted(CallSignature.NARROW_FIRST).toList()
        : List.of();
  }
}
