package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.syntax.PropertyParser.Head;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.ClassExpression;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-class-definitions */
final class ClassParser extends Productions {
  private static final String CONSTRUCTOR = "constructor";
  private static final String FIELD_NAMED_CONSTRUCTOR =
      "Classes may not have a field named 'constructor'";

  /** What has been read of one class's body. */
  private final class Body implements CoreGrammar.ClassBody {
    final boolean isDerived;
    final Map<String, List<PropertySyntax>> privateMembers = new HashMap<>();
    @Nullable FunctionSyntax constructor;

    Body(boolean isDerived) {
      this.isDerived = isDerived;
    }

    @Override
    public @Nullable PropertySyntax member(int start, boolean isStatic) {
      return memberOf(this, start, isStatic);
    }

    @Override
    public FunctionSyntax constructor(int start) {
      return constructorOf(this, start);
    }
  }

  ClassParser(Grammar grammar) {
    super(grammar);
  }

  CoreGrammar.ClassBody body(boolean isDerived) {
    return new Body(isDerived);
  }

  Expression expression() {
    ClassSyntax definition = definition(false);
    return new ClassExpression(definition.start(), definition.end(), definition);
  }

  Statement.ClassDeclaration declaration(boolean isDefaultExport) {
    ClassSyntax definition = definition(!isDefaultExport);
    String binding = Objects.requireNonNullElse(definition.name(), ModuleEntries.DEFAULT_BINDING);
    return new Statement.ClassDeclaration(
        definition.start(), definition.end(), binding, definition);
  }

  private ClassSyntax definition(boolean needsName) {
    int start = lexer.start;
    boolean wasStrict = context().isStrict;
    context().isStrict = true;
    lexer.next();
    String name = needsName || at(Token.IDENTIFIER) ? grammar.identifiers.binding().name() : null;
    Expression heritage = eat(Token.EXTENDS) ? heritage() : null;
    Body body = new Body(heritage != null);
    List<PropertySyntax> members = new ArrayList<>();
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (eat(Token.SEMICOLON)) {
        continue;
      }
      PropertySyntax member = memberOf(body, lexer.start, atStatic(lexer) && eat(Token.IDENTIFIER));
      if (member != null) {
        members.add(member);
      }
    }
    context().isStrict = wasStrict;
    return new ClassSyntax(
        start, end(), name, heritage, constructorOf(body, start), List.copyOf(members));
  }

  Expression heritage() {
    ParseError outer = grammar.cover.takeDeferred();
    grammar.legacy.noteHeritage();
    Expression heritage = grammar.leftHandSides.leftHandSide();
    grammar.cover.confirmExpression();
    grammar.cover.restore(outer);
    return heritage;
  }

  /** The constructor is the class's own function, so its source text is that of the whole class. */
  private FunctionSyntax constructorOf(Body body, int start) {
    FunctionSyntax written = body.constructor;
    if (written != null) {
      return new FunctionSyntax(
          start,
          end(),
          written.kind(),
          null,
          false,
          false,
          true,
          written.parameters(),
          written.rest(),
          written.body(),
          written.sketch());
    }
    FunctionKind kind =
        body.isDerived
            ? FunctionKind.DEFAULT_DERIVED_CONSTRUCTOR
            : FunctionKind.DEFAULT_BASE_CONSTRUCTOR;
    return new FunctionSyntax(
        start, end(), kind, null, false, false, true, List.of(), null, List.of(), null);
  }

  private @Nullable PropertySyntax memberOf(Body body, int start, boolean isStatic) {
    if (isStatic && at(Token.LEFT_BRACE)) {
      Expression block = grammar.functions.staticBlock(start);
      return new PropertySyntax(
          start, end(), PropertySyntax.Kind.STATIC_BLOCK, null, false, true, block);
    }
    Head head = grammar.properties.head(true);
    if (isStatic && head.isNamed("prototype")) {
      throw error("Classes may not have a static property named 'prototype'", head.key());
    }
    boolean isField = head.kind() == PropertySyntax.Kind.VALUE;
    if (!isField && !isStatic && head.isNamed(CONSTRUCTOR)) {
      constructor(body, head);
      return null;
    }
    PropertySyntax member =
        isField ? field(start, head, isStatic) : grammar.properties.method(start, head, isStatic);
    if (member != null && head.key() instanceof PrivateName name) {
      declarePrivate(body, name, member);
    }
    return member;
  }

  /** Whether the word is the modifier, and no member's name. */
  static boolean atStatic(Lexer lexer) {
    if (!lexer.isWord("static")) {
      return false;
    }
    Token next = lexer.peek().token;
    return next == Token.LEFT_BRACE || next == Token.STAR || PropertyParser.startsKey(next);
  }

  private void constructor(Body body, Head head) {
    if (head.isGenerator() || head.isAsync() || head.kind() != PropertySyntax.Kind.METHOD) {
      String what =
          head.isGenerator() ? "a generator" : head.isAsync() ? "an async method" : "an accessor";
      throw error("Class constructor may not be " + what, head.key());
    }
    if (body.constructor != null) {
      throw error("A class may only have one constructor", head.key());
    }
    FunctionKind kind =
        body.isDerived ? FunctionKind.DERIVED_CONSTRUCTOR : FunctionKind.BASE_CONSTRUCTOR;
    body.constructor = grammar.functions.method(head.start(), kind, false, false);
  }

  private PropertySyntax field(int start, Head head, boolean isStatic) {
    if (head.isNamed(CONSTRUCTOR)) {
      throw error(FIELD_NAMED_CONSTRUCTOR, head.key());
    }
    if (types != null) {
      types.annotation(Token.NOT);
    }
    Expression initializer = eat(Token.ASSIGN) ? grammar.functions.fieldInitializer() : null;
    expectSemicolon();
    return new PropertySyntax(
        start,
        end(),
        PropertySyntax.Kind.FIELD,
        head.key(),
        head.computed(),
        isStatic,
        initializer);
  }

  private static void declarePrivate(Body body, PrivateName name, PropertySyntax member) {
    if (name.name().equals("#" + CONSTRUCTOR)) {
      throw error(
          member.kind() == PropertySyntax.Kind.FIELD
              ? FIELD_NAMED_CONSTRUCTOR
              : "Class constructor may not be a private method",
          name);
    }
    List<PropertySyntax> namesakes =
        body.privateMembers.computeIfAbsent(name.name(), unused -> new ArrayList<>());
    for (PropertySyntax other : namesakes) {
      if (!isAccessor(member)
          || !isAccessor(other)
          || member.kind() == other.kind()
          || member.isStatic() != other.isStatic()) {
        throw error("Identifier '" + name.name() + "' has already been declared", name);
      }
    }
    namesakes.add(member);
  }

  private static boolean isAccessor(PropertySyntax member) {
    return member.kind() == PropertySyntax.Kind.GETTER
        || member.kind() == PropertySyntax.Kind.SETTER;
  }
}
