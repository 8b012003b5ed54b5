package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Elision;
import org.ellipsisjs.syntax.tree.Expression.FunctionExpression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.Yield;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Sketch;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-language-functions-and-classes */
final class FunctionParser extends Productions {
  private record ArrowHead(int start, Parameters parameters, boolean isAsync) {}

  /** The parameters before the current {@code =>}, on their way up to the assignment level. */
  private @Nullable ArrowHead arrowHead;

  /** A function that starts a parenthesis is usually called at once, so it is not skimmed. */
  private int groupStart = -1;

  /** The same for an arrow, whose parameters are a group too. */
  private int groupedArrow = -1;

  FunctionParser(Grammar grammar) {
    super(grammar);
  }

  static Expression asExpression(FunctionSyntax function) {
    return new FunctionExpression(function.start(), function.end(), function);
  }

  /** Call just after an opening parenthesis that groups. */
  void noteGroup() {
    groupStart = lexer.start;
    if (at(Token.LEFT_PAREN)) {
      groupedArrow = lexer.start;
    }
  }

  boolean atAsyncFunction() {
    return atAsyncFunction(lexer);
  }

  static boolean atAsyncFunction(Lexer lexer) {
    if (!lexer.isWord("async")) {
      return false;
    }
    Lexer next = lexer.peek();
    return next.token == Token.FUNCTION && !next.afterNewline;
  }

  boolean atParameters() {
    return at(Token.LEFT_PAREN) || (types != null && at(Token.LESS));
  }

  /** A signature with no body is an empty statement. */
  Statement declaration(boolean isDefaultExport) {
    int start = lexer.start;
    CodeContext inner = keywords();
    if (at(Token.LEFT_PAREN) && !isDefaultExport) {
      throw errorSince("Function statements require a function name", start);
    }
    Identifier name = isDefaultExport && atParameters() ? null : grammar.identifiers.binding();
    CodeContext outer = enter(inner);
    FunctionSyntax function = afterName(start, name, null, outer);
    if (function == null) {
      return new Statement.Empty(start, end());
    }
    return new Statement.FunctionDeclaration(
        start, end(), name == null ? ModuleEntries.DEFAULT_BINDING : name.name(), function);
  }

  Expression expression() {
    int start = lexer.start;
    CodeContext outer = enter(keywords());
    Identifier name = atParameters() ? null : grammar.identifiers.binding();
    FunctionSyntax function = afterName(start, name, name == null ? null : name.name(), outer);
    if (function == null) {
      throw errorSince("A function expression needs a body: expected '{'", start);
    }
    return asExpression(function);
  }

  /** Legacy syntax has {@code function (x) x + 1}. */
  private @Nullable FunctionSyntax afterName(
      int start, @Nullable Identifier name, @Nullable String ownName, CodeContext outer) {
    Sketch sketch = start == groupStart ? null : grammar.sketch(lexer.start, ownName);
    if (sketch != null) {
      return sketched(start, name, sketch, outer);
    }
    Parameters parameters = parametersBeforeBody(outer);
    if (parameters == null) {
      return null;
    }
    return grammar.isLegacy && !at(Token.LEFT_BRACE)
        ? conciseBody(start, name, parameters, true, outer)
        : bracedBody(start, name, parameters, outer);
  }

  /** Null for the signature of an overload, which has no body. That ends the function. */
  private @Nullable Parameters parametersBeforeBody(CodeContext outer) {
    int skimmedEnd = types == null ? -1 : grammar.endOfSignature(lexer.start);
    if (skimmedEnd >= 0) {
      lexer.resumeAt(skimmedEnd);
    } else {
      Parameters parameters = formalParameters();
      if (types == null || at(Token.LEFT_BRACE) || !atStatementEnd()) {
        return parameters;
      }
    }
    grammar.context = outer;
    expectSemicolon();
    return null;
  }

  /** https://tc39.es/ecma262/#sec-createdynamicfunction */
  FunctionSyntax dynamicFunction(int parametersEnd) {
    int start = lexer.start;
    CodeContext outer = enter(keywords());
    expect(Token.IDENTIFIER);
    Parameters parameters = formalParameters();
    if (end() != parametersEnd + 1) {
      throw errorHere(
          end() <= parametersEnd
              ? "Arg string terminates parameters early"
              : "Unexpected end of arg string");
    }
    FunctionSyntax function = bracedBody(start, null, parameters, outer);
    expect(Token.END);
    return function;
  }

  /** Parses all of the text as the body of a function. */
  FunctionSyntax wholeText(List<String> parameterNames) {
    CodeContext outer = enter(context().nested(FunctionKind.NORMAL, false, false));
    Parameters parameters =
        Parameters.of(parameterNames.stream().map(name -> new Identifier(0, 0, name)).toList());
    return body(0, null, parameters, Token.END, outer);
  }

