package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ellipsisjs.EllipsisException;
import org.ellipsisjs.Script;
import org.ellipsisjs.ScriptBuilder;
import org.ellipsisjs.syntax.ParseOptions;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.Superset;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.typescript.grammar.TypedFormat;
import org.ellipsisjs.typescript.project.CompilerOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The grammar of TypeScript and JSX: its errors, its limits, and its agreement with the skimmer.
 */
class TypeScriptSyntaxTest {
  private static final Pattern TOKEN =
      Pattern.compile("`[^`]*`|'[^'\\n]*'|\\w+|=>|\\.\\.\\.|\\?\\.|\\S|\\n");
  private static final List<String> INSERTED =
      List.of(
          "a~:~?~!~<~>~=>~=~(~)~[~]~{~}~,~;~|~...~\n~@~as~async~this~type~extends~private~static~<T>~: T~(a)~**~-~++~new"
              .split("~", -1));
  private static final List<String> SNIPPETS =
      List.of(
          "let f = async <T,>(a?: T, { b }: U = c, ...d: T[]): a is T => a! as T satisfies U",
          "x = a ? (b): c => d : (e) => f ? (g) : h => { i }",
          "x = <T>(a) + <U>b! - new C<D>(e)?.f<G>(h)![i]<J>`k`",
          "for (const a: A of b as B[]) try { (c as any)++ } catch (d: unknown) { [e!, f] = g }",
          "class A<T> extends B<T> implements C { private static readonly a?: T = b; c!: U; d?<V>(this: W, e): X {} }",
          "type A<T> = T extends infer U ? [a?: U] : never; interface B extends C<D> { e(): void } a < b > c",
          "function f<T>(a: T): T; function f(a?: any) { return { m<U>(b: U): U { return b } } }");

  static Parsed parse(String name, String text, boolean skims) {
    Superset superset = new TypedFormat(name, "module", CompilerOptions.DEFAULTS).superset();
    return Parser.parseModule(
        text, new ParseOptions((pattern, flags) -> null, false, skims, superset));
  }

