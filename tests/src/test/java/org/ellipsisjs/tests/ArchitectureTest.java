package org.ellipsisjs.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.syntax.tree.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of the dependencies between the packages. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.ellipsisjs");

  @Test
  void syntaxStandsAlone() {
    classes()
        .that()
        .resideInAPackage(layer("syntax"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            layer("syntax"), layer("stack"), layer("unicode"), "java..", "org.jspecify..", "")
        .check(CLASSES);
  }

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource({
    "stack, unicode syntax runtime",
    "unicode, stack syntax runtime",
    "runtime, spi nodes translate bytecode builtins interop embed scripting host engine",
    "spi, nodes translate bytecode builtins interop embed host engine",
    "nodes, translate bytecode builtins interop embed host engine",
    "translate, bytecode builtins interop embed host engine",
    "bytecode, translate builtins interop embed host engine",
    "builtins, bytecode embed engine",
    "interop, embed scripting engine",
    "typescript, nodes translate bytecode builtins web node testrunner engine",
    "web, node temporal intl testrunner engine",
    "node, temporal intl testrunner engine",
    "temporal, web node intl testrunner engine",
    "intl, web node testrunner engine",
    "wasm, web node intl testrunner engine",
    "nashorn, web node intl testrunner engine"
  })
  void noLayerLooksUp(String lower, String higher) {
    String[] above =
        Arrays.stream(higher.split(" ")).map(ArchitectureTest::layer).toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(layer(lower))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(above)
        .check(CLASSES);
  }

  /**
   * Objects, calls and errors need each other, as they do in the specification, and so do the nodes
   * for them. So the folders of {@code runtime} count as one package, and those of {@code nodes}.
   */
  @Test
  void noPackagesFormACycle() {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                String name = type.getPackageName();
                return isOurs(type)
                    ? SliceIdentifier.of(name.replaceFirst("(\\.(runtime|nodes))\\..*", "$1"))
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "packages";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void theCoreKnowsNoExtensionAndNoIcu() {
    String[] extensions =
        Stream.of(
                "web",
                "node",
                "temporal",
                "intl",
                "wasm",
                "nashorn",
                "testrunner",
                "test262host",
                "typescript")
            .map(ArchitectureTest::layer)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(extensions)
        .and()
        .resideOutsideOfPackage(layer("processor"))
        .should()
        .dependOnClassesThat(resideInAnyPackage(extensions).or(resideInAnyPackage("com.ibm.icu..")))
        .check(CLASSES);
  }

  @Test
  void theRootPackageHasOnlyTheApi() {
    assertEquals(
        List.of(
            "EllipsisException",
            "Jit",
            "ModuleLoader",
            "Script",
            "ScriptBuilder",
            "ScriptEngines",
            "ScriptFormat",
            "ScriptStatistics"),
        topLevel()
            .filter(type -> type.getPackageName().equals("org.ellipsisjs"))
            .map(JavaClass::getSimpleName)
            .sorted()
            .toList());
  }

  @Test
  void noTwoClassesOfTheEngineHaveOneName() {
    Set<String> seen = new HashSet<>();
    assertEquals(
        List.of(),
        topLevel()
            .filter(type -> !type.getPackageName().matches(".*\\.(launcher|processor|test262)"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("GeneratedRegistry") && !seen.add(name))
            .toList());
  }

  @Test
  void oneClassSetsTheEncapsulatingNode() {
    noClasses()
        .that(not(belongToAnyOf(Encapsulation.class, Agent.class)))
        .should()
        .callMethod(EncapsulatingNodeReference.class, "set", Node.class)
        .check(CLASSES);
  }

  /** Java 17 has no switch over types, so the compiler cannot find a statement that is left out. */
  @Test
  void everyKindOfStatementIsTranslated() {
    Set<String> asked =
        CLASSES.stream()
            .filter(type -> type.getName().matches(".*\\.translate\\.(Statements|Loops)"))
            .flatMap(type -> type.getInstanceofChecks().stream())
            .map(check -> check.getRawType().getName())
            .collect(Collectors.toSet());
    for (Class<?> kind : Statement.class.getPermittedSubclasses()) {
      assertTrue(asked.contains(kind.getName()), kind.getName());
    }
  }

  @Test
  void theLauncherUsesOnlyPublicApi() {
    classes()
        .that()
        .resideInAPackage(layer("launcher"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            layer("launcher"),
            "org.ellipsisjs",
            "org.graalvm.polyglot..",
            "org.graalvm.options",
            "org.jline..",
            "java..",
            "org.jspecify..",
            "")
        .check(CLASSES);
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().matches("org\\.ellipsisjs(?!\\.shaded).*");
  }

  private static Stream<JavaClass> topLevel() {
    return CLASSES.stream()
        .filter(type -> isOurs(type) && !type.getName().matches(".*(\\$.*|package-info)"));
  }

  private static String layer(String name) {
    return "org.ellipsisjs." + name + "..";
  }
}
