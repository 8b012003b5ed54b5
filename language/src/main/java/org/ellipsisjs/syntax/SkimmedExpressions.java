package org.ellipsisjs.syntax;

import org.ellipsisjs.syntax.tree.Expression;

/** Skims operators, calls and members. In place of a tree, each method gives some of the flags. */
final class SkimmedExpressions extends SkimmerPart {
  static final int OTHER = 0;

  /** An identifier, which is the first use that the expression made. */
  static final int NAME = 1;

  static final int MEMBER = 1 << 1;

  /** An array or object literal, which has flags for the patterns that it can be. */
  static final int LITERAL = 1 << 2;

  /** One of those three, then {@code =} and a value. */
  static final int DEFAULTED = 1 << 3;

  private static final int DELETABLE = 1 << 4;
  private static final int UNARY = 1 << 5;

  /** Nothing may follow it but the end of the assignment expression. */
  private static final int ENDED = 1 << 6;

  /** It can be an element of an assignment pattern. */
  static final int ASSIGNS = 1 << 7;

  /** It can be one of an arrow's parameters. */
  static final int BINDS = 1 << 8;

  // An arrow can start only where an assignment expression does.
  private int assignmentStart = -1;
  private boolean assignmentAllowsIn;

  SkimmedExpressions(Skimmer skimmer) {
    super(skimmer);
  }

  void expression(boolean allowsIn) {
    do {
      assignment(allowsIn);
    } while (eat(Token.COMMA));
  }

  void assignment(boolean allowsIn) {
    int targets = skimmer.literals.targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    assignmentOrPattern(allowsIn);
    require(skimmer.shorthandDefaults == shorthandDefaults);
    skimmer.literals.targetCount = targets;
  }

  /** What follows {@code for (}. Says whether it is the target of a for-in or a for-of. */
  boolean loopHead() {
    int use = names.nextUse();
    int targets = skimmer.literals.targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    int kind = assignmentOrPattern(false);
    boolean iterates = skimmer.statements.atIteration();
    if (iterates) {
      assignTo(kind, use, targets, true);
    } else if (eat(Token.COMMA)) {
      expression(false);
    }
    require(skimmer.shorthandDefaults == shorthandDefaults);
    skimmer.literals.targetCount = targets;
    return iterates;
  }

  void heritage() {
    skimmer.descend();
    int targets = skimmer.literals.targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    links(primary(), true);
    require(skimmer.shorthandDefaults == shorthandDefaults);
    skimmer.literals.targetCount = targets;
    skimmer.ascend();
  }

  int assignmentOrPattern(boolean allowsIn) {
    skimmer.descend();
    int kind = unconditional(allowsIn);
    // The loop takes a chain of alternates.
    for (int last = kind;
        (last & ENDED) == 0 && at(Token.QUESTION) && (types == null || !types.atOptionalMark());
        last = unconditional(allowsIn)) {
      lexer.next();
      skimmer.consequents++;
      assignment(true);
      skimmer.consequents--;
      expect(Token.COLON);
      kind = OTHER;
    }
    skimmer.ascend();
    return kind & ~ENDED;
  }

  /** An assignment expression, short of a {@code ?} at its own level. */
  private int unconditional(boolean allowsIn) {
    if (skimmer.context.isGenerator && lexer.isWord("yield")) {
      skimmer.lastSuspension = lexer.start;
      lexer.next();
      if ((!lexer.afterNewline && eat(Token.STAR)) || ExpressionParser.startsYieldOperand(lexer)) {
        assignment(allowsIn);
      }
      return ENDED;
    }
    int use = names.nextUse();
    int targets = skimmer.literals.targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    assignmentStart = lexer.start;
    assignmentAllowsIn = allowsIn;
    int kind = binary(allowsIn);
    if (kind == ENDED || !lexer.token.isAssignment()) {
      return kind;
    }
    boolean isPlain = at(Token.ASSIGN);
    assignTo(kind, use, targets, isPlain);
    if ((kind & LITERAL) != 0) {
      skimmer.shorthandDefaults = shorthandDefaults;
    }
    lexer.next();
    assignment(allowsIn);
    return (isPlain ? kind | DEFAULTED : OTHER) | ENDED;
  }

  private void assignTo(int kind, int use, int targets, boolean allowsPattern) {
    require(
        (kind & ASSIGNS) != 0
            && (kind & DEFAULTED) == 0
            && (allowsPattern || (kind & LITERAL) == 0));
    if ((kind & NAME) != 0) {
      names.markWritten(use);
    } else if ((kind & LITERAL) != 0) {
      skimmer.literals.markWrittenFrom(targets);
    }
  }

