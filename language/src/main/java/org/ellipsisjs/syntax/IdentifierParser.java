package org.ellipsisjs.syntax;

import java.util.Set;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.FunctionKind;

/** https://tc39.es/ecma262/#sec-identifiers */
final class IdentifierParser extends Productions {
  static final String RESERVED = "Unexpected reserved word";
  static final String STRICT_RESERVED = "Unexpected strict mode reserved word";
  static final Set<String> STRICT_RESERVED_WORDS =
      Set.of(
          "implements",
          "interface",
          "let",
          "package",
          "private",
          "protected",
          "public",
          "static",
          "yield");

  IdentifierParser(Grammar grammar) {
    super(grammar);
  }

  static boolean isStrictReserved(String name) {
    return STRICT_RESERVED_WORDS.contains(name);
  }

  /** An identifier that is not reserved here, whatever it is used for. */
  Identifier identifier() {
    if (!at(Token.IDENTIFIER)) {
      throw expected("a name");
    }
    Identifier identifier = new Identifier(lexer.start, lexer.end, lexer.word);
    if (!lexer.entry.isPlain()) {
      checkRestricted(identifier);
    }
    lexer.next();
    return identifier;
  }

  private void checkRestricted(Identifier identifier) {
    String name = identifier.name();
    CodeContext context = context();
    if (name.equals("await")) {
      if (context.isAsync || grammar.isModule || context.kind == FunctionKind.STATIC_BLOCK) {
        throw errorHere(RESERVED);
      }
      context.lastAwaitIdentifier = identifier;
    } else if (context.isStrict
        ? isStrictReserved(name)
        : context.isGenerator && name.equals("yield")) {
      throw unexpected();
    }
  }

  Identifier reference() {
    Identifier identifier = identifier();
    if (!context().allowsArguments() && identifier.name().equals("arguments")) {
      throw error(
          "'arguments' is not allowed in class field initializer or static initialization block",
          identifier);
    }
    return identifier;
  }

  /** What a reference stands for. */
  Expression meaningOf(Identifier name) {
    return additions == null ? name : additions.reference(name);
  }

  Identifier binding() {
    Identifier identifier = identifier();
    checkAssignable(identifier);
    return identifier;
  }

  void checkAssignable(Identifier identifier) {
    if (context().isStrict
        && (identifier.name().equals("eval") || identifier.name().equals("arguments"))) {
      throw error("Unexpected eval or arguments in strict mode", identifier);
    }
  }

  /** For a name that was bound before a directive made its function strict. */
  void recheckAsStrict(Identifier identifier) {
    if (isStrictReserved(identifier.name())) {
      throw error(STRICT_RESERVED, identifier);
    }
    checkAssignable(identifier);
  }

  /** Any word, reserved or not, as the key that it spells. */
  StringLiteral identifierName() {
    if (!lexer.token.isIdentifierName()) {
      throw expected("a name");
    }
    StringLiteral name = new StringLiteral(lexer.start, lexer.end, lexer.word);
    lexer.next();
    return name;
  }

  PrivateName privateName() {
    PrivateName name = new PrivateName(lexer.start, lexer.end, lexer.word);
    expect(Token.PRIVATE_NAME);
    return name;
  }
}