  /** Null for a signature with no body. */
  @Nullable FunctionSyntax method(
      int start, FunctionKind kind, boolean isAsync, boolean isGenerator) {
    CodeContext outer = enter(context().nested(kind, isAsync, isGenerator));
    int parametersStart = lexer.start;
    // A superset may have statements to add to a constructor.
    Sketch sketch =
        types != null && kind.isClassConstructor() ? null : grammar.sketch(parametersStart, null);
    if (sketch != null) {
      return sketched(start, null, sketch, outer);
    }
    Parameters parameters = parametersBeforeBody(outer);
    if (parameters == null) {
      return null;
    }
    int count = parameters.elements().size() + (parameters.rest() == null ? 0 : 1);
    if (kind == FunctionKind.GETTER && count != 0) {
      throw errorSince("Getter must not have any formal parameters.", parametersStart);
    }
    if (kind == FunctionKind.SETTER && count != 1) {
      throw errorSince("Setter must have exactly one formal parameter.", parametersStart);
    }
    if (kind == FunctionKind.SETTER && parameters.rest() != null) {
      throw errorSince("Setter function argument must not be a rest parameter", parametersStart);
    }
    boolean isAccessor = kind == FunctionKind.GETTER || kind == FunctionKind.SETTER;
    return grammar.isLegacy && isAccessor && !at(Token.LEFT_BRACE)
        ? conciseBody(start, null, parameters, true, outer)
        : bracedBody(start, null, parameters, outer);
  }

  Expression staticBlock(int start) {
    CodeContext outer = enter(context().nested(FunctionKind.STATIC_BLOCK, false, false));
    return asExpression(bracedBody(start, null, Parameters.NONE, outer));
  }

  Expression fieldInitializer() {
    CodeContext outer = enter(context().nested(FunctionKind.FIELD_INITIALIZER, false, false));
    return asExpression(conciseBody(lexer.start, null, Parameters.NONE, true, outer));
  }

  /**
   * Records the parameters that precede the current {@code =>}. The result only stands in for them
   * until {@link #arrow} is reached; no operator can take it, since none accepts that token.
   */
  Expression arrowHead(int start, List<Expression> items, boolean isAsync) {
    rejectSuspensionSince(start);
    Identifier await = context().lastAwaitIdentifier;
    if (isAsync && await != null && await.start() >= start) {
      throw error("'await' is not a valid identifier name in an async function", await);
    }
    arrowHead = new ArrowHead(start, grammar.cover.toParameters(items), isAsync);
    return new Elision(start, end());
  }

  /** Parses from the {@code =>} on; {@code before} is all that came since {@code start}. */
  Expression arrow(int start, Expression before, boolean allowsIn, boolean inConsequent) {
    ArrowHead head = arrowHead;
    arrowHead = null;
    if (head == null && before instanceof Identifier name) {
      grammar.identifiers.checkAssignable(name);
      head = new ArrowHead(name.start(), Parameters.of(List.of(name)), false);
    }
    if (lexer.afterNewline) {
      throw unexpected();
    }
    if (head == null || head.start() != start) {
      throw errorSince("Malformed arrow function parameter list", start);
    }
    CodeContext inner = context().nested(FunctionKind.ARROW, head.isAsync(), false);
    FunctionSyntax read = types == null || head.isAsync() ? null : grammar.arrows.takeSpare();
    if (read != null) {
      inner.isStrict = read.isStrict();
      lexer.resumeAt(read.end());
      return asExpression(syntax(inner, start, end(), null, head.parameters(), read.body(), null));
    }
    lexer.next();
    grammar.expressions.noteTail(inConsequent);
    CodeContext outer = enter(inner);
    Sketch sketch =
        at(Token.LEFT_BRACE) && start != groupedArrow ? grammar.sketch(start, null) : null;
    if (sketch != null) {
      return asExpression(sketched(start, null, sketch, outer));
    }
    return asExpression(arrowBody(start, head.parameters(), allowsIn, outer));
  }

  /** From after the {@code =>} of an arrow that is not async, and that is not to be skimmed. */
  FunctionSyntax arrowBody(int start, Parameters parameters) {
    return arrowBody(
        start, parameters, true, enter(context().nested(FunctionKind.ARROW, false, false)));
  }

  private FunctionSyntax arrowBody(
      int start, Parameters parameters, boolean allowsIn, CodeContext outer) {
    return at(Token.LEFT_BRACE)
        ? bracedBody(start, null, parameters, outer)
        : conciseBody(start, null, parameters, allowsIn, outer);
  }

