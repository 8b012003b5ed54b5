package org.ellipsisjs.typescript.types;

import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.ParseError;
import org.jspecify.annotations.Nullable;

/**
 * Skips one type. Much is tried as a type that is none, as in {@code i < n}, so a method does not
 * throw: it gives false, leaves the lexer at the fault, and notes what was expected there.
 */
final class TypeGrammar extends TokenReader {
  final TypeMembers members;
  private final Headroom headroom;
  private String expected = "";
  private @Nullable Token expectedToken;

  /** How many lists of type arguments are open, while the outermost is only being tried. */
  private int triedDepth;

  /**
   * Where a {@code <} is known to be an operator. Without it, a chain of them is read anew from
   * each.
   */
  private final Set<Integer> operators = new HashSet<>();

  TypeGrammar(Lexer lexer, Headroom headroom) {
    super(lexer);
    this.headroom = headroom;
    this.members = new TypeMembers(this, lexer, headroom);
  }

  boolean fail(String what) {
    expected = what;
    expectedToken = null;
    return false;
  }

  boolean need(Token token) {
    expectedToken = token;
    return eat(token);
  }

  /** Turns a failure into a syntax error. */
  void require(boolean succeeded) {
    if (!succeeded) {
      throw lexer.expected(expectedToken == null ? expected : describe(expectedToken));
    }
  }

  /** The loop takes a chain of conditional types. */
  boolean type() {
    while (union(true)) {
      if (!eatOnThisLine(Token.EXTENDS)) {
        return true;
      } else if (!(union(false) && need(Token.QUESTION) && type() && need(Token.COLON))) {
        return false;
      }
    }
    return false;
  }

  private boolean union(boolean allowsConditional) {
    eat(Token.BAR);
    do {
      eat(Token.AMPERSAND);
      if (!operand(allowsConditional)) {
        return false;
      }
    } while (eat(Token.BAR) || at(Token.AMPERSAND));
    return true;
  }

  boolean operand(boolean allowsConditional) {
    headroom.step();
    if (!(at(Token.IDENTIFIER) ? afterWord(allowsConditional) : primary())) {
      return false;
    }
    while (eatOnThisLine(Token.LEFT_BRACKET)) {
      if (!eat(Token.RIGHT_BRACKET) && !(type() && need(Token.RIGHT_BRACKET))) {
        return false;
      }
    }
    return true;
  }

  private boolean afterWord(boolean allowsConditional) {
    String word = lexer.word;
    lexer.next();
    boolean namesOperand = (at(Token.IDENTIFIER) || at(Token.THIS)) && !lexer.afterNewline;
    if (namesOperand && lexer.isWord("is") && !word.equals("asserts")) {
      return predicate();
    }
    return switch (word) {
      case "string",
          "number",
          "boolean",
          "any",
          "unknown",
          "never",
          "undefined",
          "object",
          "symbol",
          "bigint" ->
          !at(Token.DOT) || reference();
      case "keyof", "readonly", "unique" -> startsType() ? operand(allowsConditional) : reference();
      case "infer" -> eat(Token.IDENTIFIER) ? inferred(allowsConditional) : reference();
      case "abstract" -> at(Token.NEW) ? primary() : reference();
      case "asserts" -> namesOperand ? asserted() : reference();
      default -> reference();
    };
  }

  private boolean startsType() {
    return switch (lexer.token) {
      case IDENTIFIER,
          LEFT_PAREN,
          LEFT_BRACE,
          LEFT_BRACKET,
          TYPEOF,
          IMPORT,
          THIS,
          VOID,
          NULL,
          TRUE,
          FALSE,
          STRING,
          NUMBER,
          BIGINT,
          TEMPLATE,
          MINUS ->
          true;
      default -> false;
    };
  }

  /**
   * In {@code infer U extends X ? A : B} the keyword starts a conditional type, where one may be.
   */
  private boolean inferred(boolean allowsConditional) {
    if (!eat(Token.EXTENDS)) {
      return true;
    }
    return union(false)
        && (!allowsConditional || !eat(Token.QUESTION) || (type() && need(Token.COLON) && type()));
  }

  /** After {@code asserts}, which in {@code asserts is T} is only the name of a parameter. */
  private boolean asserted() {
    boolean mayBeName = lexer.isWord("is");
    lexer.next();
    boolean isName =
        mayBeName && at(Token.IDENTIFIER) && !lexer.afterNewline && !lexer.isWord("is");
    return isName ? type() : predicate();
  }

  private boolean predicate() {
    return lexer.afterNewline || !eatWord("is") || type();
  }

  /** What follows the first name of a reference. */
  private boolean reference() {
    while (eat(Token.DOT)) {
      if (!eatName() && !eat(Token.PRIVATE_NAME)) {
        return fail("a name");
      }
    }
    return lexer.afterNewline || !atAngle() || arguments();
  }

