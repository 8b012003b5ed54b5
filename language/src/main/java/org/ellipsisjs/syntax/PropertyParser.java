package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Assignment;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.ObjectLiteral;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.jspecify.annotations.Nullable;

/** Parses object literals, and the keys and methods that classes and patterns share with them. */
final class PropertyParser extends Productions {
  static final String PROTO = "__proto__";

  /** A member up to the end of its key. {@code kind} is VALUE if nothing makes it a method. */
  record Head(
      int start,
      PropertySyntax.Kind kind,
      boolean isAsync,
      boolean isGenerator,
      Expression key,
      boolean computed) {
    boolean isNamed(String name) {
      return !computed && key instanceof StringLiteral literal && literal.value().equals(name);
    }

    FunctionKind functionKind() {
      return switch (kind) {
        case GETTER -> FunctionKind.GETTER;
        case SETTER -> FunctionKind.SETTER;
        default -> FunctionKind.METHOD;
      };
    }
  }

  PropertyParser(Grammar grammar) {
    super(grammar);
  }

  /** https://tc39.es/ecma262/#sec-object-initializer */
  Expression objectLiteral() {
    int start = lexer.start;
    lexer.next();
    List<PropertySyntax> properties = new ArrayList<>();
    boolean setsPrototype = false;
    while (!eat(Token.RIGHT_BRACE)) {
      PropertySyntax property = property();
      if (property.kind() == PropertySyntax.Kind.PROTOTYPE) {
        if (setsPrototype) {
          grammar.cover.defer(
              error("Duplicate __proto__ fields are not allowed in object literals", property));
        }
        setsPrototype = true;
      }
      properties.add(property);
      expectSeparator(Token.RIGHT_BRACE);
    }
    return new ObjectLiteral(start, end(), List.copyOf(properties));
  }

  private PropertySyntax property() {
    int start = lexer.start;
    if (eat(Token.ELLIPSIS)) {
      Expression source = grammar.expressions.assignmentOrPattern(true);
      grammar.cover.noteSpread(start);
      return new PropertySyntax(
          start, end(), PropertySyntax.Kind.SPREAD, null, false, false, source);
    }
    if (at(Token.IDENTIFIER) && endsShorthand(lexer.peek().token)) {
      return shorthand();
    }
    Head head = head(false);
    if (head.kind() != PropertySyntax.Kind.VALUE) {
      PropertySyntax method = method(start, head, false);
      if (method == null) {
        throw new ParseError("A method of an object needs a body: expected '{'", start, end());
      }
      return method;
    }
    expect(Token.COLON);
    Expression value = grammar.expressions.assignmentOrPattern(true);
    return head.isNamed(PROTO)
        ? new PropertySyntax(start, end(), PropertySyntax.Kind.PROTOTYPE, null, false, false, value)
        : new PropertySyntax(
            start, end(), PropertySyntax.Kind.VALUE, head.key(), head.computed(), false, value);
  }

  private static boolean endsShorthand(Token token) {
    return token == Token.COMMA || token == Token.RIGHT_BRACE || token == Token.ASSIGN;
  }

  private PropertySyntax shorthand() {
    Identifier name = grammar.identifiers.reference();
    Expression value = grammar.identifiers.meaningOf(name);
    if (at(Token.ASSIGN)) {
      grammar.identifiers.checkAssignable(name);
      grammar.cover.defer(errorHere("Invalid shorthand property initializer"));
      lexer.next();
      Expression initializer = grammar.expressions.assignment(true);
      value = new Assignment(name.start(), end(), null, (Pattern) value, initializer);
    }
    Expression key = new StringLiteral(name.start(), name.end(), name.name());
    return new PropertySyntax(
        name.start(), end(), PropertySyntax.Kind.VALUE, key, false, false, value);
  }

  Head head(boolean inClass) {
    int start = lexer.start;
    boolean isAsync = atAsyncModifier(lexer);
    PropertySyntax.Kind kind = PropertySyntax.Kind.VALUE;
    if (atAccessorModifier(lexer)) {
      kind = lexer.isWord("get") ? PropertySyntax.Kind.GETTER : PropertySyntax.Kind.SETTER;
    }
    if (isAsync || kind != PropertySyntax.Kind.VALUE) {
      lexer.next();
    }
    boolean isGenerator = eat(Token.STAR);
    boolean computed = at(Token.LEFT_BRACKET);
    Expression key = inClass && at(Token.PRIVATE_NAME) ? grammar.identifiers.privateName() : key();
    if (inClass && types != null) {
      eat(Token.QUESTION);
    }
    if (kind == PropertySyntax.Kind.VALUE
        && (isAsync || isGenerator || grammar.functions.atParameters())) {
      kind = PropertySyntax.Kind.METHOD;
    }
    return new Head(start, kind, isAsync, isGenerator, key, computed);
  }

  static boolean atAsyncModifier(Lexer lexer) {
    if (!lexer.isWord("async")) {
      return false;
    }
    Lexer next = lexer.peek();
    return !next.afterNewline && (next.token == Token.STAR || startsKey(next.token));
  }

  static boolean atAccessorModifier(Lexer lexer) {
    return (lexer.isWord("get") || lexer.isWord("set")) && startsKey(lexer.peek().token);
  }

  static boolean startsKey(Token token) {
    return switch (token) {
      case STRING, NUMBER, BIGINT, LEFT_BRACKET, PRIVATE_NAME -> true;
      default -> token.isIdentifierName();
    };
  }

  Expression key() {
    if (eat(Token.LEFT_BRACKET)) {
      Expression key = grammar.expressions.assignment(true);
      expect(Token.RIGHT_BRACKET);
      return key;
    }
    return switch (lexer.token) {
      case STRING -> grammar.literals.string();
      case NUMBER, BIGINT -> grammar.literals.numeric();
      default -> grammar.identifiers.identifierName();
    };
  }

  /** Null for a signature with no body. */
  @Nullable PropertySyntax method(int start, Head head, boolean isStatic) {
    FunctionSyntax function =
        grammar.functions.method(
            head.start(), head.functionKind(), head.isAsync(), head.isGenerator());
    return function == null
        ? null
        : new PropertySyntax(
            start,
            end(),
            head.kind(),
            head.key(),
            head.computed(),
            isStatic,
            FunctionParser.asExpression(function));
  }
}