  /** The caret marks where the error starts. */
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          ts  # let a: ^= 1                          # Unexpected token '=': expected a type
          ts  # let a: Map<K, V ^= 1                 # Unexpected token '=': expected '>'
          ts  # function f(a: T ^b) {}               # missing ) after formal parameters
          ts  # type A = { a: 1 ^b: 2 }              # Unexpected identifier 'b': expected ';'
          ts  # type A = B extends C ? D^;           # Unexpected token ';': expected ':'
          ts  # type A = (a: B) ^C                   # Unexpected identifier 'C': expected '=>'
          ts  # interface A { a(): void^             # Unexpected end of input: expected a member or '}'
          ts  # x = (a^: T) + 1                      # Unexpected token ':': expected ')'
          ts  # x = a as ^;                          # Unexpected token ';': expected a type
          ts  # enum E { A ^B }                      # Unexpected identifier 'B': expected ',' or '}'
          ts  # enum E { A = 'a', ^B }               # An enum member that follows a string needs a value: expected '='
          ts  # namespace N { export ^1 }            # Unexpected number: expected a declaration
          ts  # namespace N { ^await 1 }             # Unexpected reserved word
          ts  # import a = require(^b)               # Unexpected identifier 'b': expected a string
          ts  # export { ^absent }                   # Export 'absent' is not defined in module
          ts  # x = { ^m(): void }                   # A method of an object needs a body: expected '{'
          ts  # function f(^private a) {}            # A parameter property is only allowed in a constructor that has a body
          ts  # class A { constructor(public ^[a]) {} } # A parameter property cannot be a pattern or a rest parameter: expected a name
          ts  # class A { m(@^d a) {} }              # A decorator on a parameter needs "experimentalDecorators" in tsconfig.json
          ts  # @d ^function f() {}                  # Unexpected token 'function': expected 'class'
          tsx # x = <a><b>^</a>                      # Unexpected closing tag: expected '</b>'
          tsx # x = ^<a>text                         # Unclosed element: expected '</a>'
          tsx # x = <a b=^1 />                       # Unexpected character '1': expected a string or '{'
          tsx # x = <a>1 ^> 2</a>                    # Unexpected character '>': expected {'>'} in the text of an element
          tsx # x = <a/>^<b/>                        # Unexpected token '<': expected one element around those that stand side by side, such as <>...</>
          jsx # let a^: T = <b/>                     # Unexpected token ':': expected ';'
          """)
  void anErrorSaysWhatWasExpected(String ending, String marked, String message) {
    ParseError error =
        assertThrows(ParseError.class, () -> parse("a." + ending, marked.replace("^", ""), false));
    assertEquals(
        message + " at " + marked.indexOf('^'), error.getMessage() + " at " + error.start());
  }

  /** Each has what comes first, what opens a level, what is innermost, and what closes a level. */
  static Stream<String> nests() {
    return Stream.of(
        "let a: ~A<~B~>",
        "let a: ~(~B~)",
        "let a: ~{ a: [~B~] }",
        "let a: ~keyof ~B~",
        "let a: ~(a: ~B~) => C",
        "let a: (~[~b~]",
        "let a: ~`${~B~}`",
        "x = ~a < ~b~",
        "x = ~(a: T = ~b~): T => a",
        "x = ~<T,>(a = ~b~) => a",
        "x = ~c ? (c) : c => ~d~",
        "x = ~c ? (c) : c => { return ~d~ }",
        "x = ~a ? (b) : (~c~)",
        "x = ~f<T>(~a~)",
        "x = ~<a>~b~</a>",
        "x = ~<a b={~c~} />",
        "x = ~@(~d~) class {}",
        "~namespace a { export ~const b = 1; b~ }",
        "~enum a { b = (() => { ~c~ })() }",
        "~declare ~var a~");
  }

  private static String nest(String parts, int depth) {
    String[] part = parts.split("~", -1);
    String end = part[0].endsWith("(") ? ") => c" : "";
    return part[0] + part[1].repeat(depth) + part[2] + part[3].repeat(depth) + end;
  }

  @ParameterizedTest
  @MethodSource("nests")
  void endlessNestingIsARangeError(String parts) {
    ScriptBuilder builder = Script.fromText(nest(parts, 100_000)).name("deep.tsx");
    assertEquals(
        "RangeError: Maximum call stack size exceeded",
        assertThrows(EllipsisException.class, builder::load).getMessage());
  }

  /**
   * At this depth a reading in quadratic time takes minutes. The names in a nest are near their
   * declarations, since the search for one is not linear.
   */
  @ParameterizedTest
  @MethodSource("nests")
  void deepNestingTakesLinearTime(String parts) {
    FutureTask<Parsed> task =
        new FutureTask<>(
            () ->
                parse(
                    "deep.tsx",
                    nest(parts, parts.matches("~(namespace|enum).*|.*class.*") ? 1000 : 30_000),
                    true));
    Thread roomy = new Thread(null, task, "deep", 1L << 30);
    roomy.setDaemon(true);
    roomy.start();
    assertTimeoutPreemptively(Duration.ofSeconds(20), () -> task.get());
  }

  @Test
  void theSkimmerAgreesOnSeededChanges() {
    Random random = new Random(Long.getLong("typescript.seed", 1));
    int valid = 0;
    for (int i = Integer.getInteger("typescript.changes", 15_000); i > 0; i--) {
      String snippet = SNIPPETS.get(random.nextInt(SNIPPETS.size()));
      List<String> tokens =
          new ArrayList<>(TOKEN.matcher(snippet).results().map(MatchResult::group).toList());
      for (int changes = random.nextInt(3); changes >= 0; changes--) {
        int at = random.nextInt(tokens.size());
        if (random.nextBoolean()) {
          tokens.remove(at);
        }
        if (random.nextBoolean()) {
          tokens.add(at, INSERTED.get(random.nextInt(INSERTED.size())));
        }
      }
      // The imports show which names it finds to be used.
      String text =
          "import { a, b, c, d, e, g, h, T, U } from 'm'; function outer() { "
              + String.join(" ", tokens)
              + " }";
      String whole = read(text, false);
      assertEquals(whole, read(text, true), text);
      valid += whole.startsWith("[") ? 1 : 0;
    }
    assertTrue(valid > 1000, "only " + valid + " texts were valid");
  }

  private static String read(String text, boolean skims) {
    Parsed parsed;
    try {
      parsed = parse("a.ts", text, skims);
    } catch (ParseError error) {
      return error.getMessage() + " at " + error.start();
    }
    return assertDoesNotThrow(() -> TreeText.of(parsed), text);
  }
}
