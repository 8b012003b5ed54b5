package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What annotations say about null. They are known by their simple names, from any library. */
enum Nullness {
  NULLABLE,
  NOT_NULL,
  UNSPECIFIED;

  /** What is written on the element itself, or else {@code otherwise}. */
  static Nullness on(AnnotatedElement element, Nullness otherwise) {
    if (has(element, "Nullable", "CheckForNull")) {
      return NULLABLE;
    }
    return has(element, "NonNull", "Nonnull", "NotNull") ? NOT_NULL : otherwise;
  }

  /** What holds for the types in a member that have no annotation. */
  static Nullness around(Member member) {
    List<AnnotatedElement> scopes = new ArrayList<>(List.of((AnnotatedElement) member));
    Class<?> owner = member.getDeclaringClass();
    for (Class<?> type = owner; type != null; type = type.getEnclosingClass()) {
      scopes.add(type);
    }
    scopes.add(owner.getPackage());
    scopes.add(owner.getModule());
    for (AnnotatedElement scope : scopes) {
      if (has(scope, "NullUnmarked")) {
        return UNSPECIFIED;
      } else if (has(scope, "NullMarked")) {
        return NOT_NULL;
      }
    }
    return UNSPECIFIED;
  }

  private static boolean has(AnnotatedElement element, String... names) {
    return Arrays.stream(element.getDeclaredAnnotations())
        .anyMatch(each -> List.of(names).contains(each.annotationType().getSimpleName()));
  }
}
