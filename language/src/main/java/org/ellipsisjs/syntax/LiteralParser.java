package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.BigIntLiteral;
import org.ellipsisjs.syntax.tree.Expression.NumberLiteral;
import org.ellipsisjs.syntax.tree.Expression.RegExpLiteral;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.Expression.TaggedTemplate;
import org.ellipsisjs.syntax.tree.Expression.Template;
import org.ellipsisjs.syntax.tree.Expression.TemplateString;
import org.jspecify.annotations.Nullable;

/** Parses number, string, regular expression and template literals. */
final class LiteralParser extends Productions {
  LiteralParser(Grammar grammar) {
    super(grammar);
  }

  Expression numeric() {
    NumberScanner scanned = lexer.numbers;
    if (scanned.strictError != null && context().isStrict) {
      throw errorHere(scanned.strictError);
    }
    Expression literal =
        at(Token.BIGINT)
            ? new BigIntLiteral(lexer.start, lexer.end, scanned.bigValue)
            : new NumberLiteral(lexer.start, lexer.end, scanned.value);
    lexer.next();
    return literal;
  }

  StringLiteral string() {
    if (!at(Token.STRING)) {
      throw expected("a string");
    }
    if (lexer.strings.escapeError != null && context().isStrict) {
      throw lexer.strings.escapeError;
    }
    StringLiteral literal = new StringLiteral(lexer.start, lexer.end, lexer.strings.value());
    lexer.next();
    return literal;
  }

  Expression regExp() {
    RegExpLiteral literal = lexer.rescanAsRegExp();
    String message = grammar.errorIn(literal);
    if (message != null) {
      throw error(message, literal);
    }
    lexer.next();
    return literal;
  }

  /** https://tc39.es/ecma262/#sec-template-literals */
  Expression template(int start, @Nullable Expression tag) {
    StringScanner piece = lexer.strings;
    List<String> cooked = new ArrayList<>();
    List<TemplateString> strings = new ArrayList<>();
    List<Expression> substitutions = new ArrayList<>();
    while (true) {
      if (tag != null) {
        strings.add(
            new TemplateString(piece.escapeError == null ? piece.value() : null, piece.raw()));
      } else if (piece.escapeError == null) {
        cooked.add(piece.value());
      } else {
        throw piece.escapeError;
      }
      boolean isTail = piece.isTail;
      lexer.next();
      if (isTail) {
        break;
      }
      substitutions.add(grammar.expressions.expression(true));
      if (!at(Token.RIGHT_BRACE)) {
        throw errorHere("Missing } in template expression");
      }
      lexer.rescanAsTemplate();
    }
    return tag == null
        ? new Template(start, end(), List.copyOf(cooked), List.copyOf(substitutions))
        : new TaggedTemplate(start, end(), tag, List.copyOf(strings), List.copyOf(substitutions));
  }
}
