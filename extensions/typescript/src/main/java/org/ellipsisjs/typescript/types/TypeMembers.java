package org.ellipsisjs.typescript.types;

import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;

/** Skips signatures and the members of object types. It fails as {@link TypeGrammar} does. */
final class TypeMembers extends TokenReader {
  private final TypeGrammar types;
  private final Headroom headroom;

  TypeMembers(TypeGrammar types, Lexer lexer, Headroom headroom) {
    super(lexer);
    this.types = types;
    this.headroom = headroom;
  }

  /** True also if there are none. */
  boolean typeParameters() {
    if (!eat(Token.LESS)) {
      return true;
    }
    do {
      while (at(Token.CONST)
          || at(Token.IN)
          || (lexer.isWord("out") && precedes(Token.IDENTIFIER))) {
        lexer.next();
      }
      if (!types.need(Token.IDENTIFIER) || !typeAfter(Token.EXTENDS) || !typeAfter(Token.ASSIGN)) {
        return false;
      }
    } while (eat(Token.COMMA) && !lexer.token.text.startsWith(">"));
    return types.closeAngle();
  }

  /** True also if the token is not there. */
  boolean typeAfter(Token token) {
    return !eat(token) || types.type();
  }

  /** Parameters with their types, and the type of the result. */
  boolean signature() {
    return typeParameters() && parameters() && typeAfter(Token.COLON);
  }

  boolean parameters() {
    return types.need(Token.LEFT_PAREN) && remainingParameters();
  }

  boolean remainingParameters() {
    while (!eat(Token.RIGHT_PAREN)) {
      eat(Token.ELLIPSIS);
      if (!binding() || !afterBinding()) {
        return false;
      }
    }
    return true;
  }

  /** The rest of a parameter, with its comma. */
  boolean afterBinding() {
    eat(Token.QUESTION);
    return typeAfter(Token.COLON) && types.separator(Token.RIGHT_PAREN);
  }

  /** A name or a pattern. With no code to run, it has no default values. */
  boolean binding() {
    if (eat(Token.IDENTIFIER) || eat(Token.THIS)) {
      return true;
    }
    boolean isArray = at(Token.LEFT_BRACKET);
    if (!isArray && !at(Token.LEFT_BRACE)) {
      return types.fail("a name");
    }
    headroom.step();
    lexer.next();
    Token closer = isArray ? Token.RIGHT_BRACKET : Token.RIGHT_BRACE;
    while (!eat(closer)) {
      eat(Token.ELLIPSIS);
      if (!(isArray ? at(Token.COMMA) || binding() : patternEntry()) || !types.separator(closer)) {
        return false;
      }
    }
    return true;
  }

  private boolean patternEntry() {
    if (eat(Token.LEFT_BRACKET)) {
      while (startsKey(lexer.token) || at(Token.DOT)) {
        lexer.next();
      }
      return types.need(Token.RIGHT_BRACKET) && types.need(Token.COLON) && binding();
    }
    boolean hasKey = startsKey(lexer.token) && eat(lexer.token);
    return hasKey ? !eat(Token.COLON) || binding() : types.fail("a name");
  }

  /** An object type, or the body of a class that is only declared. */
  boolean block(boolean ofClass) {
    if (!types.need(Token.LEFT_BRACE)) {
      return false;
    }
    while (!eat(Token.RIGHT_BRACE)) {
      if (!(ofClass && eat(Token.SEMICOLON)) && !member(ofClass)) {
        return false;
      }
    }
    return true;
  }

  /** With what ends it. */
  boolean member(boolean ofClass) {
    if (!atSignature() && !head(ofClass)) {
      return false;
    }
    boolean isTyped = atSignature() ? signature() : typeAfter(Token.COLON);
    // The value of a declared field is a literal or a member of an enum, and so reads as a type.
    if (!isTyped || (ofClass && !typeAfter(Token.ASSIGN))) {
      return false;
    }
    return eat(Token.SEMICOLON) || eat(Token.COMMA) || lexer.atStatementEnd() || types.fail("';'");
  }

  private boolean atSignature() {
    return at(Token.LEFT_PAREN) || at(Token.LESS);
  }

  /** The modifiers, the key and the mark. */
  private boolean head(boolean ofClass) {
    sign();
    while (!at(Token.LEFT_BRACKET)) {
      String word = at(Token.IDENTIFIER) ? lexer.word : "";
      if (!startsKey(lexer.token)) {
        return types.fail("a member or '}'");
      }
      lexer.next();
      if (!startsKey(lexer.token) || !isModifier(word, ofClass)) {
        eat(Token.QUESTION);
        return true;
      }
    }
    if (!bracketedKey()) {
      return false;
    }
    sign();
    eat(Token.QUESTION);
    return true;
  }

  private void sign() {
    if (!eat(Token.PLUS)) {
      eat(Token.MINUS);
    }
  }

  private static boolean isModifier(String word, boolean ofClass) {
    return switch (word) {
      case "readonly", "get", "set" -> true;
      case "public",
          "private",
          "protected",
          "static",
          "abstract",
          "declare",
          "override",
          "accessor",
          "async" ->
          ofClass;
      default -> false;
    };
  }

  /** A computed key, which reads as a type, the key of an index signature, or of a mapped type. */
  private boolean bracketedKey() {
    lexer.next();
    if (!types.type()) {
      return false;
    }
    boolean isTyped =
        eat(Token.IN) ? types.type() && (!eatWord("as") || types.type()) : typeAfter(Token.COLON);
    if (!isTyped) {
      return false;
    }
    eat(Token.COMMA);
    return types.need(Token.RIGHT_BRACKET);
  }
}
