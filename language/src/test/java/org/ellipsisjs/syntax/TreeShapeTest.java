package org.ellipsisjs.syntax;

import static org.ellipsisjs.syntax.Sources.ANY_PATTERN;
import static org.ellipsisjs.syntax.Sources.expression;
import static org.ellipsisjs.syntax.Sources.module;
import static org.ellipsisjs.syntax.Sources.script;
import static org.ellipsisjs.syntax.Sources.statement;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Assignment;
import org.ellipsisjs.syntax.tree.Expression.Await;
import org.ellipsisjs.syntax.tree.Expression.BigIntLiteral;
import org.ellipsisjs.syntax.tree.Expression.Binary;
import org.ellipsisjs.syntax.tree.Expression.Call;
import org.ellipsisjs.syntax.tree.Expression.FunctionExpression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.Member;
import org.ellipsisjs.syntax.tree.Expression.New;
import org.ellipsisjs.syntax.tree.Expression.NumberLiteral;
import org.ellipsisjs.syntax.tree.Expression.ObjectLiteral;
import org.ellipsisjs.syntax.tree.Expression.OptionalChain;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.Expression.TaggedTemplate;
import org.ellipsisjs.syntax.tree.Expression.TemplateString;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeShapeTest {
  private static String textOf(Syntax node, String source) {
    return source.substring(node.start(), node.end());
  }

  private static FunctionSyntax functionOf(Expression expression) {
    return ((FunctionExpression) expression).function();
  }

  @ParameterizedTest
  @CsvSource({
    "a - b - c, a - b, c",
    "a ** b ** c, a, b ** c",
    "a + b * c, a, b * c",
    "(a + b) * (c), a + b, c",
    "a || b && c, a, b && c",
    "a ?? b ?? c, a ?? b, c",
    "a in b == c, a in b, c"
  })
  void groupsOperators(String text, String left, String right) {
    Binary binary = (Binary) expression(text);
    assertEquals(text, textOf(binary, text));
    assertEquals(left, textOf(binary.left(), text));
    assertEquals(right, textOf(binary.right(), text));
  }

  @ParameterizedTest
  @CsvSource({
    "1_000, 1000",
    ".5e1, 5",
    "0xfF, 255",
    "0b11, 3",
    "0o17, 15",
    "017, 15",
    "019.5, 19.5",
    "9007199254740993, 9007199254740992",
    "0x20000000000003, 9007199254740996"
  })
  void readsNumbers(String text, double value) {
    assertEquals(value, ((NumberLiteral) expression(text)).value());
  }

  @Test
  void readsBigInts() {
    assertEquals(
        BigInteger.ONE.shiftLeft(64),
        ((BigIntLiteral) expression("0x1_0000_0000_0000_0000n")).value());
  }

  @Test
  void decodesEscapes() {
    assertEquals(
        "AAAA 0\t8q",
        ((StringLiteral) expression("'\\x41\\u0041\\u{41}\\101\\400\\t\\\r\n\\8\\q'")).value());
  }

  @Test
  void keepsRawTemplateText() {
    assertEquals(
        List.of(new TemplateString("\t\n", "\\t\n"), new TemplateString(null, "\\x")),
        ((TaggedTemplate) expression("tag`\\t\r\n${{}}\\x`")).strings());
  }

  @Test
  void internsNames() {
    Binary sum = (Binary) expression("name + n\\u0061me");
    assertSame(((Identifier) sum.left()).name(), ((Identifier) sum.right()).name());
  }

  @Test
  void parenthesesEndAnOptionalChain() {
    Member outer = (Member) expression("(a?.b.c).d");
    Member last = (Member) ((OptionalChain) outer.object()).chain();
    assertFalse(last.optional());
    assertTrue(((Member) last.object()).optional());
  }

  @Test
  void newTakesTheFirstArgumentList() {
    String text = "new a.b(c)(d)";
    assertEquals("new a.b(c)", textOf((New) ((Call) expression(text)).callee(), text));
  }

  @Test
  void convertsLiteralsToPatterns() {
    String text = "[, {__proto__: a = 1}, ...b.c] = d";
    Pattern.ArrayPattern array = (Pattern.ArrayPattern) ((Assignment) expression(text)).target();
    assertNull(array.elements().get(0).target());
    assertEquals("b.c", textOf(array.rest(), text));
    Pattern.Entry entry =
        ((Pattern.ObjectPattern) array.elements().get(1).target()).entries().get(0);
    assertEquals("__proto__", ((StringLiteral) entry.key()).value());
    assertEquals("1", textOf(entry.element().initializer(), text));
  }

  @Test
  void convertsArgumentsToArrowParameters() {
    String text = "async (a, [b] = c, ...d) => await (a)";
    FunctionSyntax arrow = functionOf(expression(text));
    assertEquals(text, textOf(arrow, text));
    assertTrue(arrow.isAsync());
    assertEquals(2, arrow.parameters().size());
    assertEquals("d", textOf(arrow.rest(), text));
    assertInstanceOf(Await.class, ((Statement.Return) arrow.body().get(0)).value());
  }

  @Test
  void onlyKeyedProtoSetsThePrototype() {
    ObjectLiteral object =
        (ObjectLiteral)
            expression("({__proto__: a, __proto__, ['__proto__']: b, get c() {}, ...d})");
    assertEquals(
        "[PROTOTYPE, VALUE, VALUE, GETTER, SPREAD]",
        object.properties().stream().map(PropertySyntax::kind).toList().toString());
  }

  @Test
  void classFunctionsSpanTheirSourceText() {
    String text = "class A extends B { constructor() {} static async *m() {} f = 1; static {} }";
    ClassSyntax definition = ((Statement.ClassDeclaration) statement(text)).definition();
    assertEquals(text, textOf(definition.constructor(), text));
    assertEquals(FunctionKind.DERIVED_CONSTRUCTOR, definition.constructor().kind());
    List<PropertySyntax> members = definition.members();
    assertEquals("async *m() {}", textOf(members.get(0).value(), text));
    assertEquals(FunctionKind.FIELD_INITIALIZER, functionOf(members.get(1).value()).kind());
    assertEquals(FunctionKind.STATIC_BLOCK, functionOf(members.get(2).value()).kind());
  }

  @Test
  void wrapsAFunctionBranchInABlock() {
    assertInstanceOf(
        Statement.Block.class, ((Statement.If) statement("if (a) function f() {}")).consequent());
  }

  @Test
  void onlyAVerbatimDirectiveMakesCodeStrict() {
    assertTrue(script("'other'; 'use strict'").program().isStrict());
    assertFalse(script("('use strict')").program().isStrict());
    assertFalse(script("'use\\x20strict'").program().isStrict());
    assertFalse(script("a; 'use strict'").program().isStrict());
  }

  @Test
  void sortsModuleEntries() {
    String text =
        """
        import a, * as all from 'x';
        export {a as 'b c', all};
        export * from 'x' with {type: 'json'};
        export let [d] = [];
        export default 1;
        """;
    Request plain = new Request("x", Map.of());
    Request json = new Request("x", Map.of("type", "json"));
    assertEquals(
        new ModuleEntries(
            List.of(plain, json),
            List.of(
                new ModuleEntries.Import(plain, "default", "a"),
                new ModuleEntries.Import(plain, null, "all")),
            List.of(
                new ModuleEntries.LocalExport("d", "d"),
                new ModuleEntries.LocalExport("default", ModuleEntries.DEFAULT_BINDING)),
            List.of(
                new ModuleEntries.IndirectExport("b c", plain, "default"),
                new ModuleEntries.IndirectExport("all", plain, null)),
            List.of(json),
            Map.of(plain, text.indexOf("'x'"), json, text.indexOf("'x' with")),
            ModuleEntries.Leniency.NONE),
        module(text).program().entries());
  }

  @Test
  void wrapsAFunctionBody() {
    String text = "#!shell\nreturn new.target // end";
    ProgramSyntax program =
        Parser.parseFunctionBody(text, List.of("exports"), ANY_PATTERN).program();
    FunctionSyntax function =
        functionOf(((Statement.ExpressionStatement) program.body().get(0)).expression());
    assertEquals(text, textOf(function, text));
    assertEquals("exports", ((Identifier) function.parameters().get(0).target()).name());
  }

  @ParameterizedTest
  @CsvSource({"a, + a", "a, .b()", "if (a) b;, else if (a) b;"})
  void longChainsNeedNoDeepStack(String head, String link) {
    String text = head + link.repeat(100_000);
    assertEquals(text.length(), statement(text).end());
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nestedArrowParametersAreParsedOnce() {
    String text = "(a = ".repeat(100) + "0" + ") => 0".repeat(100);
    assertEquals(FunctionKind.ARROW, functionOf(expression(text)).kind());
  }
}
