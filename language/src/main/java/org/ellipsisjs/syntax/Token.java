package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The kinds of token. Words that are keywords only in some places are identifiers. */
public enum Token {
  END(""),
  NUMBER(""),
  BIGINT(""),
  STRING(""),
  TEMPLATE(""),
  PRIVATE_NAME(""),

  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  DOT("."),
  ELLIPSIS("..."),
  SEMICOLON(";"),
  COMMA(","),
  COLON(":"),
  QUESTION("?"),
  QUESTION_DOT("?."),
  ARROW("=>"),

  /** Only a {@link Superset} with types has it. */
  AT("@"),

  NOT("!"),
  TILDE("~"),
  INCREMENT("++"),
  DECREMENT("--"),

  COALESCE("??", BinaryOperator.COALESCE, 1),
  OR("||", BinaryOperator.OR, 2),
  AND("&&", BinaryOperator.AND, 3),
  BAR("|", BinaryOperator.BITWISE_OR, 4),
  CARET("^", BinaryOperator.BITWISE_XOR, 5),
  AMPERSAND("&", BinaryOperator.BITWISE_AND, 6),
  EQUAL("==", BinaryOperator.EQUAL, 7),
  NOT_EQUAL("!=", BinaryOperator.NOT_EQUAL, 7),
  STRICT_EQUAL("===", BinaryOperator.STRICT_EQUAL, 7),
  STRICT_NOT_EQUAL("!==", BinaryOperator.STRICT_NOT_EQUAL, 7),
  LESS("<", BinaryOperator.LESS, 8),
  GREATER(">", BinaryOperator.GREATER, 8),
  LESS_OR_EQUAL("<=", BinaryOperator.LESS_OR_EQUAL, 8),
  GREATER_OR_EQUAL(">=", BinaryOperator.GREATER_OR_EQUAL, 8),
  LEFT_SHIFT("<<", BinaryOperator.LEFT_SHIFT, 9),
  RIGHT_SHIFT(">>", BinaryOperator.SIGNED_RIGHT_SHIFT, 9),
  UNSIGNED_SHIFT(">>>", BinaryOperator.UNSIGNED_RIGHT_SHIFT, 9),
  PLUS("+", BinaryOperator.ADD, 10),
  MINUS("-", BinaryOperator.SUBTRACT, 10),
  STAR("*", BinaryOperator.MULTIPLY, 11),
  SLASH("/", BinaryOperator.DIVIDE, 11),
  PERCENT("%", BinaryOperator.REMAINDER, 11),
  STAR_STAR("**", BinaryOperator.EXPONENTIATE, 12),

  ASSIGN("="),
  COALESCE_ASSIGN(COALESCE),
  OR_ASSIGN(OR),
  AND_ASSIGN(AND),
  BAR_ASSIGN(BAR),
  CARET_ASSIGN(CARET),
  AMPERSAND_ASSIGN(AMPERSAND),
  LEFT_SHIFT_ASSIGN(LEFT_SHIFT),
  RIGHT_SHIFT_ASSIGN(RIGHT_SHIFT),
  UNSIGNED_SHIFT_ASSIGN(UNSIGNED_SHIFT),
  PLUS_ASSIGN(PLUS),
  MINUS_ASSIGN(MINUS),
  STAR_ASSIGN(STAR),
  SLASH_ASSIGN(SLASH),
  PERCENT_ASSIGN(PERCENT),
  STAR_STAR_ASSIGN(STAR_STAR),

  IDENTIFIER(""),
  /** A reserved word spelt with an escape, which can only name a property. */
  ESCAPED_KEYWORD(""),
  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CONST("const"),
  CONTINUE("continue"),
  DEBUGGER("debugger"),
  DEFAULT("default"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXPORT("export"),
  EXTENDS("extends"),
  FALSE("false"),
  FINALLY("finally"),
  FOR("for"),
  FUNCTION("function"),
  IF("if"),
  IMPORT("import"),
  IN("in", BinaryOperator.IN, 8),
  INSTANCEOF("instanceof", BinaryOperator.INSTANCEOF, 8),
  NEW("new"),
  NULL("null"),
  RETURN("return"),
  SUPER("super"),
  SWITCH("switch"),
  THIS("this"),
  THROW("throw"),
  TRUE("true"),
  TRY("try"),
  TYPEOF("typeof"),
  VAR("var"),
  VOID("void"),
  WHILE("while"),
  WITH("with");

  /** Empty where the spelling varies. */
  public final String text;

  /** What an infix operator or a compound assignment computes. */
  final @Nullable BinaryOperator operator;

  /** Higher binds tighter; 0 for all but the infix operators. */
  public final int precedence;

  Token(String text) {
    this(text, null, 0);
  }

  Token(Token compounded) {
    this(compounded.text + "=", compounded.operator, 0);
  }

  Token(String text, @Nullable BinaryOperator operator, int precedence) {
    this.text = text;
    this.operator = operator;
    this.precedence = precedence;
  }

  boolean isAssignment() {
    return this == ASSIGN || (operator != null && precedence == 0);
  }

  public boolean isIdentifierName() {
    return compareTo(IDENTIFIER) >= 0;
  }

  public boolean isKeyword() {
    return compareTo(ESCAPED_KEYWORD) > 0;
  }
}
