package org.ellipsisjs.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reports of {@code --explain}. */
class ExplainTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          o.saved = list           | stored in a property at line 3
          ({ list })               | stored in a property at line 3
          const other = list       | stored in the variable other at line 3
          [list]                   | stored in an array at line 3
          return list              | returned at line 3
          g(1, list)               | passed to g at line 3
          new g(list)              | passed to new g at line 3
          o.apply(null, list)      | passed to o.apply at line 3
          list.join()              | used as the receiver of join at line 3
          list[0] = 5              | changed at line 3
          list.missing             | its property missing was read at line 3
          list[-1]                 | read with a key that is not an integer in range at line 3
          const { length } = list  | destructured as an object at line 3
          ({ ...list })            | spread into an object at line 3
          for (const k in list);   | walked by for-in or for await at line 3
          typeof list              | used as a value at line 3
          () => list               | captured by a closure at line 3
          list = []                | the variable is assigned at line 3
          eval('1')                | visible to eval at line 3
          """)
  void saysWhyARestWasBuilt(String use, String reason) throws Exception {
    String program =
        """
        const o = { apply() {} }; function g() {}
        function f(...list) {
          %s;
        }
        f(1, 2);
        """;
    assertHas(explain(program.formatted(use)), "  built once: " + reason + "\n");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (function (a) { () => a; arguments[0]; })(1)         | built once: a parameter is captured, so it is aliased
          (function (a, a) { arguments[0]; })(1)               | built once: two parameters have one name, so it is aliased
          (function (a) { a = 2; arguments[0]; })(1)           | built once: a parameter is assigned, so it is aliased
          (function (a) { a = 2; [...arguments]; })(1)         | built once: a parameter is assigned, so it is aliased
          (function (a) { a = 2; arguments[1]; })(1, 2)        | no list once: no use needed an object
          (function () { [].slice.call(arguments, 1); })(1)    | copied once: made into an array by [].slice.call at line 1
          (function () { Date.apply(null, arguments); })(1)    | no list once: read from the caller's arguments
          (function (...[a]) {})(1)                            | built once: the rest parameter is a pattern
          (function* (...r) { yield r; })().next()             | built once: yielded at line 1
          Math.max(...[1, 2])                                  | no list once: read directly
          Math.max(...new Uint8Array(2))                       | no list once: read directly
          Math.max(...[1, 2], Date.now())                      | copied once: code later in the same list could change it
          Math.max(...(function* () { yield 1; })())           | built once: iterated with its own iterator
          Math.max(...new Array(5000))                         | built once: the array is sparse, ends in holes or has special elements
          Object.prototype[1] = 0; Date(...['a', , 'c'])       | built once: a prototype of the array has indexed properties
          try { Math.max(...null); } catch {}                  | threw once: its values could not be read
          Math.max.apply(null, [1])                            | no list once: read directly
          Math.max.apply(null)                                 | no list once: none was passed
          Math.max.apply(null, { length: 2 })                  | built once: an array-like object is read one element at a time
          (function () { delete arguments[0]; Date.apply(0, arguments); })(1) | built once: the arguments object was changed or inspected
          new Array(...[1])                                    | :1:11: spread in new
          [0, ...[1]]                                          | :1:5: spread in array
          new (class extends Array { constructor() { super(...[]); } }) | :1:50: spread in super
          const { apply } = Reflect; apply(Date, null, [])     | :1:28: Reflect.apply
          Reflect.construct(Date, [1])                         | :1:9: Reflect.construct
          Date.apply.call(Date, null, [1])                     | :1:12: apply
          """)
  void reportsThePathThatRan(String program, String line) throws Exception {
    assertHas(explain(program), line + "\n");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Array.prototype[Symbol.iterator] = function* () {}         | Array.prototype[Symbol.iterator] was replaced
          Object.assign(iterator, { next: () => ({ done: true }) })  | %ArrayIteratorPrototype%.next was replaced
          Object.prototype.return = undefined                        | Object.prototype.return was defined
          Object.setPrototypeOf(iterator, null)                      | the prototype of %ArrayIteratorPrototype% was replaced
          """)
  void namesThePatchAndItsLine(String patch, String reason) throws Exception {
    String program =
        """
        const iterator = Object.getPrototypeOf([].keys()), f = (...list) => [...list];
        f(1); f(1);
        %s;
        f(1);
        """;
    String report = explain(program.formatted(patch));
    String built = "  built once: " + reason + " at line 3\n";
    assertHas(report, built + "  no list 2 times: no use needed an object\n");
    assertHas(report, "  no list 2 times: read from the caller's arguments\n" + built);
  }

  @Test
  void mergesTheCopiesOfAFunctionAndLeavesOutWhatDidNotRun() throws Exception {
    String program =
        """
        function f(first, ...list) {
          if (first === 70) globalThis.kept = list;
          if (first < 0) f(...list);
        }
        for (let i = 0; i < 100; i++) { f(i); f(i, 1, 2); }
        """;
    assertEquals(
        """
        [eval]:1:22: rest
          | function f(first, ...list) {
          ran 200 times; argument counts: 0 (100 times), 2 (100 times)
          built 2 times: stored in a property at line 2
          no list 198 times: no use needed an object

        Variadic sites: 1 ran, 1 built or copied a list.
        This is what the nodes did; the compiler may still remove a list that they build or copy.
        """,
        explain(program));
  }

  @Test
  void findsAnApplyThatIsNotResolvedInItsSite() throws Exception {
    Run run = Run.engine("--explain", "--ellipsis.fast-paths=false", "-e", "Date.apply(0, [1])");
    assertHas(run.err(), "[eval]:1:6: apply\n");
    assertHas(run.err(), "built once: fast paths are off\n");
  }

  @Test
  void reportsHoweverTheProgramEnds() throws Exception {
    Run.engine("--explain", "-e", "[...[1]]; throw 1").assertFails(1, "spread in array");
    Run.engine("--explain", "-e", "process.exit(...[3])").assertFails(3, "spread in call");
    assertEquals("", Run.engine("-e", "[...[1]]").err());
  }

  @Test
  void keepsSourceTextAsText() throws Exception {
    String padding = "0;".repeat(500);
    String report = explain(padding + "[...'\u001b[2J\u202e'];" + padding);
    assertHas(report, "[...'\\u001b[2J\\u202e'];0;");
    assertHas(report, "  | ...");
    assertTrue(report.lines().allMatch(line -> line.length() < 130), report);
  }

  @Test
  void writesJsonToAFile(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("report.json");
    String program = "(function () { return arguments; })(\"\\\\\u0007\")";
    assertEquals("", Run.engine("--explain=json", "--explain-output=" + file, "-e", program).err());
    String read =
        """
        const [site, ...others] = JSON.parse(process.argv.at(-1)).sites;
        console.log(others.length, site.source === process.argv.at(-2));
        JSON.stringify({ ...site, source: undefined })
        """;
    assertEquals(
        """
        0 true
        {"kind":"arguments","file":"[eval]","line":1,"column":23,"runs":1,"built":1,"copied":0,\
        "counts":[{"count":1,"times":1}],\
        "outcomes":[{"action":"built","reason":"returned at line 1","times":1}]}
        """,
        Run.engine("-p", read, program, Files.readString(file)).output());
  }

  @Test
  void refusesBadOptionsBeforeRunning(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("a.js"), "console.log('ran')");
    Run.engine("--explain=xml", script.toString()).assertFails(9, "bad option");
    Run.engine("--explain-output", script.toString()).assertFails(9, "requires a file");
    Run.engine("--explain-output=" + folder, script.toString()).assertFails(9, "cannot write");
    Run.engine("--explain-output=" + script, script.toString()).assertFails(9, "overwrite");
  }

  @Test
  void contextsOfOneEngineKeepTheirOwnRecords() {
    Source shared = Source.create("ellipsis", "(...list) => list.length");
    ByteArrayOutputStream first = new ByteArrayOutputStream();
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    ByteArrayOutputStream silent = new ByteArrayOutputStream();
    try (Engine engine = Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
        Context off = open(engine, "off", silent);
        Context one = open(engine, "text", first);
        Context two = open(engine, "json", second)) {
      off.eval(shared).execute();
      one.eval(shared).execute(1);
      two.eval(shared).execute(1, 2);
    }
    assertHas(first.toString(UTF_8), "ran once; argument counts: 1 (once)\n");
    assertHas(second.toString(UTF_8), "\"counts\": [{\"count\": 2, \"times\": 1}]");
    assertEquals(0, silent.size());
  }

  private static Context open(Engine engine, String form, ByteArrayOutputStream err) {
    return Context.newBuilder().engine(engine).option("ellipsis.explain", form).err(err).build();
  }

  private static String explain(String program) throws Exception {
    Run run = Run.engine("--explain", "-e", program);
    assertEquals("", run.output());
    return run.err();
  }

  private static void assertHas(String report, String part) {
    assertTrue(report.contains(part), () -> "No \"" + part + "\" in:\n" + report);
  }
}
