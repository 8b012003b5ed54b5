package org.ellipsisjs.typescript.declarations;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parameters and the result of one overload. */
record CallSignature(String parameters, TsType result) {
  /** TypeScript takes the first overload that fits, and reflection lists them in no fixed order. */
  static final Comparator<Executable> NARROW_FIRST =
      Comparator.comparing(Executable::isVarArgs)
          .thenComparingInt(Executable::getParameterCount)
          .thenComparingInt(CallSignature::width)
          .thenComparing(each -> Arrays.toString(each.getParameterTypes()))
          .thenComparing(Executable::toGenericString);

  static CallSignature of(
      Executable declared, TypeScope scope, Function<TypeUse, TsType> types, TsType result) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : declared.getParameters()) {
      String name = TsText.variable(parameter.getName());
      while (!names.add(name)) {
        name += "_";
      }
      TypeUse use = scope.typeOf(parameter);
      text.add(
          parameter.isVarArgs()
              ? "..." + name + ": " + types.apply(use.component()).array()
              : name + ": " + types.apply(use));
    }
    return new CallSignature(text.toString(), result);
  }

  static SortedMap<String, List<Method>> byName(Stream<Method> methods) {
    return methods
        .sorted(NARROW_FIRST)
        .collect(Collectors.groupingBy(Method::getName, TreeMap::new, Collectors.toList()));
  }

  /** The type of one function that serves all the overloads. */
  static String functionType(List<CallSignature> overloads) {
    List<String> distinct = overloads.stream().map(CallSignature::toString).distinct().toList();
    CallSignature first = overloads.get(0);
    return distinct.size() == 1
        ? first.parameters + " => " + first.result
        : TsText.inline(distinct);
  }

  /** A class is wider than each of those that extend it, since it has fewer ancestors. */
  private static int width(Executable declared) {
    return Arrays.stream(declared.getParameterTypes())
        .mapToInt(
            type -> type.isPrimitive() ? -Short.MAX_VALUE : -VisibleMembers.lineOf(type).size())
        .sum();
  }

  CallSignature generic(String typeParameters) {
    return new CallSignature(typeParameters + parameters, result);
  }

  @Override
  public String toString() {
    return parameters + ": " + result;
  }
}
