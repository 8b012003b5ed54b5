package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.nodes.Node;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.jspecify.annotations.Nullable;

/** One method or constructor that interop shows, and the way to call it without interop. */
public final class Overload {
  static final Object[] NO_ARGUMENTS = {};

  /** As interop names it: {@code append(char)}. */
  final String signature;

  public final boolean isVarArgs;
  public final List<JavaParameter> parameters;
  final Executable declared;

  /** What the last parameter takes one by one. */
  private final @Nullable JavaParameter element;

  /** The declaration that anyone may call; null if only interop can. */
  private final @Nullable Method open;

  Overload(Class<?> owner, Executable declared) {
    this.declared = declared;
    signature = signatureOf(declared);
    isVarArgs = declared.isVarArgs();
    open =
        declared instanceof Method method && !isCallerSensitive(method)
            ? openDeclaration(owner, method)
            : null;
    // A lambda's own method has no generic types.
    Executable generic =
        open != null && (owner.isHidden() || declared.isSynthetic()) ? open : declared;
    Class<?>[] types = declared.getParameterTypes();
    Type[] generics = generic.getGenericParameterTypes();
    List<JavaParameter> all = new ArrayList<>();
    for (int i = 0; i < types.length; i++) {
      all.add(
          Erasure.parameter(
              owner, generic, i, generics.length == types.length ? generics[i] : types[i]));
    }
    parameters = List.copyOf(all);
    element = isVarArgs ? JavaParameter.of(types[types.length - 1].getComponentType()) : null;
  }

  static String signatureOf(Executable declared) {
    StringJoiner text = new StringJoiner(",", declared.getName().concat("("), ")");
    for (Class<?> type : declared.getParameterTypes()) {
      text.add(type.getTypeName());
    }
    return text.toString();
  }

  /** Such a method has to see interop as its caller, and not the engine. */
  private static boolean isCallerSensitive(Method method) {
    for (Annotation annotation :
        method.getDeclaringClass().getClassLoader() == null
            ? method.getDeclaredAnnotations()
            : new Annotation[0]) {
      if (annotation.annotationType().getSimpleName().equals("CallerSensitive")) {
        return true;
      }
    }
    return false;
  }

  static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName());
  }

  private static @Nullable Method openDeclaration(@Nullable Class<?> type, Method method) {
    if (isPublic(method.getDeclaringClass())) {
      return method;
    } else if (type == null || Modifier.isStatic(method.getModifiers())) {
      return null;
    }
    for (Method other : isPublic(type) ? type.getMethods() : new Method[0]) {
      if (other.getName().equals(method.getName())
          && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
          && isPublic(other.getDeclaringClass())) {
        return other;
      }
    }
    Method found = openDeclaration(type.getSuperclass(), method);
    for (Class<?> implemented : type.getInterfaces()) {
      found = found != null ? found : openDeclaration(implemented, method);
    }
    return found;
  }

  /** Whether it is what erasure leaves of a generic method, such as {@code compareTo(Object)}. */
  public boolean isErasedTwin() {
    return declared.isSynthetic()
        && Arrays.asList(declared.getParameterTypes()).contains(Object.class);
  }

  boolean isOpen() {
    return open != null;
  }

  boolean takes(int count) {
    return isVarArgs ? count >= parameters.size() - 1 : count == parameters.size();
  }

  public JavaParameter parameter(int index) {
    return parameters.get(index);
  }

  /** What takes this argument, where the last ones are or are not passed one by one. */
  public JavaParameter parameter(int index, boolean spreads) {
    return spreads && element != null && index >= parameters.size() - 1
        ? element
        : parameters.get(index);
  }

  /** Null unless every argument is simple, and fits. */
  @Nullable Object @Nullable [] convert(Object[] frame, boolean spreads) {
    return convert(frame, spreads, (value, parameter) -> parameter.convert(value));
  }

  /** The same by another conversion, which may also give {@link JavaParameter#UNFIT}. */
  public @Nullable Object @Nullable [] convert(
      Object[] frame,
      boolean spreads,
      BiFunction<Object, JavaParameter, @Nullable Object> conversion) {
    @Nullable Object[] arguments = new Object[parameters.size()];
    int fixed = arguments.length - (spreads ? 1 : 0);
    Object rest =
        spreads
            ? Array.newInstance(parameter(fixed, true).type(), FrameLayout.count(frame) - fixed)
            : null;
    for (int i = 0; i < FrameLayout.count(frame); i++) {
      Object value = conversion.apply(frame[FrameLayout.FIRST_ARGUMENT + i], parameter(i, spreads));
      if (value == JavaParameter.UNFIT) {
        return null;
      } else if (i < fixed) {
        arguments[i] = value;
      } else {
        JavaArrays.set(Objects.requireNonNull(rest), i - fixed, value);
      }
    }
    if (spreads) {
      arguments[fixed] = rest;
    }
    return arguments;
  }

  /** Calls one that {@link #isOpen}, and gives the JavaScript value of its result. */
  Object invoke(ForeignObject owner, @Nullable Object[] arguments, Node site) {
    Object result;
    owner.agent.calls().noteSite(site);
    try {
      result = Objects.requireNonNull(open).invoke(owner.host(), arguments);
    } catch (InvocationTargetException thrown) {
      throw owner.type.failure(Objects.requireNonNull(thrown.getCause()), site);
    } catch (IllegalAccessException | LinkageError thrown) {
      throw owner.type.failure(thrown, site);
    }
    return ForeignValues.importJava(result, owner.agent);
  }

  /** It takes the receiver first, even for a static method. Null if it cannot be had. */
  public @Nullable MethodHandle handle() {
    try {
      return open == null ? null : withReceiver(MethodHandles.publicLookup().unreflect(open), open);
    } catch (IllegalAccessException closed) {
      return null;
    }
  }

  static MethodHandle withReceiver(MethodHandle handle, Member member) {
    return Modifier.isStatic(member.getModifiers())
        ? MethodHandles.dropArguments(handle, 0, Object.class)
        : handle;
  }
}
