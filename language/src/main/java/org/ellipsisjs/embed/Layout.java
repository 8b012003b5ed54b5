package org.ellipsisjs.embed;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.JavaMembers;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** The properties of a record or a bean, and how to make one from them. */
public final class Layout {
  /** It is read by its getter or else its field, and written by its setter or else its field. */
  record Part(
      String name,
      Object key,
      Class<?> declaring,
      Type generic,
      JavaType usual,
      @Nullable Method getter,
      @Nullable Method setter,
      @Nullable Field field) {
    boolean isReadable() {
      return getter != null || (field != null && setter == null);
    }

    boolean isWritable() {
      return setter != null || field != null;
    }

    JavaType typeIn(JavaType owner) {
      return owner.arguments().isEmpty() ? usual : owner.resolve(declaring, generic);
    }

    @Nullable Object read(Object owner) throws ReflectiveOperationException {
      return getter != null
          ? getter.invoke(owner, NO_ARGUMENTS)
          : Objects.requireNonNull(field).get(owner);
    }

    void write(Object owner, @Nullable Object value) throws ReflectiveOperationException {
      if (setter != null) {
        setter.invoke(owner, value);
      } else {
        Objects.requireNonNull(field).set(owner, value);
      }
    }
  }

  private static final Object[] NO_ARGUMENTS = {};

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  final Class<?> type;
  final List<Part> parts;

  /** Null if the class cannot be made. */
  final @Nullable Constructor<?> constructor;

  /** The parts that the constructor takes, in its order. The others are written afterwards. */
  final List<Part> passed;

  final List<Part> written;

  /** The application's classes that the types of the parts name. */
  final List<Class<?>> nested;

  private Layout(Class<?> type) {
    this.type = type;
    parts = type.isRecord() ? componentsOf(type) : propertiesOf(type);
    constructor = open(findConstructor());
    passed =
        constructor == null
            ? List.of()
            : type.isRecord() ? parts : Objects.requireNonNull(partsFor(constructor));
    written = parts.stream().filter(part -> !passed.contains(part) && part.isWritable()).toList();
    Set<Class<?>> named = new LinkedHashSet<>();
    parts.forEach(part -> addClasses(part.usual, named));
    nested = List.copyOf(named);
  }

  static Layout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  /** Whether the class has any property to read. */
  public static boolean hasData(Class<?> type) {
    return of(type).parts.stream().anyMatch(Part::isReadable);
  }

  /** Whether it could be one of the application's beans. */
  static boolean mayBeBean(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null
        && loader != ClassLoader.getPlatformClassLoader()
        && !(type.isInterface() || type.isArray() || type.isHidden())
        && Stream.of(
                Enum.class,
                Throwable.class,
                Thread.class,
                ClassLoader.class,
                Iterable.class,
                Map.class)
            .noneMatch(other -> other.isAssignableFrom(type));
  }

  private static void addClasses(JavaType type, Set<Class<?>> found) {
    type.arguments().forEach(argument -> addClasses(argument, found));
    if (type.raw().isArray()) {
      addClasses(type.component(), found);
    } else if (mayBeBean(type.raw())) {
      found.add(type.raw());
    }
  }

  private static List<Part> componentsOf(Class<?> type) {
    List<Part> parts = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      parts.add(
          part(
              type,
              component.getName(),
              type,
              component.getGenericType(),
              component.getAccessor(),
              null,
              null));
    }
    return List.copyOf(parts);
  }

  private static List<Part> propertiesOf(Class<?> type) {
    List<Part> parts = new ArrayList<>();
    for (ForeignMember member : JavaMembers.propertiesOf(type, false)) {
      Method getter = find(type, member.getter(), 0, null);
      Method setter =
          find(type, member.setter(), 1, getter == null ? null : getter.getReturnType());
      Field field = findField(type, member.name());
      if (getter != null) {
        // An id often has a getter and no setter, and must still come back.
        Field backing = field != null && field.getType() == getter.getReturnType() ? field : null;
        parts.add(
            part(
                type,
                member.name(),
                getter.getDeclaringClass(),
                getter.getGenericReturnType(),
                getter,
                setter,
                backing));
      } else if (setter != null) {
        parts.add(
            part(
                type,
                member.name(),
                setter.getDeclaringClass(),
                setter.getGenericParameterTypes()[0],
                null,
                setter,
                null));
      } else if (field != null && Modifier.isPublic(field.getModifiers())) {
        parts.add(
            part(
                type,
                member.name(),
                field.getDeclaringClass(),
                field.getGenericType(),
                null,
                null,
                field));
      }
    }
    return List.copyOf(parts);
  }

  private static Part part(
      Class<?> owner,
      String name,
      Class<?> declaring,
      Type generic,
      @Nullable Method getter,
      @Nullable Method setter,
      @Nullable Field field) {
    return new Part(
        name,
        Keys.name(name),
        declaring,
        generic,
        JavaType.of(owner).resolve(declaring, generic),
        open(getter),
        open(setter),
        open(field));
  }

  private static <T extends AccessibleObject> @Nullable T open(@Nullable T member) {
    if (member != null) {
      member.trySetAccessible();
    }
    return member;
  }

  private static @Nullable Method find(
      Class<?> type, @Nullable ForeignMember named, int count, @Nullable Class<?> taking) {
    Method found = null;
    for (Method method : type.getMethods()) {
      if (named != null
          && method.getName().equals(named.name())
          && method.getParameterCount() == count
          && (taking == null || method.getParameterTypes()[0].isAssignableFrom(taking))
          && (found == null || found.isBridge())) {
        found = method;
      }
    }
    return found;
  }

  private static @Nullable Field findField(@Nullable Class<?> type, String name) {
    if (type == null) {
      return null;
    }
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name) && !Modifier.isStatic(field.getModifiers())) {
        return field;
      }
    }
    return findField(type.getSuperclass(), name);
  }

  /**
   * A bean's is the one without parameters, or else the longest whose parameters are named as
   * parts.
   */
  private @Nullable Constructor<?> findConstructor() {
    Constructor<?> found = null;
    for (Constructor<?> candidate : type.getDeclaredConstructors()) {
      if (type.isRecord()
          ? Arrays.equals(
              candidate.getParameterTypes(),
              Arrays.stream(type.getRecordComponents()).map(RecordComponent::getType).toArray())
          : candidate.getParameterCount() == 0) {
        return Modifier.isAbstract(type.getModifiers()) ? null : candidate;
      }
      if (!type.isRecord()
          && partsFor(candidate) != null
          && (found == null || found.getParameterCount() < candidate.getParameterCount())) {
        found = candidate;
      }
    }
    return Modifier.isAbstract(type.getModifiers()) ? null : found;
  }

  private @Nullable List<Part> partsFor(Constructor<?> candidate) {
    List<Part> taken = new ArrayList<>();
    for (Parameter parameter : candidate.getParameters()) {
      parts.stream().filter(part -> part.name.equals(parameter.getName())).forEach(taken::add);
    }
    return taken.size() == candidate.getParameterCount() ? taken : null;
  }
}
