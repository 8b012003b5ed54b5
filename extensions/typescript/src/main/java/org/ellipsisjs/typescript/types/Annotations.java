package org.ellipsisjs.typescript.types;

import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.TypeSyntax;
import org.ellipsisjs.syntax.tree.ParseError;

/** The places where a type may stand in code. */
public final class Annotations extends TokenReader implements TypeSyntax {
  private final TypeGrammar types;
  private final boolean hasJsx;
  private final Set<String> erasedNames = new HashSet<>();

  public Annotations(Lexer lexer, Headroom headroom, boolean hasJsx) {
    super(lexer);
    this.types = new TypeGrammar(lexer, headroom);
    this.hasJsx = hasJsx;
  }

  /** The names so far that were declared with nothing to run, at any depth. */
  public Set<String> erasedNames() {
    return erasedNames;
  }

  @Override
  public void annotation(Token mark) {
    if (at(mark) && (mark == Token.QUESTION || !lexer.afterNewline)) {
      lexer.next();
    }
    annotation();
  }

  @Override
  public void annotation() {
    if (eat(Token.COLON)) {
      type();
    }
  }

  public void type() {
    types.require(types.type());
  }

  @Override
  public boolean atOptionalMark() {
    return switch (lexer.peek().token) {
      case COLON, COMMA, RIGHT_PAREN, ASSIGN -> true;
      default -> false;
    };
  }

  @Override
  public void typeParameters() {
    types.require(types.members.typeParameters());
  }

  /** If there are any, where they cannot be an operator. */
  public void typeArguments() {
    types.require(!types.atAngle() || types.arguments());
  }

  @Override
  public void thisParameter() {
    if (eat(Token.THIS)) {
      annotation();
      expectSeparator(Token.RIGHT_PAREN);
    }
  }

  @Override
  public boolean arrowTypeParameters() {
    return at(Token.LESS) && !(hasJsx && startsElement()) && attempt(Token.LEFT_PAREN);
  }

  /** Beside JSX, a generic arrow has to start as no element can. */
  private boolean startsElement() {
    if (lexer.previousEnd >= "async".length()
        && lexer.text().startsWith("async", lexer.previousEnd - "async".length())) {
      return false;
    }
    Lexer ahead = lexer.peek();
    if (ahead.token == Token.CONST) {
      ahead.next();
    }
    if (ahead.token != Token.IDENTIFIER) {
      return true;
    }
    ahead.next();
    if (ahead.token != Token.EXTENDS) {
      return ahead.token != Token.COMMA && ahead.token != Token.ASSIGN;
    }
    ahead.next();
    return ahead.token == Token.ASSIGN
        || ahead.token == Token.SLASH
        || ahead.token.text.startsWith(">");
  }

  @Override
  public boolean arrowReturnType() {
    return at(Token.COLON) && attempt(Token.ARROW);
  }

  /** Takes type parameters, or a colon and a type, only if that token follows. */
  private boolean attempt(Token following) {
    int before = lexer.previousEnd;
    try {
      if ((eat(Token.COLON) ? types.type() : types.members.typeParameters()) && at(following)) {
        return true;
      }
    } catch (ParseError noToken) {
      // A regular expression, for one, does not read as tokens.
    }
    lexer.resumeAt(before);
    return false;
  }

  @Override
  public boolean assertion() {
    if (hasJsx || !eat(Token.LESS)) {
      return false;
    }
    types.require((eat(Token.CONST) || types.type()) && types.closeAngle());
    return true;
  }

  @Override
  public boolean suffix() {
    return types.atAngle() ? types.tryArguments() : eatOnThisLine(Token.NOT);
  }

  @Override
  public boolean cast() {
    if (!at(Token.IDENTIFIER) || lexer.afterNewline || !(eatWord("as") || eatWord("satisfies"))) {
      return false;
    }
    types.require(eat(Token.CONST) || types.type());
    return true;
  }

  @Override
  public boolean typeDeclaration() {
    boolean isAlias = lexer.isWord("type");
    if (!(isAlias || lexer.isWord("interface"))
        || !precedes(Token.IDENTIFIER)
        || (isAlias && startsCast())) {
      return false;
    }
    lexer.next();
    erasedNames.add(lexer.word);
    lexer.next();
    typeParameters();
    if (isAlias) {
      expect(Token.ASSIGN);
      type();
      expectSemicolon();
    } else {
      supertypes(eat(Token.EXTENDS));
      types.require(types.members.block(false));
    }
    return true;
  }

  /** A variable may be named type, as in {@code type as string}. */
  private boolean startsCast() {
    Lexer ahead = lexer.peek();
    if (!ahead.isWord("as") && !ahead.isWord("satisfies")) {
      return false;
    }
    ahead.next();
    return ahead.token != Token.ASSIGN && ahead.token != Token.LESS;
  }

  private void supertypes(boolean arePresent) {
    for (boolean more = arePresent; more; more = eat(Token.COMMA)) {
      types.require((at(Token.IDENTIFIER) || types.fail("a name")) && types.operand(false));
      typeArguments();
    }
  }

  @Override
  public void classHeadEnd() {
    typeArguments();
    supertypes(eatWord("implements"));
  }

  @Override
  public boolean modifiers() {
    int start = lexer.start;
    while (atModifier()) {
      lexer.next();
    }
    return lexer.start != start;
  }

  private boolean atModifier() {
    if (!at(Token.IDENTIFIER)) {
      return false;
    }
    return switch (lexer.word) {
      case "public", "private", "protected", "readonly", "override" -> precedesKey();
      default -> false;
    };
  }

  /** The word may also be the name, as in {@code type as t}, and {@code as} may be one too. */
  @Override
  public boolean typeSpecifier() {
    if (!lexer.isWord("type")) {
      return false;
    }
    Lexer ahead = lexer.peek();
    int words = 0;
    for (; words < 4 && (ahead.token.isIdentifierName() || ahead.token == Token.STRING); words++) {
      ahead.next();
    }
    if (words % 2 == 0) {
      return false;
    }
    lexer.next();
    specifier();
    return true;
  }

  /** {@code name}, or {@code name as other}, in a list that is not for values. */
  public void specifier() {
    String name = specifierName();
    erasedNames.add(eatWord("as") ? specifierName() : name);
  }

  private String specifierName() {
    String name = lexer.word;
    if (!eatName()) {
      expect(at(Token.STRING) ? Token.STRING : Token.IDENTIFIER);
    }
    return name;
  }

  /** Of a function with no body. */
  public void signature() {
    types.require(types.members.signature());
  }

  /** Of a variable with no value. */
  public void binding() {
    types.require(types.members.binding());
  }

  /** One that has nothing to run, from after its modifiers. */
  public void classMember() {
    types.require(types.members.member(true));
  }

  /** Of a class that is only declared. */
  public void classBody() {
    types.require(types.members.block(true));
  }
}