  /** Without a tree, precedence matters only for the few mixtures that are errors. */
  private int binary(boolean allowsIn) {
    int kind = operand(true, allowsIn);
    int last = kind;
    boolean hasLogical = false;
    boolean hasCoalesce = false;
    while (last != ENDED) {
      if (types != null && types.cast()) {
        kind = OTHER;
        continue;
      } else if (lexer.token.precedence == 0 || (!allowsIn && at(Token.IN))) {
        break;
      }
      boolean isLogical = at(Token.AND) || at(Token.OR);
      hasLogical |= isLogical;
      hasCoalesce |= at(Token.COALESCE);
      require(!(hasLogical && hasCoalesce) && !(last == UNARY && at(Token.STAR_STAR)));
      lexer.next();
      last = operand(isLogical, allowsIn);
      kind = OTHER;
    }
    return kind;
  }

  private int operand(boolean mayBeBrand, boolean allowsIn) {
    if (!at(Token.PRIVATE_NAME)) {
      return unary();
    }
    privateName();
    require(mayBeBrand && allowsIn && at(Token.IN));
    return OTHER;
  }

  private void privateName() {
    names.usePrivate(new Expression.PrivateName(lexer.start, lexer.end, lexer.word));
    lexer.next();
  }

  private int unary() {
    int use = names.nextUse();
    switch (lexer.token) {
      case NOT, MINUS, PLUS, TILDE, TYPEOF, VOID -> {
        afterPrefix();
        return UNARY;
      }
      case DELETE -> {
        require((afterPrefix() & DELETABLE) != 0);
        return UNARY;
      }
      case INCREMENT, DECREMENT -> {
        assignTo(afterPrefix(), use, 0, false);
        return OTHER;
      }
      default -> {}
    }
    if (skimmer.context.isAsync && lexer.isWord("await")) {
      skimmer.lastSuspension = lexer.start;
      afterPrefix();
      return UNARY;
    }
    int kind = primary();
    if (kind == ENDED) {
      return kind;
    }
    kind = links(kind, true);
    if ((at(Token.INCREMENT) || at(Token.DECREMENT)) && !lexer.afterNewline) {
      assignTo(kind, use, 0, false);
      lexer.next();
      return OTHER;
    }
    return kind;
  }

  private int afterPrefix() {
    skimmer.descend();
    lexer.next();
    int kind = unary();
    skimmer.ascend();
    return kind;
  }

  private int links(int head, boolean allowsCalls) {
    int kind = head;
    int assignable = MEMBER | ASSIGNS;
    while (true) {
      switch (lexer.token) {
        case DOT -> {
          lexer.next();
          kind = assignable | memberName();
        }
        case QUESTION_DOT -> {
          require(allowsCalls);
          assignable = OTHER;
          lexer.next();
          kind = at(Token.LEFT_PAREN) || at(Token.LEFT_BRACKET) ? OTHER : memberName();
        }
        case LEFT_BRACKET -> {
          lexer.next();
          expression(true);
          expect(Token.RIGHT_BRACKET);
          kind = assignable | DELETABLE;
        }
        case LEFT_PAREN -> {
          if (!allowsCalls) {
            return kind;
          }
          arguments();
          kind = OTHER;
        }
        case TEMPLATE -> {
          require(assignable != OTHER);
          skimmer.literals.template();
          kind = OTHER;
        }
        default -> {
          if (types == null || !types.suffix()) {
            return kind;
          }
          kind &= ~BINDS;
        }
      }
    }
  }

  private int memberName() {
    if (at(Token.PRIVATE_NAME)) {
      privateName();
      return OTHER;
    }
    require(lexer.token.isIdentifierName());
    lexer.next();
    return DELETABLE;
  }

  private void arguments() {
    lexer.next();
    while (!eat(Token.RIGHT_PAREN)) {
      eat(Token.ELLIPSIS);
      assignment(true);
      expectSeparator(Token.RIGHT_PAREN);
    }
  }

  private int primary() {
    switch (lexer.token) {
      case IDENTIFIER -> {
        return name();
      }
      case LEFT_PAREN -> {
        return parentheses(lexer.start, false);
      }
      case LEFT_BRACKET -> {
        return skimmer.literals.array();
      }
      case LEFT_BRACE -> {
        return skimmer.literals.object();
      }
      case THIS -> {
        names.use(names.thisValue);
        lexer.next();
      }
      case NULL, TRUE, FALSE -> lexer.next();
      case FUNCTION -> skimmer.functions.function(true);
      case CLASS -> skimmer.functions.classDefinition(true);
      case TEMPLATE -> skimmer.literals.template();
      case SLASH, SLASH_ASSIGN -> {
        require(skimmer.grammar.errorIn(lexer.rescanAsRegExp()) == null);
        lexer.next();
      }
      case LESS -> {
        return afterAngle();
      }
      case NEW -> construction();
      case SUPER -> superReference();
      case IMPORT -> importExpression();
      default -> skimmer.literals.scalar();
    }
    return OTHER;
  }

  /** A generic arrow, or an operand with an assertion. */
  private int afterAngle() {
    int start = lexer.start;
    if (types != null && start == assignmentStart && types.arrowTypeParameters()) {
      return parentheses(start, false);
    }
    require(types != null && types.assertion());
    skimmer.descend();
    int kind = unary();
    skimmer.ascend();
    // The parser takes no notice of the assertion, which matters to an operator that follows.
    require(kind != UNARY && !at(Token.INCREMENT) && !at(Token.DECREMENT));
    return OTHER;
  }

