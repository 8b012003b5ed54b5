package org.ellipsisjs.syntax.scope;

import static org.ellipsisjs.syntax.Sources.ANY_PATTERN;
import static org.ellipsisjs.syntax.Sources.module;
import static org.ellipsisjs.syntax.Sources.script;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopesTest {
  /** The scope of a function expression, or of the first member of a class expression. */
  private static Scope function(String text) {
    Parsed parsed = script("(" + text + ")");
    Expression value =
        ((Statement.ExpressionStatement) parsed.program().body().get(0)).expression();
    if (value instanceof Expression.ClassExpression expression) {
      ClassSyntax definition = expression.definition();
      if (definition.members().isEmpty()) {
        return parsed.scopes().of(definition.constructor());
      }
      value = definition.members().get(0).value();
    }
    return parsed.scopes().of(((Expression.FunctionExpression) value).function());
  }

  private static Scope root(Parsed parsed) {
    return parsed.scopes().of(parsed.program());
  }

  private static Parsed eval(String text, Scope caller) {
    return Parser.parseEval(text, caller, ANY_PATTERN);
  }

  /** Lists the bindings, with ^ after those that are captured and = after those assigned. */
  private static String describe(Scope scope) {
    return scope.bindings().stream()
        .map(
            binding ->
                binding + (binding.isCaptured() ? "^" : "") + (binding.isAssigned() ? "=" : ""))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      function (a) { var a, b; let c; const d = 1 }   | PARAMETER a, VAR b, LET c, CONST d
      function (a, b) { () => a; [b] = c }            | PARAMETER a^, PARAMETER b=
      function () { { var a = 1 } for (var b in c); } | VAR a=, VAR b=
      function (a) { function a() {} function b() {} }| PARAMETER a=, VAR b
      function (a) { { () => a++; let a } }           | PARAMETER a
      function (a) { with (b) { () => a } }           | PARAMETER a^
      function f() {}                                 | ''
      function f() { () => f }                        | FUNCTION_NAME f^
      function f() { f; var f }                       | VAR f
      function () { () => arguments }                 | ARGUMENTS arguments^
      function () { var arguments; arguments }        | ARGUMENTS arguments
      function () { arguments; let arguments }        | LET arguments
      function () { arguments; function arguments() {} } | VAR arguments=
      function (a = 1) { var arguments }              | PARAMETER a, ARGUMENTS arguments
      () => { this; arguments }                       | ''
      function () { this; () => new.target }          | INTERNAL <this>, INTERNAL <new.target>^
      class { m() { super.a } }                       | INTERNAL <this>, INTERNAL <function>
      class extends A { constructor() {} }            | INTERNAL <this>
      function () { { function a() {} } }             | VAR a=
      function () { { function* a() {} } }            | ''
      function (a) { { function a() {} } }            | PARAMETER a
      function () { { { function a() {} } let a } }   | ''
      function () { { function arguments() {} } }     | ''
      function () { try {} catch (a) { { function a() {} } } } | VAR a=
      a => { eval(b) }                                | PARAMETER a^=, INTERNAL <eval>^=
      a => { eval?.(b) }                              | PARAMETER a
      function f(a) { (function () { eval(b) }) }     | PARAMETER a^=, FUNCTION_NAME f^=
      """)
  void declaresAndMarksBindings(String text, String bindings) {
    assertEquals(bindings, describe(function(text)));
  }

  @Test
  void numbersCapturedBindings() {
    Scope scope = function("(a, b, c) => () => c + a");
    assertEquals(2, scope.capturedCount());
    assertEquals(List.of(0, -1, 1), scope.bindings().stream().map(Binding::index).toList());
  }

  @Test
  void parameterExpressionsSeparateTheBody() {
    Scope scope = function("({[k]: a}) => { var a; let b }");
    assertEquals("PARAMETER a", describe(scope));
    assertEquals("VAR a, LET b", describe(scope.body()));
    Scope plain = function("({a}, ...b) => { var c }");
    assertSame(plain, plain.body());
  }

  @Test
  void scriptsOnlyListTheirNames() {
    Parsed parsed = script("var a; l: function b() {} let c; const d = 1; { function e() {} }");
    Scope scope = root(parsed);
    assertEquals("", describe(scope));
    assertEquals(Set.of("a", "b"), scope.varNames());
    assertEquals(Map.of("c", false, "d", true), scope.globalLexicalNames());
    assertEquals(Set.of("e"), scope.hoistedBlockFunctionNames());
    assertEquals("b", scope.functions().get(0).binding());
    assertTrue(
        parsed
            .scopes()
            .hoistsToVar(parsed.scopes().of(parsed.program().body().get(4)).functions().get(0)));
  }

  @Test
  void modulesCaptureEverything() {
    assertEquals(
        "IMPORT a^, LET b^, VAR c^",
        describe(root(module("let b; import a from 'x'; function c() {}"))));
  }

  @Test
  void blocksWithoutLexicalDeclarationsHaveNoScope() {
    Parsed parsed = script("{ var a } for (var b of c); for (let d of e);");
    List<Statement> body = parsed.program().body();
    assertNull(parsed.scopes().find(body.get(0)));
    assertNull(parsed.scopes().find(body.get(1)));
    assertNotNull(parsed.scopes().find(body.get(2)));
  }

  @Test
  void classesBindTheirNameAndPrivateNames() {
    assertEquals(
        "CONST A, CONST #a^, CONST #b",
        describe(function("class A { #a() { this.#a } #b }").parent()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { let a = (1), b }             | 13
      for (const a of b) c           | 17
      { a; function a() {} }         | 0
      switch (b) { case 1: let a }   | 2147483647
      """)
  void knowsWhereInitialisationEnds(String text, int offset) {
    Parsed parsed = script(text);
    assertEquals(
        offset, parsed.scopes().of(parsed.program().body().get(0)).get("a").initializedAt());
  }

  @ParameterizedTest
  @CsvSource({
    "a.length + b[a.length], true",
    "a.length.toFixed(), true",
    "a[0], false",
    "a.length = 0, false",
    "a.length++, false",
    "a.length(), false",
    "delete a.length, false",
    "with (b) a.length, false",
    "eval(b), false"
  })
  void findsBindingsThatAreOnlyMeasured(String body, boolean expected) {
    assertEquals(expected, function("(...a) => { " + body + " }").get("a").isOnlyMeasured());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      function (a) { arguments[0] }                      | false
      function (a) { a = arguments.length }              | false
      function (a) { 'use strict'; a = arguments[0] }    | false
      function (a, ...b) { a = arguments[0] }            | false
      function (a, b) { b = arguments[0] }               | false
      function (a, b) { () => b; arguments[0] }          | true
      function (a, a) { arguments[0] }                   | true
      function (a) { () => arguments.length }            | true
      """)
  void aliasesParametersOnlyWhenItShows(String text, boolean expected) {
    Scope scope = function(text);
    assertEquals(expected, scope.aliasesThroughScope());
    assertEquals(expected, scope.get("a").isCaptured());
  }

  @Test
  void findsItsOwnSuspensions() {
    Scope scope = root(module("a(await b, await c); async () => await d"));
    assertTrue(scope.suspendsIn(2, 3));
    assertFalse(scope.suspendsIn(3, 11));
    assertTrue(scope.suspendsIn(3, 12));
    assertFalse(scope.suspendsIn(12, 100));
    assertTrue(function("async function* () { return a }").suspendsIn(0, 100));
    assertFalse(function("async function () { return a }").suspendsIn(0, 100));
    assertTrue(function("async () => { for await (a of b); }").suspendsIn(0, 100));
    assertTrue(function("async () => { await using a = b }").suspendsIn(0, 100));
  }

  @Test
  void evalLeavesItsCallerAlone() {
    Scope caller = function("function (a) { let b; eval(a) }");
    String before = describe(caller);
    Scope scope =
        root(
            eval(
                "var c; let d; { function b() {} function e() {} } this, arguments, eval(a)",
                caller));
    assertEquals(before, describe(caller));
    assertSame(caller, scope.evalVarScope());
    assertEquals(Set.of("c"), scope.varNames());
    assertEquals(Set.of("e"), scope.hoistedBlockFunctionNames());
    assertEquals("LET d^=", describe(scope));
    assertEquals("VAR b", describe(root(eval("'use strict'; var b", caller))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      function (a) { let b; eval() }                   | var a, arguments | var b
      function f(a = eval()) {}                        | var f            | var a
      function (a = eval()) {}                         | var b            | var arguments
      function () { eval() }                           | new.target       | super.a
      () => eval()                                     | arguments        | new.target
      class extends A { m() { eval() } }               | super.a          | super()
      class extends A { constructor() { eval() } }     | super()          | return
      class { #a = eval() }                            | this.#a          | this.#b
      class { a = eval() }                             | new.target       | arguments
      """)
  void evalTakesItsRulesFromItsCaller(String text, String legal, String illegal) {
    Scope caller = function(text);
    assertDoesNotThrow(() -> eval(legal, caller));
    assertThrows(ParseError.class, () -> eval(illegal, caller));
  }

  @Test
  void evalMayRedeclareACatchParameter() {
    Parsed parsed = script("try {} catch (a) { let b; eval() }");
    Scope caller =
        parsed.scopes().of(((Statement.Try) parsed.program().body().get(0)).handler().body());
    assertNull(root(eval("var a", caller)).evalVarScope());
    assertThrows(ParseError.class, () -> eval("var b", caller));
  }
}
