package org.ellipsisjs.syntax;

import static org.ellipsisjs.syntax.Sources.ANY_PATTERN;
import static org.ellipsisjs.syntax.Sources.module;
import static org.ellipsisjs.syntax.Sources.script;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ellipsisjs.syntax.tree.ParseError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The messages in the two tables are those of Node 26. */
class EarlyErrorTest {
  @ParameterizedTest
  @CsvFileSource(resources = "script-errors.txt", delimiterString = "==>")
  void rejectsScript(String text, String message) {
    assertEquals(message, assertThrows(ParseError.class, () -> script(text)).getMessage());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "module-errors.txt", delimiterString = "==>")
  void rejectsModule(String text, String message) {
    assertEquals(message, assertThrows(ParseError.class, () -> module(text)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "using a = b", "{ using a }", "{ using a = b, [c] = d }",
            "switch (a) { case 1: using b = c }",
        "for (using a in b);", "{ await using a = b }", "'use strict'; f() = 1", "[f()] = a",
        "async (await) => 0", "function* g() { (a = yield) => 0 }", "a\n=> b", "throw\na",
        "class A { static { await } }", "class A { #a; m() { 1 + #a in b } }", "@a class A {}"
      })
  void rejects(String text) {
    assertThrows(ParseError.class, () -> script(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#!/usr/bin/env ellipsis\na",
        "a <!-- b c\n--> d e",
        "f() = 1; f()++; for (f() in a);",
        "({a = 1, __proto__: b, __proto__: c} = d)",
        "[(a), (b.c) = 1] = d",
        "async ({a = 1}, ...b) => 0",
        "async\nfunction f() {}",
        "for (async of => 0; ; );",
        "for (var a = 0 in b);",
        "var let, yield, await, async, of, using; using\na",
        "for (using of a);",
        "for (using of = a; ; );",
        "async function f() { await using a = b; for (await using of of c); }",
        "if (a) let\nb",
        "a: b: while (c) continue a",
        "do ; while (a) b",
        "a?.5:b",
        "(a ?? b) || (-c) ** d",
        "() => {}\n(a)",
        "try {} catch (a) { var a }",
        "{ function a() {} function a() {} }",
        "class A { get; static; async\nm() {} static static() {} get #a() {} set #a(b) { #a in b } }",
        "a.v\\u0061r; var \\u{10400}, \u00e9\u200d",
        "a = /[/]\\//g / 2",
        "a`\\u`"
      })
  void accepts(String text) {
    assertDoesNotThrow(() -> script(text));
  }

  @Test
  void modulesHaveNoHtmlComments() {
    assertThrows(ParseError.class, () -> module("a <!-- b c"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(a", "function f() {", "a +", "`a", "`${a", "/* a", "'a\\\n", "try {}"})
  void knowsThatInputIsIncomplete(String text) {
    assertTrue(assertThrows(ParseError.class, () -> script(text)).isIncomplete());
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(a b", "'a", "}", "const a"})
  void knowsThatMoreInputCannotHelp(String text) {
    assertFalse(assertThrows(ParseError.class, () -> script(text)).isIncomplete());
  }

  @Test
  void pointsAtTheOffendingToken() {
    ParseError error = assertThrows(ParseError.class, () -> script("one two three"));
    assertEquals(4, error.start());
    assertEquals(7, error.end());
  }

  @Test
  void leavesPatternsToTheValidator() {
    ParseOptions rejecting =
        new ParseOptions((pattern, flags) -> pattern + " with " + flags, false, false);
    ParseError error =
        assertThrows(ParseError.class, () -> Parser.parseScript("a = /=(/gi", rejecting));
    assertEquals("=( with gi", error.getMessage());
  }

  @Test
  void dynamicFunctionPartsMustParseAlone() {
    assertDoesNotThrow(() -> dynamicFunction("a, b // comment", "return a // comment"));
    assertThrows(ParseError.class, () -> dynamicFunction("/*", "*/ ) {"));
    assertThrows(ParseError.class, () -> dynamicFunction("a) { (b", ""));
    assertThrows(ParseError.class, () -> dynamicFunction("a = (b", "}) {"));
    assertThrows(ParseError.class, () -> dynamicFunction("", "}; {"));
  }

  private static Parsed dynamicFunction(String parameters, String body) {
    String head = "function anonymous(" + parameters + "\n";
    return Parser.parseDynamicFunction(head + ") {\n" + body + "\n}", head.length(), ANY_PATTERN);
  }
}
