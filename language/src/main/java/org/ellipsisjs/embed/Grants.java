package org.ellipsisjs.embed;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.foreign.ForeignTypes;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.foreign.JavaType;
import org.ellipsisjs.runtime.foreign.Narrowing;
import org.ellipsisjs.runtime.realm.Agent;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Works out the {@code HostAccess} for what an embedder has handed to a script. */
public final class Grants {
  private static final List<Class<?>> FUNCTIONS =
      List.of(
          Runnable.class,
          Callable.class,
          Supplier.class,
          Consumer.class,
          BiConsumer.class,
          Function.class,
          BiFunction.class,
          Predicate.class,
          BiPredicate.class);

  private final HostAccess.Builder access;
  private final DataTypes types;
  private final Set<Class<?>> seen = new HashSet<>();

  /* A HostAccess does not say what is in it. */
  final Set<Member> members = new HashSet<>();
  final List<Class<?>> converted = new ArrayList<>();

  /** Only our own {@code HostAccess} can make one of these. */
  private record Seal() {}

  /** With {@code everything}, the grants only add the conversions to data. */
  public Grants(boolean everything, DataTypes types) {
    this.types = types;
    access =
        HostAccess.newBuilder(everything ? HostAccess.ALL : HostAccess.EXPLICIT)
            .allowAccessInheritance(true)
            .allowArrayAccess(true)
            .allowListAccess(true)
            .allowMapAccess(true)
            .allowIterableAccess(true)
            .allowIteratorAccess(true);
    Narrowing.addTo(access);
    access.targetTypeMapping(String.class, Seal.class, null, text -> new Seal());
    for (Class<?> function : FUNCTIONS) {
      allowMethods(function, method -> Modifier.isAbstract(method.getModifiers()));
    }
    allowMethods(CompletionStage.class, method -> method.getName().equals("whenComplete"));
  }

  /** False if the embedder has put another {@code HostAccess} in the place of these. */
  public static boolean areInForce(Context context) {
    try {
      return context.asValue("").as(Seal.class) != null;
    } catch (ClassCastException replaced) {
      return false;
    }
  }

  public HostAccess build() {
    return access.build();
  }

  /** The public constructors of a class, and all that {@link #allowInstance} allows. */
  public void allowClass(Class<?> type) {
    for (Constructor<?> constructor : type.getConstructors()) {
      access.allowAccess(constructor);
      members.add(constructor);
      Arrays.stream(constructor.getGenericParameterTypes())
          .map(JavaType::of)
          .forEach(this::allowData);
    }
    allowInstance(type);
  }

  /** Public fields and methods, but none of Object's, which lead to reflection. */
  public void allowInstance(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      // Such as a lambda: it can be reached only through what it implements.
      Arrays.stream(type.getInterfaces()).forEach(this::allowInstance);
      if (type.getSuperclass() != null) {
        allowInstance(type.getSuperclass());
      }
      return;
    }
    for (Field field : type.getFields()) {
      access.allowAccess(field);
      members.add(field);
      allowData(JavaType.of(field.getGenericType()));
    }
    allowMethods(type, method -> method.getDeclaringClass() != Object.class);
  }

  private void allowMethods(Class<?> type, Predicate<Method> chosen) {
    for (Method method : type.getMethods()) {
      if (chosen.test(method)) {
        access.allowAccess(method);
        members.add(method);
        allowData(JavaType.of(method.getGenericReturnType()));
        Arrays.stream(method.getGenericParameterTypes()).map(JavaType::of).forEach(this::allowData);
      }
    }
  }

  /** A member would be of no use without the records, enums and dates in its signature. */
  private void allowData(JavaType type) {
    type.arguments().forEach(this::allowData);
    Class<?> raw = type.raw();
    if (!seen.add(raw)) {
      return;
    }
    if (types.isDeclared(raw)) {
      boolean hasConverter = types.hasConverter(raw);
      convertTo(
          raw, value -> hasConverter ? !value.isHostObject() && !value.isNull() : isObject(value));
    } else if (raw.isArray()) {
      allowData(type.component());
    } else if (raw.isRecord()) {
      for (RecordComponent component : raw.getRecordComponents()) {
        allowMethods(raw, component.getAccessor()::equals);
      }
      convertTo(raw, Grants::isObject);
    } else if (ForeignTypes.isTextual(raw) || raw == BigDecimal.class) {
      allowText(raw);
      convertTo(raw, value -> Scalars.convert(ForeignValues.importJava(value), raw) != null);
    } else if (Number.class.isAssignableFrom(raw) || Date.class.isAssignableFrom(raw)) {
      allowText(raw);
    }
  }

  private void allowText(Class<?> type) {
    allowMethods(
        type,
        method ->
            method.getName().equals("toString")
                && method.getDeclaringClass() != Object.class
                && !Modifier.isStatic(method.getModifiers()));
  }

  private static boolean isObject(Value value) {
    return !value.isHostObject() && !value.isProxyObject() && value.hasMembers();
  }

  private @Nullable Object copy(Value value, Class<?> type) {
    List<Mismatch> unfit = new ArrayList<>(0);
    Supplier<@Nullable Object> copying =
        () -> {
          try {
            return Results.copy(ForeignValues.importJava(value), JavaType.of(type), types);
          } catch (Mismatch mismatch) {
            unfit.add(mismatch);
            return null;
          }
        };
    Object copy = Gate.current(Agent.current()).run(copying);
    if (!unfit.isEmpty()) {
      throw unfit.get(0);
    }
    return copy;
  }

  private <T> void convertTo(Class<T> type, Predicate<Value> accepts) {
    converted.add(type);
    access.targetTypeMapping(
        Value.class,
        type,
        accepts,
        value -> type.cast(copy(value, type)),
        HostAccess.TargetMappingPrecedence.LOW);
  }
}
