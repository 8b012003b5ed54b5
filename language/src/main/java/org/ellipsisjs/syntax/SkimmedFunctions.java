package org.ellipsisjs.syntax;

import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.syntax.SkimmedNames.Mark;
import org.ellipsisjs.syntax.WordTable.Word;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.Sketch;
import org.jspecify.annotations.Nullable;

/** Skims functions and classes. */
final class SkimmedFunctions extends SkimmerPart {
  /** What a list of parameters is like. */
  static final class Signature {
    final int start;
    final Mark mark;
    int count;
    int expectedCount;
    boolean hasRest;
    boolean isSimple = true;

    Signature(int start, Mark mark) {
      this.start = start;
      this.mark = mark;
    }

    void add(boolean isName, boolean hasDefault) {
      expectedCount += expectedCount == count && !hasDefault ? 1 : 0;
      count++;
      isSimple &= isName && !hasDefault;
    }

    void addRest() {
      hasRest = true;
      isSimple = false;
    }
  }

  SkimmedFunctions(Skimmer skimmer) {
    super(skimmer);
  }

  /** The function whose context the skimmer is in. */
  void outermost(@Nullable Word ownName) {
    CodeContext context = skimmer.context;
    Signature signature = new Signature(lexer.start, names.mark());
    boolean isArrow = context.kind == FunctionKind.ARROW;
    if (isArrow && context.isAsync) {
      lexer.next();
    }
    if (isArrow && at(Token.IDENTIFIER)) {
      names.declare(plainName(), true);
      signature.add(true, false);
    } else {
      parameters(signature);
    }
    if (isArrow) {
      expect(Token.ARROW);
    } else if (types != null && !at(Token.LEFT_BRACE) && lexer.atStatementEnd()) {
      skimmer.signatureStart = signature.start;
      return;
    }
    body(signature, ownName, context);
  }

  boolean atAsyncFunction() {
    return FunctionParser.atAsyncFunction(lexer);
  }

  /** From its first keyword on. A declaration gives its name. */
  @Nullable Word function(boolean isExpression) {
    boolean isAsync = eat(Token.IDENTIFIER);
    expect(Token.FUNCTION);
    boolean isGenerator = eat(Token.STAR);
    Word name = isExpression && atParameters() ? null : plainName();
    fromParameters(FunctionKind.NORMAL, isAsync, isGenerator, isExpression ? name : null);
    return name;
  }

  void fromParameters(
      FunctionKind kind, boolean isAsync, boolean isGenerator, @Nullable Word ownName) {
    CodeContext outer = enter(kind, isAsync, isGenerator);
    int outerSuspension = skimmer.lastSuspension;
    Signature signature = new Signature(lexer.start, names.mark());
    parameters(signature);
    body(signature, ownName, outer);
    skimmer.lastSuspension = outerSuspension;
  }

  /** From the {@code =>} on. The parameters have been declared. */
  void arrow(Signature signature, boolean isAsync, boolean allowsIn) {
    int outerSuspension = skimmer.lastSuspension;
    require(!lexer.afterNewline && outerSuspension < signature.start);
    lexer.next();
    CodeContext outer = enter(FunctionKind.ARROW, isAsync, false);
    if (at(Token.LEFT_BRACE)) {
      body(signature, null, outer);
    } else {
      Mark body = names.mark();
      skimmer.expressions.assignment(allowsIn);
      names.closeFunction(signature.mark, body, null, false);
      skimmer.context = outer;
    }
    skimmer.lastSuspension = outerSuspension;
  }

  private CodeContext enter(FunctionKind kind, boolean isAsync, boolean isGenerator) {
    CodeContext outer = skimmer.context;
    skimmer.context = outer.nested(kind, isAsync, isGenerator);
    return outer;
  }

  private void parameters(Signature signature) {
    if (types != null) {
      types.typeParameters();
    }
    expect(Token.LEFT_PAREN);
    if (types != null) {
      types.thisParameter();
    }
    while (!at(Token.RIGHT_PAREN) && !signature.hasRest) {
      if (eat(Token.ELLIPSIS)) {
        skimmer.statements.binding(true);
        annotation(Token.QUESTION);
        signature.addRest();
      } else {
        boolean isName = at(Token.IDENTIFIER);
        skimmer.statements.binding(true);
        annotation(Token.QUESTION);
        signature.add(isName, skimmer.statements.initializer(true));
        expectSeparator(Token.RIGHT_PAREN);
      }
    }
    expect(Token.RIGHT_PAREN);
    if (types != null) {
      types.annotation();
    }
    FunctionKind kind = skimmer.context.kind;
    if (kind == FunctionKind.GETTER || kind == FunctionKind.SETTER) {
      require(!signature.hasRest && signature.count == (kind == FunctionKind.SETTER ? 1 : 0));
    }
    require(skimmer.lastSuspension < signature.start);
  }

