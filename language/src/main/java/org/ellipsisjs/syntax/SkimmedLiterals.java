package org.ellipsisjs.syntax;

import static org.ellipsisjs.syntax.SkimmedExpressions.ASSIGNS;
import static org.ellipsisjs.syntax.SkimmedExpressions.BINDS;
import static org.ellipsisjs.syntax.SkimmedExpressions.DEFAULTED;
import static org.ellipsisjs.syntax.SkimmedExpressions.LITERAL;
import static org.ellipsisjs.syntax.SkimmedExpressions.NAME;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.jspecify.annotations.Nullable;

/** Skims literals, and remembers which names in them would be targets if they were patterns. */
final class SkimmedLiterals extends SkimmerPart {
  private static final int PATTERNS = ASSIGNS | BINDS;

  /** A member up to the end of its key. The kind is that of its function, if it is one. */
  record Head(@Nullable FunctionKind kind, boolean isAsync, boolean isGenerator, String name) {}

  /** Indexes of uses. */
  private int[] targets = new int[32];

  int targetCount;

  SkimmedLiterals(Skimmer skimmer) {
    super(skimmer);
  }

  private void addTarget(int use) {
    if (targetCount == targets.length) {
      targets = Arrays.copyOf(targets, targetCount * 2);
    }
    targets[targetCount++] = use;
  }

  void markWrittenFrom(int first) {
    for (int i = first; i < targetCount; i++) {
      names.markWritten(targets[i]);
    }
  }

  void declareFrom(int first) {
    for (int i = first; i < targetCount; i++) {
      names.declareUsed(targets[i]);
    }
    targetCount = first;
  }

  /** A string or a number. */
  void scalar() {
    require(
        at(Token.STRING)
            ? lexer.strings.escapeError == null
            : (at(Token.NUMBER) || at(Token.BIGINT)) && lexer.numbers.strictError == null);
    lexer.next();
  }

  void template() {
    while (true) {
      require(lexer.strings.escapeError == null);
      boolean isTail = lexer.strings.isTail;
      lexer.next();
      if (isTail) {
        return;
      }
      skimmer.expressions.expression(true);
      require(at(Token.RIGHT_BRACE));
      lexer.rescanAsTemplate();
    }
  }

  /** An item of something that may become a pattern or parameters. */
  int element() {
    int use = names.nextUse();
    int outerTargets = targetCount;
    int shorthandDefaults = skimmer.shorthandDefaults;
    int kind = skimmer.expressions.assignmentOrPattern(true);
    if ((kind & LITERAL) == 0) {
      require(skimmer.shorthandDefaults == shorthandDefaults);
      targetCount = outerTargets;
    }
    if ((kind & NAME) != 0) {
      addTarget(use);
    }
    return kind;
  }

  /** Gives the patterns that can end in it. */
  private int spread(Token closer, int forbidden) {
    int kind = element();
    return (kind & forbidden) == 0 && at(closer) ? kind : 0;
  }

  int array() {
    int patterns = PATTERNS;
    lexer.next();
    while (!eat(Token.RIGHT_BRACKET)) {
      if (eat(Token.ELLIPSIS)) {
        patterns &= spread(Token.RIGHT_BRACKET, DEFAULTED);
      } else if (!at(Token.COMMA)) {
        patterns &= element();
      }
      expectSeparator(Token.RIGHT_BRACKET);
    }
    return LITERAL | patterns;
  }

  int object() {
    int patterns = PATTERNS;
    boolean setsPrototype = false;
    lexer.next();
    while (!eat(Token.RIGHT_BRACE)) {
      if (eat(Token.ELLIPSIS)) {
        patterns &= spread(Token.RIGHT_BRACE, DEFAULTED | LITERAL);
      } else {
        WordTable.Word word = at(Token.IDENTIFIER) ? lexer.entry : null;
        Head head = head(null);
        FunctionKind kind = head.kind;
        if (kind != null) {
          skimmer.functions.fromParameters(kind, head.isAsync, head.isGenerator, null);
          patterns = 0;
        } else if (eat(Token.COLON)) {
          if (head.name.equals(PropertyParser.PROTO)) {
            require(!setsPrototype);
            setsPrototype = true;
          }
          patterns &= element();
        } else {
          require(word != null && word.isPlain());
          addTarget(names.nextUse());
          names.use(Objects.requireNonNull(word));
          if (skimmer.statements.initializer(true)) {
            skimmer.shorthandDefaults++;
          }
        }
      }
      expectSeparator(Token.RIGHT_BRACE);
    }
    return LITERAL | patterns;
  }

  /** {@code privateNames} are those that a class has declared so far; null in an object. */
  Head head(@Nullable Set<String> privateNames) {
    boolean isAsync = PropertyParser.atAsyncModifier(lexer);
    FunctionKind kind = null;
    if (PropertyParser.atAccessorModifier(lexer)) {
      kind = lexer.isWord("get") ? FunctionKind.GETTER : FunctionKind.SETTER;
    }
    if (isAsync || kind != null) {
      lexer.next();
    }
    boolean isGenerator = eat(Token.STAR);
    String name = "";
    if (privateNames != null && at(Token.PRIVATE_NAME)) {
      require(privateNames.add(lexer.word) && !lexer.word.equals("#constructor"));
      lexer.next();
    } else {
      name = key();
    }
    if (privateNames != null && types != null) {
      eat(Token.QUESTION);
    }
    if (kind == null && (isAsync || isGenerator || atParameters())) {
      kind = FunctionKind.METHOD;
    }
    return new Head(kind, isAsync, isGenerator, name);
  }

  /** Gives its text, if it is a word or a string. */
  String key() {
    String text = at(Token.STRING) ? lexer.strings.value() : "";
    if (lexer.token.isIdentifierName()) {
      text = lexer.word;
      lexer.next();
    } else if (eat(Token.LEFT_BRACKET)) {
      skimmer.expressions.assignment(true);
      expect(Token.RIGHT_BRACKET);
    } else {
      scalar();
    }
    return text;
  }
}
