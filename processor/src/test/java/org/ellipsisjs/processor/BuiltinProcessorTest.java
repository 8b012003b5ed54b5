package org.ellipsisjs.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles declarations against a stand-in runtime whose conversions label their results. */
class BuiltinProcessorTest {
  private static final Path RUNTIME = Path.of("src/test/resources/fixtures/runtime");
  private static final String HEADER =
      """
      package sample;
      import static org.ellipsisjs.runtime.realm.Intrinsic.*;
      import com.oracle.truffle.api.dsl.Specialization;
      import com.oracle.truffle.api.nodes.Node;
      import org.ellipsisjs.runtime.builtin.Builtin;
      import org.ellipsisjs.runtime.call.Arguments;
      """;

  @TempDir Path folder;
  private final List<Path> sources = new ArrayList<>();

  @Test
  void staticMethodsFollowTheCallingConvention() throws Exception {
    declare(
        "Methods",
        """
        class Methods {
          @Builtin(owner = ARRAY, kind = Builtin.Kind.CONSTRUCTOR, length = 1)
          static Object construct(Object target, Object first) { return target + " " + first; }

          @Builtin(owner = ARRAY, name = "a\\"b", attributes = 3)
          static String mixed(Object self, Arguments all, Object first, Object second) {
            return self + " " + all + " " + first + " " + second;
          }

          @Builtin(owner = MATH, name = "none") static void none() {}
          @Builtin(owner = MATH, name = "long") static long wide() { return 1; }
          @Builtin(owner = MATH, name = "double") static double real() { return 2; }
          @Builtin(owner = MATH, name = "boolean") static boolean truth() { return true; }

          @Builtin(owner = MATH, name = "int")
          @Builtin(owner = MATH, name = "int", kind = Builtin.Kind.GETTER)
          static int narrow() { return 3; }
        }
        """);
    assertEquals(List.of(), compile());
    assertEquals(
        List.of(
            "CONSTRUCTOR /1/-1 -> new.target argument0",
            "METHOD a\"b/0/3 -> string:this arguments argument0 argument1"),
        membersOf("ARRAY"));
    assertEquals(
        List.of(
            "METHOD none/0/-1 -> undefined",
            "METHOD long/0/-1 -> long:1",
            "METHOD double/0/-1 -> double:2.0",
            "METHOD boolean/0/-1 -> true",
            "METHOD int/0/-1 -> 3",
            "GETTER int/0/-1 -> 3"),
        membersOf("MATH"));
    assertEquals(List.of(), membersOf("JSON"));
  }

  @Test
  void nodesAreListedByClassNameThenSourceOrder() throws Exception {
    declare(
        "TopNode",
        """
        @Builtin(owner = MATH, name = "top")
        abstract class TopNode extends Node {
          abstract Object execute(Object self);
          @Specialization static Object any(Object self) { return self; }

          @Builtin(owner = MATH, name = "inNode")
          abstract static class Inner extends Node {
            abstract long execute(Object self);
            @Specialization static long any(Object self) { return 4; }
          }
        }
        """);
    declare(
        "Outer",
        """
        class Outer {
          @Builtin(owner = MATH, name = "nested")
          abstract static class Inner extends Node {
            abstract double execute(Object self);
            @Specialization static double any(Object self) { return 1; }
          }

          @Builtin(owner = MATH, name = "method") static int method() { return 2; }

          @Builtin(owner = MATH, name = "concrete")
          static final class Plain extends Node {
            Object execute(Arguments all) { return all; }
          }
        }
        """);
    assertEquals(List.of(), compile("-Atruffle.dsl.SuppressWarnings=truffle-inlining"));
    assertEquals(
        List.of(
            "METHOD nested/0/-1 -> 1.0",
            "METHOD method/0/-1 -> 2",
            "METHOD concrete/0/-1 -> arguments",
            "METHOD top/0/-1 -> this",
            "METHOD inNode/0/-1 -> long:4"),
        membersOf("MATH"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          static void f(int x) {}                   | must be Object or Arguments, not int
          static float f() { return 0; }            | cannot return float
          private static void f() {}                | must not be private
          void f() {}                               | belongs on a static method or a node class
          class Inner extends Node {}               | must be static and not private
          abstract static class Inner {}            | exactly one abstract method named execute
          @Builtin(owner = MATH) static void f() {} | is already declared by sample.Wrong.f
          @Builtin(owner = JSON, kind = Builtin.Kind.CONSTRUCTOR) static void f() {} | new.target
          @Builtin static void f() {}               | exactly one of owner and of
          @Builtin(owner = JSON, of = "X") static void f() {} | exactly one of owner and of
          """)
  void mistakesAreCompileErrors(String member, String message) throws IOException {
    declare("Wrong", "class Wrong { @Builtin(owner = MATH) " + member + " }");
    List<String> diagnostics = compile();
    assertTrue(diagnostics.stream().anyMatch(d -> d.contains(message)), diagnostics::toString);
  }

  @Test
  void anExtensionNamesItsOwnObjects() throws Exception {
    declare(
        "Money",
        "class Money { @Builtin(of = \"Money.prototype\", name = \"f\") static int f() { return 1; } }");
    assertEquals(List.of(), compile());
    assertEquals(List.of("METHOD f/0/-1 -> 1"), membersOf("Money.prototype"));
    assertEquals(List.of(), membersOf("Other.prototype"));
  }

  @Test
  void theRegistryNeedsOneExtension() throws IOException {
    declare(
        "Second",
        "class Second implements org.ellipsisjs.spi.Extension { @Builtin(owner = MATH) static void f() {} }");
    assertTrue(compile().toString().contains("exactly one class that implements Extension"));
  }

  @Test
  void theRegistryCanBeLeftOut() throws IOException {
    declare("Part", "class Part { @Builtin(owner = MATH) static void f() {} }");
    compile("-Aellipsis.registry=false");
    assertTrue(Files.exists(folder.resolve("sample/PartBuiltins.java")));
    assertFalse(Files.exists(folder.resolve("sample/home/GeneratedRegistry.java")));
  }

  private void declare(String name, String code) throws IOException {
    sources.add(Files.writeString(folder.resolve(name + ".java"), HEADER + code));
  }

  /** Returns every error and warning. */
  private List<String> compile(String... extraOptions) throws IOException {
    try (Stream<Path> runtime = Files.list(RUNTIME)) {
      runtime.forEach(sources::add);
    }
    List<String> options = new ArrayList<>(List.of(extraOptions));
    options.addAll(List.of("-d", folder.toString(), "-Xlint:all,-processing"));
    options.add("-processor");
    options.add(
        BuiltinProcessor.class.getName() + ",com.oracle.truffle.dsl.processor.TruffleProcessor");
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, null)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      javac.getTask(null, files, diagnostics, options, null, units).call();
    }
    return diagnostics.getDiagnostics().stream().map(d -> d.getMessage(Locale.ROOT)).toList();
  }

  @SuppressWarnings("unchecked")
  private List<String> membersOf(String owner) throws IOException, ReflectiveOperationException {
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      Class<?> listing = loader.loadClass("org.ellipsisjs.runtime.builtin.Listing");
      return ((Function<String, List<String>>) listing.getConstructor().newInstance()).apply(owner);
    }
  }
}