  private void body(Signature signature, @Nullable Word ownName, CodeContext outer) {
    CodeContext context = skimmer.context;
    int shorthandDefaults = skimmer.shorthandDefaults;
    expect(Token.LEFT_BRACE);
    Mark body = names.mark();
    if (skimmer.statements.directives()) {
      require(signature.isSimple);
      context.isStrict = true;
    }
    skimmer.statements.items(true);
    require(skimmer.shorthandDefaults == shorthandDefaults);
    Mark start = signature.mark;
    boolean usesSuper =
        names.closeFunction(start, body, ownName, context.kind != FunctionKind.ARROW);
    skimmer.grammar.sketches.add(
        new Sketch(
            signature.start,
            lexer.end,
            signature.expectedCount,
            context.isStrict,
            usesSuper,
            names.outerNames(start, false),
            names.outerNames(start, true),
            names.outerPrivateNames(start)));
    skimmer.context = outer;
    lexer.next();
  }

  /** From the keyword on. A declaration gives its name. */
  @Nullable Word classDefinition(boolean isExpression) {
    CodeContext context = skimmer.context;
    boolean wasStrict = context.isStrict;
    context.isStrict = true;
    lexer.next();
    Mark scope = names.mark();
    Word name = isExpression && !at(Token.IDENTIFIER) ? null : plainName();
    if (name != null) {
      names.declare(name, true);
    }
    if (types != null) {
      types.typeParameters();
    }
    boolean isDerived = eat(Token.EXTENDS);
    if (isDerived) {
      skimmer.expressions.heritage();
    }
    if (types != null) {
      types.classHeadEnd();
    }
    Mark body = names.mark();
    Set<String> privateNames = new HashSet<>();
    boolean hasConstructor = false;
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (!eat(Token.SEMICOLON) && member(privateNames, isDerived)) {
        require(!hasConstructor);
        hasConstructor = true;
      }
    }
    names.closePrivateNames(body, privateNames);
    names.closeBlock(scope);
    context.isStrict = wasStrict;
    return name;
  }

  /** Says whether it is the constructor. */
  private boolean member(Set<String> privateNames, boolean isDerived) {
    modifiers();
    boolean isStatic = ClassParser.atStatic(lexer) && eat(Token.IDENTIFIER);
    if (isStatic && eat(Token.LEFT_BRACE)) {
      initializer(FunctionKind.STATIC_BLOCK);
      return false;
    }
    modifiers();
    SkimmedLiterals.Head head = skimmer.literals.head(privateNames);
    if (head.name().equals("constructor")) {
      require(
          !isStatic
              && head.kind() == FunctionKind.METHOD
              && !head.isAsync()
              && !head.isGenerator());
      fromParameters(
          isDerived ? FunctionKind.DERIVED_CONSTRUCTOR : FunctionKind.BASE_CONSTRUCTOR,
          false,
          false,
          null);
      return true;
    }
    require(!isStatic || !head.name().equals("prototype"));
    FunctionKind kind = head.kind();
    if (kind != null) {
      fromParameters(kind, head.isAsync(), head.isGenerator(), null);
    } else {
      annotation(Token.NOT);
      if (eat(Token.ASSIGN)) {
        initializer(FunctionKind.FIELD_INITIALIZER);
      }
      skimmer.statements.semicolon();
    }
    return false;
  }

  private void modifiers() {
    if (types != null) {
      types.modifiers();
    }
  }

  private void initializer(FunctionKind kind) {
    CodeContext outer = enter(kind, false, false);
    Mark start = names.mark();
    if (kind == FunctionKind.STATIC_BLOCK) {
      skimmer.statements.items(true);
      lexer.next();
    } else {
      skimmer.expressions.assignment(true);
    }
    names.closeFunction(start, start, null, true);
    skimmer.context = outer;
  }
}
