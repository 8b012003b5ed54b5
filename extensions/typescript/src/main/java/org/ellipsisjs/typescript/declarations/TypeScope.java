package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.foreign.JavaType;

/**
 * What the type variables mean in one member.
 *
 * @param owner the class that declares the member, with its arguments
 * @param own the member's own variables that stay variables; any other is read as its bound
 */
record TypeScope(TypeUse owner, Map<TypeVariable<?>, TypeUse> own, Nullness usual) {
  /** For a member that the receiver declares or inherits. */
  static TypeScope of(TypeUse receiver, Member member) {
    return new TypeScope(
        receiver.as(member.getDeclaringClass()), Map.of(), Nullness.around(member));
  }

  /** Keeps those variables that have no bound. */
  TypeScope keeping(List<TypeVariable<?>> variables) {
    Map<TypeVariable<?>, TypeUse> kept = new LinkedHashMap<>();
    for (TypeVariable<?> variable : variables) {
      TypeUse use = TypeUse.named(variable);
      if (Arrays.equals(variable.getBounds(), new Type[] {Object.class})) {
        kept.put(variable, use);
      }
    }
    return new TypeScope(owner, kept, usual);
  }

  /** The type of a field, of a getter's result, or of the parameter of a setter. */
  TypeUse valueOf(Member member) {
    if (member instanceof Field field) {
      return declared(field, field.getAnnotatedType());
    }
    Method method = (Method) member;
    return method.getParameterCount() == 0 ? resultOf(method) : typeOf(method.getParameters()[0]);
  }

  TypeUse resultOf(Method method) {
    return declared(method, method.getAnnotatedReturnType());
  }

  TypeUse typeOf(Parameter parameter) {
    return declared(parameter, parameter.getAnnotatedType());
  }

  /** Older libraries annotate the declaration, and not its type. */
  private TypeUse declared(AnnotatedElement declaration, AnnotatedType type) {
    TypeUse use = resolve(type);
    return use.with(Nullness.on(declaration, use.nullness()));
  }

  TypeUse resolve(AnnotatedType type) {
    TypeUse use = unannotated(type);
    return use.with(Nullness.on(type, use.nullness()));
  }

  private TypeUse unannotated(AnnotatedType type) {
    if (type instanceof AnnotatedArrayType array) {
      TypeUse component = resolve(array.getAnnotatedGenericComponentType());
      return TypeUse.of(component.raw().arrayType()).withArguments(List.of(component)).with(usual);
    } else if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      AnnotatedType[] upper = wildcard.getAnnotatedUpperBounds();
      if (lower.length > 0) {
        return resolve(lower[0]).with(TypeUse.Origin.LOWER_BOUND);
      }
      return upper.length > 0 ? resolve(upper[0]) : TypeUse.OBJECT;
    } else if (type.getType() instanceof TypeVariable<?> variable) {
      return valueOf(variable);
    }
    TypeUse use = TypeUse.of(JavaType.of(type.getType()).raw()).with(usual);
    return type instanceof AnnotatedParameterizedType generic
        ? use.withArguments(
            Arrays.stream(generic.getAnnotatedActualTypeArguments()).map(this::resolve).toList())
        : use;
  }

  private TypeUse valueOf(TypeVariable<?> variable) {
    TypeUse bound = TypeUse.of(JavaType.of(variable).raw());
    int index = Arrays.asList(owner.raw().getTypeParameters()).indexOf(variable);
    if (index < 0) {
      return own.getOrDefault(variable, bound);
    }
    TypeUse argument = owner.arguments().get(index);
    if (argument.variable() == null && argument.raw() == Object.class) {
      return bound.raw() == Object.class ? argument : bound;
    }
    return argument.origin() == TypeUse.Origin.WRITTEN
        ? argument.with(TypeUse.Origin.SUBSTITUTED)
        : argument;
  }
}
