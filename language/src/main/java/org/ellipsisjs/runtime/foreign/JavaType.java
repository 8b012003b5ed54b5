package org.ellipsisjs.runtime.foreign;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class with its type arguments, in which each variable and wildcard is settled. */
public record JavaType(Class<?> raw, List<JavaType> arguments) {
  private static final JavaType OBJECT = new JavaType(Object.class, List.of());

  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          int.class,
          Integer.class,
          long.class,
          Long.class,
          double.class,
          Double.class,
          float.class,
          Float.class,
          short.class,
          Short.class,
          byte.class,
          Byte.class,
          char.class,
          Character.class,
          boolean.class,
          Boolean.class,
          void.class,
          Void.class);

  public static JavaType of(Type type) {
    return OBJECT.resolve(type);
  }

  public static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? Objects.requireNonNull(BOXES.get(type)) : type;
  }

  /** A type that was declared within this one, and so may name its variables. */
  public JavaType resolve(Type type) {
    if (type instanceof Class<?> plain) {
      return new JavaType(plain, List.of());
    } else if (type instanceof ParameterizedType generic) {
      return new JavaType(
          (Class<?>) generic.getRawType(),
          Arrays.stream(generic.getActualTypeArguments()).map(this::resolve).toList());
    } else if (type instanceof GenericArrayType array) {
      JavaType component = resolve(array.getGenericComponentType());
      return new JavaType(component.raw.arrayType(), component.arguments);
    } else if (type instanceof WildcardType wildcard) {
      return resolve(wildcard.getUpperBounds()[0]);
    }
    TypeVariable<?> variable = (TypeVariable<?>) type;
    int index = Arrays.asList(raw.getTypeParameters()).indexOf(variable);
    if (index >= 0 && index < arguments.size()) {
      return arguments.get(index);
    }
    // The bound may name the variable again.
    Type bound = variable.getBounds()[0];
    return resolve(bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
  }

  /** This type as one of the types that it extends, or null if it is not one. */
  public @Nullable JavaType as(Class<?> ancestor) {
    if (raw == ancestor) {
      return this;
    }
    for (Type parent : raw.getGenericInterfaces()) {
      JavaType found = resolve(parent).as(ancestor);
      if (found != null) {
        return found;
      }
    }
    Type parent = raw.getGenericSuperclass();
    return parent == null ? null : resolve(parent).as(ancestor);
  }

  /** A type that one of its members was declared with, which it may have inherited. */
  public JavaType resolve(Class<?> declaring, Type type) {
    return Objects.requireNonNullElse(as(declaring), this).resolve(type);
  }

  public JavaType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : OBJECT;
  }

  public JavaType component() {
    return new JavaType(raw.getComponentType(), arguments);
  }
}
