package org.ellipsisjs.embed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellipsisjs.spi.Extensions;
import org.ellipsisjs.spi.JavaTimeReader;
import org.jspecify.annotations.Nullable;

/** Which classes one script gets by value: the usual ones, and those that its builder declares. */
public final class DataTypes {
  /** How the objects of one class are copied. With neither, it is the usual way or not at all. */
  record Rule(@Nullable Converter converter, @Nullable Layout layout) {}

  private final List<Class<?>> classes;
  private final List<String> packages;
  private final List<Converter> converters;
  private final boolean temporal;
  private final Map<Class<?>, Rule> rules = new ConcurrentHashMap<>();

  /** With {@code temporal}, the values of {@code java.time} come as Temporal's. */
  public DataTypes(
      List<Class<?>> classes, List<String> packages, List<Converter> converters, boolean temporal) {
    this.classes = List.copyOf(classes);
    this.packages = List.copyOf(packages);
    this.converters = List.copyOf(converters);
    this.temporal = temporal;
  }

  boolean hasConverters() {
    return !converters.isEmpty();
  }

  /** Whether the objects of the class are copied. */
  public boolean isData(Class<?> type) {
    return isDeclared(type) || JavaData.isUsual(type);
  }

  /** Whether the builder has named the class, as a bean or with a converter. */
  public boolean isDeclared(Class<?> type) {
    Rule rule = ruleFor(type);
    return rule.converter != null || (rule.layout != null && !type.isRecord());
  }

  /** Null unless a value of the class comes as a Temporal object. For use within a context. */
  @Nullable JavaTimeReader timeReaderFor(Class<?> type) {
    JavaTimeReader reader = temporal ? Extensions.get().service(JavaTimeReader.class) : null;
    return reader != null && reader.reads(type) ? reader : null;
  }

  /** Whether it is copied even where a Java method gives it to a running script. */
  public boolean isAlwaysCopied(Class<?> type) {
    return isDeclared(type) || timeReaderFor(type) != null;
  }

  public boolean hasConverter(Class<?> type) {
    return ruleFor(type).converter != null;
  }

  Rule ruleFor(Class<?> type) {
    Rule known = rules.get(type);
    return known != null ? known : rules.computeIfAbsent(type, this::findRule);
  }

  private Rule findRule(Class<?> type) {
    for (Converter converter : converters) {
      if (converter.type().isAssignableFrom(type)) {
        return new Rule(converter, null);
      }
    }
    if (type.isRecord()) {
      return new Rule(null, Layout.of(type));
    }
    List<Class<?>> declared = new ArrayList<>(classes);
    for (Class<?> above = type;
        above != null && Layout.mayBeBean(above);
        above = above.getSuperclass()) {
      String name = above.getName();
      if (packages.stream().anyMatch(prefix -> name.startsWith(prefix + "."))) {
        declared.add(above);
      }
    }
    return new Rule(null, layoutAmong(declared, type));
  }

  /**
   * Null unless the class is one of these, or extends one. A subclass that was generated, or is
   * from another package, shows only the properties of the class that it extends.
   */
  static @Nullable Layout layoutAmong(List<Class<?>> declared, Class<?> type) {
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      for (Class<?> named : declared) {
        boolean isKin =
            named.isAssignableFrom(above) && named.getPackageName().equals(above.getPackageName());
        if (isKin && !isGenerated(above) && Layout.hasData(above)) {
          return Layout.of(above);
        }
      }
    }
    return declared.stream()
        .filter(named -> named.isInterface() && named.isAssignableFrom(type))
        .findFirst()
        .map(Layout::of)
        .orElse(null);
  }

  private static boolean isGenerated(Class<?> type) {
    return type.isAnonymousClass() || type.getSimpleName().contains("$");
  }
}
