package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in to TypeScript and JSX, and the settings of a project. */
class TypeScriptTest {
  private static final String RUNTIME =
      "export const Fragment = 'F', jsx = (...a) => ['NAME', ...a], jsxs = jsx, jsxDEV = jsx;";

  @TempDir Path folder;

  /** Takes names and texts in turn. */
  private void write(String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Path file = folder.resolve(files[i]);
      Files.createDirectories(file.getParent());
      Files.writeString(file, files[i + 1]);
    }
  }

  private Run run(String file) throws Exception {
    return Run.engine(folder.resolve(file).toString());
  }

  @Test
  void javaScriptReachesEachKindOfFile() throws Exception {
    write(
        "a.ts", "export const a: string = 'a'",
        "b.mts", "export default await Promise.resolve<string>('b')",
        "c.cts",
            "import type { T } from './none'; export type U = T; module.exports = { c: 'c' as U }",
        "d/index.tsx", "/** @jsx String */ export const d = <d />",
        "e.ts", "export = 'source'",
        "e.js", "module.exports = 'built'",
        "main.cjs",
            "console.log(require('./a').a, require('./c.cjs').c, require('./d').d, require('./e'))",
        "main.mjs",
            "import { a } from './a.js'; import b from './b.mts'; import { c } from './c.cts'; console.log(a, b, c)",
        "typed.ts", "import e from './e.js'; console.log(e)");
    assertEquals("a c d built\n", run("main.cjs").output());
    assertEquals("a b c\n", run("main.mjs").output());
    assertEquals("source\n", run("typed").output());
  }

  @Test
  void aToolThatTranspilesGetsJavaScript() throws Exception {
    write(
        "a.ts",
        "",
        "main.cjs",
        """
        const code = 'const a = 1, b = 2; module.exports = a < b > (0)';
        require.extensions['.ts'] = (unit, file) => unit._compile(code, file);
        console.log(require('./a'), require('vm').runInThisContext('1 < 2 > (0)', { filename: 'b.ts' }));
        """);
    assertEquals("true true\n", run("main.cjs").output());
  }

  @Test
  void pathsAndOptionsComeThroughExtends() throws Exception {
    write(
        "node_modules/shared/tsconfig.json",
        "{ \"compilerOptions\": { \"useDefineForClassFields\": false, \"strict\": true } }",
        "config/base.json",
        """
        { /* Paths are relative to the file that has them. */
          "compilerOptions": { "baseUrl": "../src", "paths": { "@/*": ["none/*", "lib/*"], "@/deep/*": ["*.ts"], "one": ["${configDir}/1"], }, },
        }""",
        "tsconfig.json",
        "{ \"extends\": [\"shared\", \"./config/base\"] } // The end.",
        "1.ts",
        "export default 1",
        "src/lib/two.ts",
        "export default 2",
        "src/three.ts",
        "export default 3",
        "src/sloppy.ts",
        "module.exports = (function (this: unknown) { return this })()",
        "src/main.ts",
        """
        import one from 'one'; import two from '@/two.js'; import three from '@/deep/three';
        console.log(one, two, three, require('lib/two').default, require('./sloppy'), new (class A { a?: 1 })());
        """);
    assertEquals("1 2 3 2 undefined A {}\n", run("src/main.ts").output());
  }

  @Test
  void verbatimModuleSyntaxKeepsEveryImport() throws Exception {
    write(
        "tsconfig.json", "{ \"compilerOptions\": { \"verbatimModuleSyntax\": true } }",
        "a.ts", "console.log('loaded'); export type T = 1",
        "kept.ts", "import { type T } from './a'; import type { U } from './none'",
        "wrong.ts", "export { T } from './a'");
    assertEquals("loaded\n", run("kept.ts").output());
    run("wrong.ts").assertFails(1, "does not provide an export named 'T'");
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          `` # `` # ["react","F",{"children":"a"}]
          "jsx": "react" # `` # ["React","G",null,"a"]
          "jsx": "react", "jsxFactory": "h", "jsxFragmentFactory": "h.F" # `` # ["h","H",null,"a"]
          "jsx": "react-jsx", "jsxImportSource": "other" # `` # ["other","F",{"children":"a"}]
          "jsx": "react-jsxdev" # `` # ["dev","F",{"children":"a"},null,false,{"fileName":"a.tsx","lineNumber":3,"columnNumber":1}]
          "jsx": "react" # @jsxImportSource other # ["other","F",{"children":"a"}]
          "jsx": "react-jsx" # @jsxRuntime classic # ["React","G",null,"a"]
          "jsx": "preserve" # @jsx h @jsxFrag null # ["h",null,null,"a"]
          """)
  void optionsAndPragmasChooseTheFactory(String options, String pragma, String expected)
      throws Exception {
    write(
        "tsconfig.json",
        "{ \"compilerOptions\": {" + options + "} }",
        "node_modules/react/jsx-runtime.js",
        RUNTIME.replace("NAME", "react"),
        "node_modules/react/jsx-dev-runtime.js",
        RUNTIME.replace("NAME", "dev"),
        "node_modules/other/jsx-runtime.js",
        RUNTIME.replace("NAME", "other"),
        "classic.js",
        "export const h = (...a) => ['h', ...a]; h.F = 'H'; export default { createElement: (...a) => ['React', ...a], Fragment: 'G' }",
        "a.tsx",
        "/** "
            + pragma
            + " */\nimport React, { h } from './classic'; console.log(JSON.stringify(\n<>a</>))");
    assertEquals(expected, run("a.tsx").output().strip().replace(folder.toRealPath() + "/", ""));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          { "a": 1 "b": 2 }                             # line 1: Unexpected string: expected ',' or '}'
          { "extends": "./tsconfig.json" }              # it extends itself
          { "extends": "absent" }                       # cannot find or read 'absent', which it extends
          { "compilerOptions": { "jsx": "vue" } }       # "jsx" must be react, react-jsx
          { "compilerOptions": { "strict": "yes" } }    # "strict" must be true or false
          { "compilerOptions": { "paths": { "a": 1 } } } # the paths of "a" must be an array of strings
          """)
  void wrongSettingsAreNamed(String settings, String message) throws Exception {
    write("tsconfig.json", settings, "a.ts", "import 'a'");
    run("a.ts").assertFails(1, "tsconfig.json: " + message);
  }

  @Test
  void errorsPointIntoTheSource() throws Exception {
    write(
        "syntax.ts", "import './none';\nconst total: Map<string, = 1;",
        "thrown.ts", "enum E { A }\nfunction f<T>(a: T): void { (a as any).b.c }\nf<E>(E.A)");
    run("syntax.ts")
        .assertFails(
            1,
            "syntax.ts:2\nconst total: Map<string, = 1;\n"
                + " ".repeat(25)
                + "^\n\nSyntaxError: Unexpected token '=': expected a type");
    write("page.ts", "const page = <p>a</p>", "typed.jsx", "const count: number = <p />");
    run("page.ts").assertFails(1, "This looks like JSX");
    run("typed.jsx").assertFails(1, "This looks like TypeScript");
    run("thrown.ts").assertFails(1, "thrown.ts:2:42)");
  }

  @Test
  void settingsAreReadOnlyWhereTheContextMayRead() throws Exception {
    write(
        "tsconfig.json", "{ \"compilerOptions\": { \"useDefineForClassFields\": false } }",
        "rules/keys.ts", "export const keys = () => Object.keys(new (class { a?: 1 })()).length",
        "rules/main.ts", "import { keys } from './keys'; console.log(keys())");
    Path rule = folder.resolve("rules/keys.ts");
    assertEquals(1, keys(Script.fromFile(rule)));
    assertEquals(1, keys(Script.fromFile(rule).allowReading(rule.getParent())));
    assertEquals(0, keys(Script.fromFile(rule).allowReading(folder)));
    assertEquals("0\n", run("rules/main.ts").output());
    assertEquals(
        "1\n", Run.engine("--sandbox", folder.resolve("rules/main.ts").toString()).output());
  }

  private static int keys(ScriptBuilder builder) {
    try (Script script = builder.load()) {
      return script.call("keys", int.class);
    }
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          a.ts  # import type { T } from 'none'; enum E { A = 7 } function keys(): number { return E.A }
          a.ts  # export function keys(): number { return 7 }
          a.ts  # export = { keys: (): number => 7 }
          a.ts  # const d = (m: any) => () => m() + 1; export const { keys } = class { @d static keys() { return 6 } }
          a.mts # export const keys = <T,>() => 7
          a.cts # exports.keys = (): number => 7
          a.cts # export const keys = (): number => 7
          a.jsx # /* @jsx h */ const h = (_, { n }) => n; export const keys = () => <a n={7} />
          """)
  void theNameOfAScriptSelectsItsSyntax(String name, String text) {
    assertEquals(7, keys(Script.fromText(text).name(name)));
  }

  @Test
  void theTestRunnerFindsAndRunsThem() throws Exception {
    write(
        "sum.ts", "export const sum = (...all: number[]) => all.reduce((a, b) => a + b)",
        "__tests__/types.d.ts", "declare const a: 1",
        "sum.test.ts",
            "import { expect, test } from '@jest/globals'; import { sum } from './sum'; test('sum', () => expect<number>(sum(1, 2)).toBe(3))",
        "page.spec.tsx", "/** @jsx Array */ test('page', () => expect(<a />).toEqual(['a', null]))",
        "mock.test.cts",
            "const { sum }: any = require('./sum');\njest.mock('./sum', () => ({ sum: (): number => 0 }));\ntest('mock', () => expect(sum(1)).toBe(0))",
        "failing.test.mts", "type T = 1;\ntest('fails', () => expect(1 as T).toBe(2))");
    Run run = Run.engine("test", folder.toString());
    assertTrue(
        run.out().contains("1 failed, 3 passed, 4 total")
            && run.out().contains("> 2 | test('fails', () => expect(1 as T)"),
        run::toString);
  }
}
