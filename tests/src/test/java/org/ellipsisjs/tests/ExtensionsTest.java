package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.processor.BuiltinProcessor;
import org.ellipsisjs.spi.Extension;
import org.ellipsisjs.spi.Global;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The core alone, with Ellipsis's extensions, and with one that it has never heard of. */
class ExtensionsTest {
  private static final Path FIXTURE = Checkout.TESTS.resolve("fixtures/extension");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Prints the value of each argument, or what it throws. */
  public static final class Evaluator {
    private Evaluator() {}

    public static void main(String[] expressions) {
      for (String expression : expressions) {
        String code = "export const run = async () => String(" + expression + ")";
        try (Script script = Script.fromText(code).load()) {
          System.out.println(script.call("run", String.class));
        } catch (EllipsisException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void anExtensionAddsGlobalsAModuleAndBuiltins(@TempDir Path classes) throws Exception {
    Path sources = FIXTURE.resolve("com/example/money");
    String[] javac = {
      "-cp",
      CLASS_PATH,
      "-processor",
      BuiltinProcessor.class.getName(),
      "-d",
      classes.toString(),
      sources.resolve("Money.java").toString(),
      sources.resolve("MoneyExtension.java").toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));
    assertResults(
        String.join(File.pathSeparator, coreAlone(), classes.toString(), FIXTURE.toString()),
        """
        new Money(250)                                     => 250 cents
        [Money.name, Money.length, new Money() instanceof Money] => Money,1,true
        Money.prototype.constructor === Money              => true
        Object.getOwnPropertyNames(Money.prototype)        => constructor,toString
        [Math.cents(1.25), Math.max(1, 2)]                 => 125,2
        withTax(100, 'DE')                                 => 119
        (await import('shop:tax')).withTax(100, 'FR')      => 120
        require('shop:tax').withTax === withTax            => true
        """);
  }

  @Test
  void theCoreAloneNamesWhatIsMissing() throws Exception {
    assertResults(
        coreAlone(),
        """
        require('node:fs')             => Error: node:fs needs the artifact org.ellipsisjs:ellipsis-node
        await import('path')           => Error: node:path needs the artifact org.ellipsisjs:ellipsis-node
        fetch('/')                     => ReferenceError: fetch is not defined: it needs the artifact org.ellipsisjs:ellipsis-web
        new Intl.Collator()            => ReferenceError: Intl is not defined: it needs the artifact org.ellipsisjs:ellipsis-intl
        '\\xe9'.localeCompare('f')     => Error: localeCompare of text beyond ASCII needs the artifact org.ellipsisjs:ellipsis-intl
        'a'.localeCompare('b', 'sv')   => Error: localeCompare with a locale or options needs the artifact org.ellipsisjs:ellipsis-intl
        Temporal.Now                   => ReferenceError: Temporal is not defined: it needs the artifact org.ellipsisjs:ellipsis-temporal
        1e3.toLocaleString('de')       => Error: toLocaleString with a locale or options needs the artifact org.ellipsisjs:ellipsis-intl
        [1n].toLocaleString('de')      => Error: toLocaleString with a locale or options needs the artifact org.ellipsisjs:ellipsis-intl
        'I'.toLocaleLowerCase('tr')    => Error: toLocaleLowerCase with a locale or options needs the artifact org.ellipsisjs:ellipsis-intl
        new Date(0).toLocaleDateString('en', { timeZone: 'UTC' }) => Error: toLocaleDateString with a locale or options needs the artifact org.ellipsisjs:ellipsis-intl
        1e3.toLocaleString(['en-US'], {}) => 1,000
        nothing                        => ReferenceError: nothing is not defined
        [typeof fetch, typeof process] => undefined,undefined
        ['a'.localeCompare('B'), '\\xe9'.localeCompare('e\\u0301')] => -1,0
        ['\\xdf'.toUpperCase(), '\\ufb01'.normalize('NFKC')]        => SS,fi
        [/^\\p{Lu}\\p{RGI_Emoji}$/v.test('\\xc4\\u{1f600}'), /\\xe4/i.test('\\xc4')] => true,true
        await new Promise((done) => setTimeout(done, 2 ** 32, 'late'))                => late
        typeof new console.Console({ write() {} }).log({ a: 1 })                      => undefined
        """);
  }

  /** Prints why a typed script does not load. */
  public static final class TypedLoader {
    private TypedLoader() {}

    public static void main(String[] unused) {
      try (Script script = Script.fromText("let a: 1").name("rule.ts").load()) {
        System.out.println(script);
      } catch (EllipsisException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  /** Asks for declarations in a JVM of its own. */
  public static final class Declarer {
    private Declarer() {}

    public static void main(String[] arguments) {
      System.out.println(Script.fromText("").declarations(Runnable.class));
    }
  }

  @Test
  void theCoreAloneNamesTheArtifactForTypeScript() throws Exception {
    assertEquals(
        "Error: rule.ts needs the artifact org.ellipsisjs:ellipsis-typescript\n",
        OwnJvm.likeThis().run(List.of("-cp", coreAlone()), TypedLoader.class).output());
  }

  @Test
  void declarationsNameTheArtifactThatTheyNeed() throws Exception {
    OwnJvm.likeThis()
        .run(List.of("-cp", coreAlone()), Declarer.class)
        .assertFails(1, "declarations() needs the artifact org.ellipsisjs:ellipsis-typescript");
  }

  @Test
  void theListOfArtifactsIsWhatTheExtensionsBring() throws IOException {
    Properties listed = new Properties();
    try (InputStream in = Extension.class.getResourceAsStream("artifacts.properties")) {
      listed.load(in);
    }
    List<Extension> extensions = new ArrayList<>();
    ServiceLoader.load(Extension.class).forEach(extensions::add);
    assertEquals(9, extensions.size());
    for (Extension extension : extensions) {
      String artifact =
          extension.getClass().getPackageName().replace("org.ellipsisjs.", "ellipsis-");
      assertEquals(
          extension.globals().stream().map(Global::name).collect(Collectors.toSet()),
          names(listed, artifact + ".global"));
      assertEquals(extension.modules().keySet(), names(listed, artifact + ".module"));
    }
  }

  @Test
  void aGlobalThatAScriptHasDeletedNeedsNoArtifact() {
    try (Script script = Script.fromText("function run() { delete globalThis.URL; URL }").load()) {
      assertEquals(
          "ReferenceError: URL is not defined",
          assertThrows(EllipsisException.class, () -> script.call("run", void.class)).getMessage());
    }
  }

  private static Set<String> names(Properties listed, String key) {
    return listed.containsKey(key) ? Set.of(listed.getProperty(key).split(" +", -1)) : Set.of();
  }

  /** It leaves out both copies of ICU too. */
  private static String coreAlone() {
    return Stream.of(CLASS_PATH.split(File.pathSeparator, -1))
        .filter(entry -> !Path.of(entry).startsWith(Checkout.ROOT.resolve("extensions")))
        .filter(
            entry ->
                !entry.matches(
                    ".*/(icu4j|ellipsis-(web|node|temporal|intl|nashorn|test-runner|test262|typescript|wasm))/.*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Each line has an expression, an arrow and the result. */
  private static void assertResults(String classPath, String table) throws Exception {
    List<String[]> rows = table.lines().map(line -> line.split(" +=> (?!.* => )", 2)).toList();
    String[] expressions = rows.stream().map(row -> row[0]).toArray(String[]::new);
    Run run = OwnJvm.likeThis().run(List.of("-cp", classPath), Evaluator.class, expressions);
    assertEquals(rows.stream().map(row -> row[1]).toList(), run.output().lines().toList());
  }
}