  private FunctionSyntax sketched(
      int start, @Nullable Identifier name, Sketch sketch, CodeContext outer) {
    CodeContext context = context();
    context.isStrict = sketch.isStrict();
    if (name != null && sketch.isStrict()) {
      grammar.identifiers.recheckAsStrict(name);
    }
    lexer.resumeAt(sketch.end());
    grammar.context = outer;
    return syntax(
        context,
        start,
        end(),
        name == null ? null : name.name(),
        Parameters.NONE,
        List.of(),
        sketch);
  }

  /** Parses what a sketch stands for. That of an arrow starts where the arrow does. */
  FunctionSyntax completion(FunctionSyntax sketched) {
    CodeContext inner =
        context().nested(sketched.kind(), sketched.isAsync(), sketched.isGenerator());
    CodeContext outer = enter(inner);
    if (sketched.kind() == FunctionKind.ARROW && sketched.isAsync()) {
      lexer.next();
    }
    Parameters parameters =
        atParameters() ? formalParameters() : Parameters.of(List.of(grammar.identifiers.binding()));
    eat(Token.ARROW);
    List<Statement> body = bracedBody(sketched.start(), null, parameters, outer).body();
    return syntax(inner, sketched.start(), sketched.end(), sketched.name(), parameters, body, null);
  }

  /**
   * Consumes {@code async function *}, or as much as is there, and makes the context it implies.
   */
  private CodeContext keywords() {
    boolean isAsync = eatWord("async");
    expect(Token.FUNCTION);
    return context().nested(FunctionKind.NORMAL, isAsync, eat(Token.STAR));
  }

  /** Returns the context to go back to. */
  private CodeContext enter(CodeContext inner) {
    CodeContext outer = context();
    grammar.context = inner;
    return outer;
  }

  private Parameters formalParameters() {
    int start = lexer.start;
    if (types != null) {
      types.typeParameters();
    }
    Parameters parameters = grammar.bindings.parameters();
    expect(Token.RIGHT_PAREN);
    if (types != null) {
      types.annotation();
    }
    rejectSuspensionSince(start);
    return parameters;
  }

  void rejectSuspensionSince(int start) {
    Expression suspension = context().lastSuspension;
    if (suspension != null && suspension.start() >= start) {
      throw error(
          suspension instanceof Yield
              ? "Yield expression not allowed in formal parameter"
              : "Illegal await-expression in formal parameters of async function",
          suspension);
    }
  }

  private FunctionSyntax bracedBody(
      int start, @Nullable Identifier name, Parameters parameters, CodeContext outer) {
    expect(Token.LEFT_BRACE);
    return body(start, name, parameters, Token.RIGHT_BRACE, outer);
  }

  private FunctionSyntax body(
      int start,
      @Nullable Identifier name,
      Parameters parameters,
      Token closer,
      CodeContext outer) {
    List<Statement> body = new ArrayList<>();
    Additions ofProgram = closer == Token.END ? additions : null;
    if (ofProgram != null) {
      ofProgram.begin(body, true);
    }
    Statement useStrict = grammar.statements.directives(body);
    grammar.statements.itemsUntil(closer, body);
    if (ofProgram != null) {
      ofProgram.finish();
    }
    FunctionSyntax function = finish(start, name, parameters, List.copyOf(body));
    if (useStrict != null) {
      if (!function.hasSimpleParameters()) {
        throw error(
            "Illegal 'use strict' directive in function with non-simple parameter list", useStrict);
      }
      if (name != null) {
        grammar.identifiers.recheckAsStrict(name);
      }
      for (Pattern.Element parameter : parameters.elements()) {
        if (parameter.target() instanceof Identifier identifier) {
          grammar.identifiers.recheckAsStrict(identifier);
        }
      }
    }
    grammar.context = outer;
    return function;
  }

  private FunctionSyntax conciseBody(
      int start,
      @Nullable Identifier name,
      Parameters parameters,
      boolean allowsIn,
      CodeContext outer) {
    int bodyStart = lexer.start;
    Expression value = grammar.expressions.assignment(allowsIn);
    FunctionSyntax function =
        finish(start, name, parameters, List.of(new Statement.Return(bodyStart, end(), value)));
    grammar.context = outer;
    return function;
  }

  private FunctionSyntax finish(
      int start, @Nullable Identifier name, Parameters parameters, List<Statement> body) {
    return syntax(
        context(), start, end(), name == null ? null : name.name(), parameters, body, null);
  }

  private static FunctionSyntax syntax(
      CodeContext context,
      int start,
      int end,
      @Nullable String name,
      Parameters parameters,
      List<Statement> body,
      @Nullable Sketch sketch) {
    return new FunctionSyntax(
        start,
        end,
        Objects.requireNonNull(context.kind),
        name,
        context.isAsync,
        context.isGenerator,
        context.isStrict,
        parameters.elements(),
        parameters.rest(),
        body,
        sketch);
  }
}
