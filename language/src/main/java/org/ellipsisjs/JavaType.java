package org.ellipsisjs;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class with its type arguments, in which each variable and wildcard is settled. */
record JavaType(Class<?> raw, List<JavaType> arguments) {
  private static final JavaType OBJECT = new JavaType(Object.class, List.of());

  static JavaType of(Type type) {
    return OBJECT.resolve(type);
  }

  static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  /** A type that was declared within this one, and so may name its variables. */
  JavaType resolve(Type type) {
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

  /** This type as one of the interfaces that it extends, or null if it is not one. */
  @Nullable JavaType as(Class<?> ancestor) {
    if (raw == ancestor) {
      return this;
    }
    for (Type parent : raw.getGenericInterfaces()) {
      JavaType found = resolve(parent).as(ancestor);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  JavaType argument(int index) {
    return index < arguments.size() ? arguments.get(index) : OBJECT;
  }

  JavaType component() {
    return new JavaType(raw.getComponentType(), arguments);
  }
}