  private int name() {
    WordTable.Word name = lexer.entry;
    if (!name.isPlain()) {
      require(name.id == names.arguments.id && skimmer.context.allowsArguments());
      names.use(name);
      lexer.next();
      return OTHER;
    }
    boolean mayBeAsync = lexer.isWord("async");
    if (mayBeAsync && skimmer.functions.atAsyncFunction()) {
      skimmer.functions.function(true);
      return OTHER;
    }
    int start = lexer.start;
    lexer.next();
    if (at(Token.ARROW)) {
      return arrowOf(name, start, false);
    }
    if (mayBeAsync && !lexer.afterNewline && start == assignmentStart) {
      if (at(Token.IDENTIFIER)) {
        return arrowOf(plainName(), start, true);
      } else if (at(Token.LEFT_PAREN) || (types != null && types.arrowTypeParameters())) {
        int kind = parentheses(start, true);
        if (kind != ENDED) {
          names.use(name);
        }
        return kind;
      }
    }
    require(!mayBeAsync || types == null || !atParameters());
    names.use(name);
    return NAME | ASSIGNS | BINDS;
  }

  private int arrowOf(WordTable.Word parameter, int start, boolean isAsync) {
    require(start == assignmentStart && at(Token.ARROW));
    SkimmedFunctions.Signature signature = new SkimmedFunctions.Signature(start, names.mark());
    names.declare(parameter, true);
    signature.add(true, false);
    skimmer.functions.arrow(signature, isAsync, assignmentAllowsIn);
    return ENDED;
  }

  /** A group, an arrow, or the arguments of a function that is named async. */
  private int parentheses(int start, boolean afterAsync) {
    boolean startsAssignment = start == assignmentStart;
    boolean mayBeArrow = startsAssignment;
    boolean isTyped = false;
    boolean allowsIn = assignmentAllowsIn;
    boolean mayBeGroup = true;
    SkimmedFunctions.Signature signature = new SkimmedFunctions.Signature(start, names.mark());
    int targets = skimmer.literals.targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    lexer.next();
    do {
      if (at(Token.RIGHT_PAREN)) {
        mayBeGroup = false;
        break;
      }
      boolean spreads = eat(Token.ELLIPSIS);
      int kind = skimmer.literals.element();
      if (types != null && (at(Token.COLON) || at(Token.QUESTION))) {
        require((kind & DEFAULTED) == 0);
        isTyped = true;
        types.annotation(Token.QUESTION);
        kind |= skimmer.statements.initializer(true) ? DEFAULTED : 0;
      }
      mayBeArrow &= (kind & BINDS) != 0;
      if (spreads) {
        mayBeGroup = false;
        mayBeArrow &= (kind & DEFAULTED) == 0 && at(Token.RIGHT_PAREN);
        signature.addRest();
      } else {
        signature.add((kind & NAME) != 0, (kind & DEFAULTED) != 0);
      }
    } while (eat(Token.COMMA));
    expect(Token.RIGHT_PAREN);
    if (types != null && startsAssignment && types.arrowReturnType()) {
      // Only the parser can tell whether the colon was that of a conditional.
      require(isTyped || !mayBeGroup || skimmer.consequents == 0);
    }
    if (!at(Token.ARROW)) {
      require(!isTyped && (mayBeGroup || afterAsync));
      return OTHER;
    }
    require(mayBeArrow);
    skimmer.shorthandDefaults = shorthandDefaults;
    skimmer.literals.declareFrom(targets);
    skimmer.functions.arrow(signature, afterAsync, allowsIn);
    return ENDED;
  }

  private void construction() {
    lexer.next();
    if (eat(Token.DOT)) {
      require(lexer.isWord("target") && skimmer.context.allowsNewTarget());
      names.use(names.newTarget);
      lexer.next();
      return;
    }
    require(!at(Token.SUPER) && !at(Token.IMPORT));
    skimmer.descend();
    links(primary(), false);
    skimmer.ascend();
    if (at(Token.LEFT_PAREN)) {
      arguments();
    }
  }

  /** Leaves the link after the keyword. */
  private void superReference() {
    lexer.next();
    names.use(names.thisValue);
    names.use(names.activeFunction);
    if (at(Token.LEFT_PAREN)) {
      require(skimmer.context.allowsSuperCall());
      names.use(names.newTarget);
    } else {
      require(skimmer.context.allowsSuperProperty());
      require(at(Token.LEFT_BRACKET) || (at(Token.DOT) && lexer.peek().token.isIdentifierName()));
    }
  }

  private void importExpression() {
    lexer.next();
    if (eat(Token.DOT)) {
      require(lexer.isWord("meta") && skimmer.grammar.isModule);
      lexer.next();
    } else {
      expect(Token.LEFT_PAREN);
      assignment(true);
      expect(Token.RIGHT_PAREN);
    }
  }
}
