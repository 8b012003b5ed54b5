package org.ellipsisjs.tests;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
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
            layer("syntax"), layer("stack"), "java..", "com.ibm.icu..", "org.jspecify..", "")
        .check(CLASSES);
  }

  @ParameterizedTest(name = "{0} does not use {1}")
  @CsvSource({
    "runtime, nodes translate bytecode builtins interop embed host",
    "nodes, translate bytecode builtins interop embed host engine",
    "translate, bytecode builtins interop embed host engine",
    "bytecode, translate builtins interop embed host engine",
    "builtins, bytecode embed engine",
    "interop, embed scripting engine"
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

  /** Truffle finds the current context and language only by the registered language class. */
  @Test
  void theRuntimeKnowsOnlyTheLanguageClassOfTheEngine() {
    noClasses()
        .that()
        .resideInAPackage(layer("runtime"))
        .and(not(belongToAnyOf(Agent.class, SharedState.class)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(layer("engine"))
        .check(CLASSES);
    noClasses()
        .that()
        .belongToAnyOf(Agent.class, SharedState.class)
        .should()
        .dependOnClassesThat(
            resideInAPackage(layer("engine")).and(not(simpleName("EllipsisLanguage"))))
        .check(CLASSES);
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

  private static String layer(String name) {
    return "org.ellipsisjs." + name + "..";
  }
}
