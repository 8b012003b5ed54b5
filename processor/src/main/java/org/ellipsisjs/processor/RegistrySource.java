package org.ellipsisjs.processor;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.lang.model.util.Elements;

/** The source of the registry, which lists every owner's members without loading their classes. */
final class RegistrySource {
  static final String NAME = "GeneratedRegistry";

  private static final String FILE =
      """
      package %s;

      import java.util.List;
      import %s;
      import %s;

      %s
      public final class GeneratedRegistry implements %s {
        @Override
        public List<BuiltinDefinition> membersOf(%s owner) {
          switch (owner) {
      %s      default:
              return List.of();
          }
        }

        @Override
        public List<BuiltinDefinition> membersOf(String owner) {
          switch (owner) {
      %s      default:
              return List.of();
          }
        }
      %s
        private static BuiltinDefinition define(
            Builtin.Kind kind, String name, int length, int attributes, int declaringClass, int id) {
          return new BuiltinDefinition(
              kind, name, length, attributes, new Factory(declaringClass), id);
        }

        private static final class Factory implements %s {
          private final int declaringClass;

          Factory(int declaringClass) {
            this.declaringClass = declaringClass;
          }

          @Override
          public %s create(int id) {
            switch (declaringClass) {
      %s        default:
                throw new IllegalStateException("No class has the number " + declaringClass);
            }
          }
        }
      }
      """;

  private static final String OWNER_CASE =
      """
            case %s:
              return of%d();
      """;

  private static final String OWNER_METHOD =
      """

        private static List<BuiltinDefinition> of%d() {
          return List.of(
      %s);
        }
      """;

  private static final String DEFINITION = "        define(Builtin.Kind.%s, %s, %d, %d, %d, %d)";

  private static final String FACTORY_CASE =
      """
              case %d:
                return %s.create(id);
      """;

  private RegistrySource() {}

  static String of(String packageName, List<DeclaringClass> classes, Elements elements) {
    StringBuilder ownerCases = new StringBuilder();
    StringBuilder namedCases = new StringBuilder();
    StringBuilder ownerMethods = new StringBuilder();
    int method = 0;
    for (Map.Entry<String, StringJoiner> owner : definitionsByOwner(classes, elements).entrySet()) {
      StringBuilder cases = owner.getKey().startsWith("\"") ? namedCases : ownerCases;
      cases.append(Template.fill(OWNER_CASE, owner.getKey(), method));
      ownerMethods.append(Template.fill(OWNER_METHOD, method++, owner.getValue()));
    }
    StringBuilder factoryCases = new StringBuilder();
    for (int number = 0; number < classes.size(); number++) {
      factoryCases.append(Template.fill(FACTORY_CASE, number, classes.get(number).generatedName()));
    }
    return Template.fill(
        FILE,
        packageName,
        RuntimeNames.BUILTIN,
        RuntimeNames.DEFINITION,
        RuntimeNames.GENERATED,
        RuntimeNames.REGISTRY,
        RuntimeNames.INTRINSIC,
        ownerCases,
        namedCases,
        ownerMethods,
        RuntimeNames.FACTORY,
        RuntimeNames.BODY,
        factoryCases);
  }

  private static Map<String, StringJoiner> definitionsByOwner(
      List<DeclaringClass> classes, Elements elements) {
    Map<String, StringJoiner> byOwner = new TreeMap<>();
    for (int number = 0; number < classes.size(); number++) {
      List<Implementation> implementations = classes.get(number).implementations();
      for (int id = 0; id < implementations.size(); id++) {
        for (Declaration builtin : implementations.get(id).declarations()) {
          String definition =
              Template.fill(
                  DEFINITION,
                  builtin.kind(),
                  elements.getConstantExpression(builtin.name()),
                  builtin.length(),
                  builtin.attributes(),
                  number,
                  id);
          byOwner
              .computeIfAbsent(builtin.owner(), owner -> new StringJoiner(",\n"))
              .add(definition);
        }
      }
    }
    return byOwner;
  }
}
