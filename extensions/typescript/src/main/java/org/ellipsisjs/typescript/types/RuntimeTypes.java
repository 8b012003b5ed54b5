package org.ellipsisjs.typescript.types;

import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Names the constructor that {@code emitDecoratorMetadata} gives for a type. It sees only the
 * type's own text, which is known to be valid.
 */
public final class RuntimeTypes extends TokenReader {
  public static final String OBJECT = "Object";

  /** What a type with no values, or only null and undefined, has for a name. */
  public static final String NONE = "";

  private final TypeGrammar types;
  private final Headroom headroom;
  private final boolean strictNullChecks;

  /** It moves the lexer. */
  public RuntimeTypes(Lexer lexer, Headroom headroom, boolean strictNullChecks) {
    super(lexer);
    this.types = new TypeGrammar(lexer, headroom);
    this.headroom = headroom;
    this.strictNullChecks = strictNullChecks;
  }

  /** For the field or the parameter whose name ends there. A name may have dots. */
  public String ofAnnotation(int position) {
    lexer.resumeAt(position);
    skipMarks();
    return eat(Token.COLON) ? union() : OBJECT;
  }

  /** The same for the elements of a rest parameter. */
  public String ofElements(int position) {
    lexer.resumeAt(position);
    if (!eat(Token.COLON)) {
      return OBJECT;
    }
    if (eatWord("Array") && eat(Token.LESS)) {
      return union();
    }
    int start = lexer.start;
    types.operand(true);
    String text = lexer.text().substring(start, lexer.previousEnd);
    lexer.resumeAt(start);
    return text.endsWith("[]") ? classify(text.substring(0, text.length() - 2)) : OBJECT;
  }

  /**
   * For a method. The position is the end of its last parameter, or else of its key. Null if it has
   * no annotation.
   */
  public @Nullable String ofResult(int position) {
    lexer.resumeAt(position);
    skipMarks();
    types.members.typeParameters();
    if (at(Token.LEFT_PAREN)) {
      types.members.parameters();
    } else {
      types.members.afterBinding();
      eat(Token.RIGHT_PAREN);
    }
    return eat(Token.COLON) ? union() : null;
  }

  private void skipMarks() {
    while (at(Token.RIGHT_BRACKET) || at(Token.QUESTION) || at(Token.NOT)) {
      lexer.next();
    }
  }

  private String union() {
    headroom.step();
    Set<String> names = new HashSet<>();
    eat(Token.BAR);
    do {
      eat(Token.AMPERSAND);
      int start = lexer.start;
      types.operand(true);
      int end = lexer.previousEnd;
      String text = lexer.text().substring(start, end);
      boolean isNullish = text.equals("null") || text.equals("undefined");
      if (!text.equals("never") && (strictNullChecks || !isNullish)) {
        lexer.resumeAt(start);
        names.add(classify(text));
        lexer.resumeAt(end);
      }
    } while (eat(Token.BAR) || at(Token.AMPERSAND));
    if (names.size() > 1 || at(Token.EXTENDS)) {
      return OBJECT;
    }
    return names.isEmpty() ? NONE : names.iterator().next();
  }

  /** At the start of an operand with that text. */
  private String classify(String text) {
    int end = lexer.start + text.length();
    if (at(Token.LESS)
        || at(Token.NEW)
        || lexer.isWord("abstract")
        || (at(Token.LEFT_PAREN) && isFunction())) {
      return "Function";
    } else if (text.matches("(?s).*\\[\\s*]")
        || at(Token.LEFT_BRACKET)
        || lexer.isWord("readonly")) {
      return "Array";
    } else if (text.endsWith("]")) {
      return OBJECT;
    }
    return switch (lexer.token) {
      case LEFT_PAREN -> {
        lexer.next();
        yield union();
      }
      case STRING, TEMPLATE -> "String";
      case NUMBER, BIGINT, MINUS -> text.endsWith("n") ? "BigInt" : "Number";
      case TRUE, FALSE -> "Boolean";
      case VOID, NULL -> NONE;
      case IDENTIFIER, THIS -> named(end);
      default -> OBJECT;
    };
  }

  private boolean isFunction() {
    int start = lexer.start;
    boolean isFunction = types.members.parameters() && at(Token.ARROW);
    lexer.resumeAt(start);
    return isFunction;
  }

  private String named(int end) {
    StringBuilder name = new StringBuilder(lexer.word);
    for (lexer.next(); eat(Token.DOT); lexer.next()) {
      name.append('.').append(lexer.word);
    }
    if (lexer.start < end && lexer.isWord("is")) {
      return "Boolean";
    }
    return switch (name.toString()) {
      case "string" -> "String";
      case "number" -> "Number";
      case "boolean" -> "Boolean";
      case "bigint" -> "BigInt";
      case "symbol" -> "Symbol";
      case "undefined", "never", "asserts" -> NONE;
      case "any", "unknown", "object", "this", "keyof", "unique" -> OBJECT;
      default -> name.toString();
    };
  }
}
