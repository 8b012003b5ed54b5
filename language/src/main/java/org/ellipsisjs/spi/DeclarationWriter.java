package org.ellipsisjs.spi;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The service that describes to TypeScript what a {@code Script} can reach. */
public interface DeclarationWriter {
  /** Stands in for the value of a global, where there is only its class. */
  record AnyInstance(Class<?> type) {}

  /** How a property gets into a new object. */
  enum Writing {
    BY_CONSTRUCTOR,
    AFTERWARDS,
    NEVER
  }

  /** The member is the getter, or else the setter or the field. */
  record Part(String name, Member member, boolean isReadable, Writing writing) {}

  /**
   * How a record or a bean is copied. {@code nested} has the application's classes in its parts.
   */
  record Copying(Class<?> type, List<Part> parts, boolean canBeMade, List<Class<?>> nested) {}

  /** What one builder grants, as the code that enforces it sees it. */
  interface Granted {
    Map<String, @Nullable Object> globals();

    /** Those that {@code Java.type} finds. */
    List<Class<?>> classes();

    boolean everything();

    boolean temporal();

    /** Whether this very declaration is granted. Those that override it are then too. */
    boolean allows(Member member);

    /** Whether a Java method takes a copy of a script's value for the class. */
    boolean converts(Class<?> type);

    /** What the class's converter makes of it, if it has one. */
    @Nullable Class<?> convertedTo(Class<?> type);

    /** Null unless it is a record or a bean. Within a declared bean, more classes are beans. */
    @Nullable Copying copyingOf(Class<?> type, boolean withinBean);
  }

  /** The text of a {@code .d.ts} file. */
  String write(Granted granted, List<Class<?>> interfaces);
}