  private boolean primary() {
    return switch (lexer.token) {
      case STRING, NUMBER, BIGINT, TRUE, FALSE, NULL, VOID -> eat(lexer.token);
      case MINUS -> eat(Token.MINUS) && (eat(Token.BIGINT) || need(Token.NUMBER));
      case THIS -> eat(Token.THIS) && (at(Token.DOT) ? reference() : predicate());
      case TYPEOF ->
          eat(Token.TYPEOF)
              && (at(Token.IMPORT) ? imported() : (eatName() || fail("a name")) && reference());
      case IMPORT -> imported();
      case TEMPLATE -> template();
      case LEFT_BRACE -> members.block(false);
      case LEFT_BRACKET -> tuple();
      case LEFT_PAREN -> parenthesis();
      case NEW, LESS -> {
        eat(Token.NEW);
        yield members.typeParameters() && members.parameters() && result();
      }
      default -> fail("a type");
    };
  }

  private boolean result() {
    return need(Token.ARROW) && type();
  }

  private boolean imported() {
    lexer.next();
    if (!need(Token.LEFT_PAREN) || !type()) {
      return false;
    }
    if (eat(Token.COMMA) && at(Token.LEFT_BRACE) && !type()) {
      return false;
    }
    eat(Token.COMMA);
    return need(Token.RIGHT_PAREN) && reference();
  }

  private boolean template() {
    while (!lexer.isTemplateTail()) {
      lexer.next();
      if (!type() || !(at(Token.RIGHT_BRACE) || fail("'}'"))) {
        return false;
      }
      lexer.rescanAsTemplate();
    }
    return eat(Token.TEMPLATE);
  }

  private boolean tuple() {
    lexer.next();
    while (!eat(Token.RIGHT_BRACKET)) {
      eat(Token.ELLIPSIS);
      // Any other label reads as a type.
      boolean isLabel =
          lexer.token.isKeyword() && (precedes(Token.COLON) || precedes(Token.QUESTION));
      if (!(isLabel ? eatName() : type())) {
        return false;
      }
      eat(Token.QUESTION);
      if ((eat(Token.COLON) && !type()) || !separator(Token.RIGHT_BRACKET)) {
        return false;
      }
    }
    return true;
  }

  boolean separator(Token closer) {
    return at(closer) || eat(Token.COMMA) || fail("',' or " + describe(closer));
  }

  /** A function's type, or a type in parentheses. The first parameter and its neighbour tell. */
  private boolean parenthesis() {
    lexer.next();
    int open = lexer.previousEnd;
    if (at(Token.RIGHT_PAREN) || at(Token.ELLIPSIS)) {
      return members.remainingParameters() && result();
    }
    if (members.binding()) {
      if (at(Token.COLON) || at(Token.COMMA) || at(Token.QUESTION)) {
        return members.afterBinding() && members.remainingParameters() && result();
      } else if (eat(Token.RIGHT_PAREN) && at(Token.ARROW)) {
        return result();
      }
    }
    lexer.resumeAt(open);
    return type() && need(Token.RIGHT_PAREN);
  }

  boolean atAngle() {
    return at(Token.LESS) || at(Token.LEFT_SHIFT);
  }

  /** At {@code <}. */
  boolean arguments() {
    if (triedDepth == 0) {
      return argumentList();
    }
    Integer start = lexer.start;
    operators.add(start);
    boolean succeeded = argumentList();
    if (succeeded && endsArguments()) {
      operators.remove(start);
    }
    return succeeded;
  }

  private boolean argumentList() {
    takeFirstCharacter(Token.LESS);
    do {
      if (!type()) {
        return false;
      }
    } while (eat(Token.COMMA));
    return closeAngle();
  }

  boolean closeAngle() {
    if (!lexer.token.text.startsWith(">")) {
      return fail("'>'");
    }
    takeFirstCharacter(Token.GREATER);
    return true;
  }

  /** The lexer takes {@code >>} for one token, where a type has two. */
  private void takeFirstCharacter(Token alone) {
    if (!eat(alone)) {
      lexer.resumeAt(lexer.start + 1);
    }
  }

  /** At a {@code <} after an operand. It consumes nothing if that is an operator. */
  boolean tryArguments() {
    if (!operators.isEmpty() && operators.contains(lexer.start)) {
      return false;
    }
    int before = lexer.previousEnd;
    triedDepth++;
    try {
      if (argumentList() && endsArguments()) {
        return true;
      }
    } catch (ParseError noToken) {
      // A regular expression, for one, does not read as tokens.
    } finally {
      triedDepth--;
    }
    lexer.resumeAt(before);
    return false;
  }

  /** Whether the {@code >} before the current token is no operator, and no part of one. */
  private boolean endsArguments() {
    if (lexer.start == lexer.previousEnd
        && (lexer.token.text.startsWith("=") || lexer.token.text.startsWith(">"))) {
      return false;
    }
    return switch (lexer.token) {
      case LEFT_PAREN, TEMPLATE -> true;
      case PLUS, MINUS, LESS, GREATER -> false;
      case IDENTIFIER -> lexer.afterNewline || lexer.isWord("as") || lexer.isWord("satisfies");
      case NUMBER,
          BIGINT,
          STRING,
          PRIVATE_NAME,
          LEFT_BRACE,
          LEFT_BRACKET,
          NOT,
          TILDE,
          INCREMENT,
          DECREMENT,
          SLASH_ASSIGN,
          AT,
          THIS,
          SUPER,
          NULL,
          TRUE,
          FALSE,
          FUNCTION,
          CLASS,
          NEW,
          IMPORT,
          TYPEOF,
          VOID,
          DELETE ->
          lexer.afterNewline;
      default -> true;
    };
  }
}
