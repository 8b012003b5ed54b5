package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement.Declaration;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-declarations-and-the-variable-statement */
final class DeclarationParser extends Productions {
  DeclarationParser(Grammar grammar) {
    super(grammar);
  }

  static boolean isUsing(@Nullable DeclarationKind kind) {
    return kind == DeclarationKind.USING || kind == DeclarationKind.AWAIT_USING;
  }

  /** The kind of declaration that starts here, if one does. Consumes nothing. */
  @Nullable DeclarationKind upcomingKind(boolean inForHead) {
    if (at(Token.VAR)) {
      return DeclarationKind.VAR;
    }
    if (at(Token.CONST)) {
      return DeclarationKind.CONST;
    }
    if (lexer.isWord("let")) {
      Token next = lexer.peek().token;
      boolean binds =
          next == Token.IDENTIFIER || next == Token.LEFT_BRACKET || next == Token.LEFT_BRACE;
      return binds ? DeclarationKind.LET : null;
    }
    if (lexer.isWord("using")) {
      return startsUsing(inForHead) ? DeclarationKind.USING : null;
    }
    return context().isAsync && lexer.isWord("await") && startsAwaitUsing()
        ? DeclarationKind.AWAIT_USING
        : null;
  }

  private boolean startsUsing(boolean inForHead) {
    Lexer next = lexer.peek();
    if (inForHead && next.isWord("of") && !next.afterNewline) {
      // In for (using of xs) the word is the loop's variable.
      next.next();
      return next.token == Token.ASSIGN;
    }
    return isNameOnSameLine(next);
  }

  private boolean startsAwaitUsing() {
    Lexer next = lexer.peek();
    if (!next.isWord("using") || next.afterNewline) {
      return false;
    }
    next.next();
    return isNameOnSameLine(next);
  }

  private static boolean isNameOnSameLine(Lexer next) {
    return next.token == Token.IDENTIFIER && !next.afterNewline;
  }

  Declaration statement(DeclarationKind kind) {
    int start = lexer.start;
    List<Pattern.Element> declarators = declarators(kind, true);
    requireInitializers(kind, declarators);
    expectSemicolon();
    return new Declaration(start, end(), kind, declarators);
  }

  /** Parses the keywords and the list that follows them. */
  List<Pattern.Element> declarators(DeclarationKind kind, boolean allowsIn) {
    if (kind == DeclarationKind.AWAIT_USING) {
      lexer.next();
    }
    lexer.next();
    List<Pattern.Element> declarators = new ArrayList<>();
    do {
      if (isUsing(kind) && !at(Token.IDENTIFIER)) {
        throw unexpected();
      }
      Pattern.Element declarator = grammar.bindings.declared(Token.NOT, allowsIn);
      if (kind != DeclarationKind.VAR) {
        BindingParser.forEachTarget(declarator.target(), DeclarationParser::rejectLet);
      }
      declarators.add(declarator);
    } while (eat(Token.COMMA));
    return List.copyOf(declarators);
  }

  private static void rejectLet(Pattern target) {
    if (target instanceof Expression.Identifier name && name.name().equals("let")) {
      throw error("let is disallowed as a lexically bound name", name);
    }
  }

  void requireInitializers(DeclarationKind kind, List<Pattern.Element> declarators) {
    for (Pattern.Element declarator : declarators) {
      if (declarator.initializer() != null) {
        continue;
      }
      if (!(declarator.target() instanceof Expression.Identifier)) {
        throw error("Missing initializer in destructuring declaration", declarator);
      }
      if (kind == DeclarationKind.CONST || isUsing(kind)) {
        throw error(
            "Missing initializer in " + (isUsing(kind) ? "using" : "const") + " declaration",
            declarator);
      }
    }
  }
}
