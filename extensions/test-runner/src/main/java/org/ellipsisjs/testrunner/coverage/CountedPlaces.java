package org.ellipsisjs.testrunner.coverage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.ClassSyntax;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;
import org.jspecify.annotations.Nullable;

/**
 * Finds the statements, functions and branches that Istanbul would count.
 *
 * <p>TypeScript's enums, namespaces and decorators become trees that no text spells, which must not
 * count. All parts of such a tree span what it stands for, whereas written parts follow each other.
 */
final class CountedPlaces {
  private static final java.util.regex.Pattern CONSTRUCTOR =
      java.util.regex.Pattern.compile(
          "//.*+|(?s:/\\*.*?\\*/)|(['\"]?\\bconstructor['\"]?\\s*+\\()");

  private final FileCounts file;
  private final String text;
  private final IgnoreHints hints;

  /** In place of recursion, since generated code has very long chains. */
  private final Deque<Syntax> pending = new ArrayDeque<>();

  CountedPlaces(FileCounts file, String text) {
    this.file = file;
    this.text = text;
    this.hints = new IgnoreHints(text);
  }

  void findIn(ProgramSyntax program) {
    if (hints.ignoresFile()) {
      return;
    }
    enterBody(bodyOf(program));
    while (!pending.isEmpty()) {
      Syntax syntax = pending.pop();
      if (!hints.says("next", syntax)) {
        visit(syntax);
      }
      Safepoint.poll(null);
    }
  }

  /** CommonJS is parsed as a function that spans the text. */
  private static List<Statement> bodyOf(ProgramSyntax program) {
    return program.entries() == null
            && program.body().size() == 1
            && program.body().get(0) instanceof Statement.ExpressionStatement only
            && only.expression() instanceof Expression.FunctionExpression wrapper
            && wrapper.start() == 0
            && wrapper.function().kind() == FunctionKind.NORMAL
        ? wrapper.function().body()
        : program.body();
  }

  /** Directives are no statements. */
  private void enterBody(List<Statement> body) {
    body.stream()
        .dropWhile(
            each ->
                each instanceof Statement.ExpressionStatement statement
                    && statement.expression() instanceof Expression.StringLiteral)
        .forEach(pending::push);
  }

  private void enter(@Nullable Syntax... parts) {
    for (Syntax part : parts) {
      if (part != null) {
        pending.push(part);
      }
    }
  }

  private void visit(Syntax syntax) {
    if (syntax instanceof Statement statement) {
      if (isCounted(statement)) {
        file.addStatement(statement, statement);
      }
      visitParts(statement);
    } else if (syntax instanceof FunctionSyntax function) {
      function(function, function.start());
    } else if (syntax instanceof ClassSyntax type) {
      enter(type.heritage());
      type.members().forEach(pending::push);
      int start = startOfConstructor(type);
      if (!hints.says("next", start)) {
        function(type.constructor(), start);
      }
    } else if (syntax instanceof PropertySyntax field
        && field.kind() == PropertySyntax.Kind.FIELD
        && field.value() instanceof Expression.FunctionExpression value
        && value.function().body().get(0) instanceof Statement.Return exit
        && spansTheSame(exit, field)) {
      madeStore(exit, Objects.requireNonNull(exit.value()));
      enter(field.key(), exit.value());
    } else if (syntax instanceof Expression.Binary binary && isLogical(binary)) {
      operands(binary);
    } else {
      if (syntax instanceof Expression.Conditional choice
          && follows(choice.test(), choice.consequent())) {
        branch(choice, List.of(choice.consequent(), choice.alternate()));
      } else if (syntax instanceof Pattern.Element element && element.initializer() != null) {
        branch(element, List.of(element.initializer()));
      }
      SyntaxSearch.children(syntax).forEach(pending::push);
    }
  }

  private boolean isCounted(Statement statement) {
    if (statement instanceof Statement.ExpressionStatement only) {
      // An object literal that is written as a statement has parentheses.
      return !isMade(only.expression())
          && !(only.expression() instanceof Expression.ObjectLiteral object
              && object.start() == only.start());
    } else if (statement instanceof Statement.If choice) {
      return follows(choice.test(), choice.consequent());
    } else if (statement instanceof Statement.Return exit) {
      // An arrow's concise body and a field's value are parsed as one too.
      return text.startsWith("return", exit.start())
          && (exit.value() == null || exit.value().start() > exit.start());
    }
    return !(statement instanceof Statement.Block
        || statement instanceof Statement.Empty
        || statement instanceof Statement.Declaration
        || statement instanceof Statement.FunctionDeclaration
        || statement instanceof Statement.ClassDeclaration);
  }

  private void visitParts(Statement statement) {
    if (statement instanceof Statement.Declaration declaration) {
      declaration.declarators().forEach(this::declarator);
    } else if (statement instanceof Statement.If choice && isCounted(choice)) {
      ifStatement(choice);
    } else if (statement instanceof Statement.Labelled labelled) {
      labelled(labelled);
    } else if (statement instanceof Statement.For loop
        && loop.init() instanceof Statement.ExpressionStatement init) {
      enter(init.expression(), loop.test(), loop.update(), loop.body());
    } else if (statement instanceof Statement.ForEach loop) {
      enter(loop.head().target(), loop.head().initializer(), loop.subject(), loop.body());
    } else {
      if (statement instanceof Statement.Switch choice) {
        branch(choice, choice.cases());
      } else if (statement instanceof Statement.ExpressionStatement only
          && only.expression() instanceof Expression.Assignment store
          && isMade(store)) {
        madeStore(only, store.value());
      }
      SyntaxSearch.children(statement).forEach(pending::push);
    }
  }

  /**
   * Of a field or a namespace's variable, the written value counts. A decorator's call may wrap it.
   */
  private void madeStore(Statement store, Expression value) {
    Expression written =
        spansTheSame(value, store)
                && value instanceof Expression.Call call
                && !call.arguments().isEmpty()
            ? call.arguments().get(call.arguments().size() - 1)
            : value;
    if (written.start() > store.start()) {
      file.addStatement(written, store);
    }
  }

  private void declarator(Pattern.Element declarator) {
    Expression value = declarator.initializer();
    if (hints.says("next", declarator)) {
      return;
    }
    boolean isDefaultExport =
        declarator.target() instanceof Expression.Identifier name
            && name.name().equals(ModuleEntries.DEFAULT_BINDING);
    if (value != null && !isDefaultExport && value.start() > declarator.start()) {
      file.addStatement(value, declarator);
    }
    enter(declarator.target(), value);
  }

  private void ifStatement(Statement.If choice) {
    List<long[]> ways = new ArrayList<>();
    enter(choice.test());
    if (!hints.says("if", choice)) {
      ways.add(file.counterOf(choice.consequent()));
      enter(choice.consequent());
    }
    if (!hints.says("else", choice)) {
      Statement alternate = choice.alternate();
      ways.add(alternate == null ? file.counterOfSkipping(choice) : file.counterOf(alternate));
      enter(alternate);
    }
    file.addBranch(choice, ways);
  }

  /** The translator takes labels and their loop as one, so they share the first label's counter. */
  private void labelled(Statement.Labelled first) {
    Statement body = first;
    while (body instanceof Statement.Labelled label) {
      body = label.body();
      if (isCounted(body)) {
        file.addStatement(body, first);
      }
    }
    visitParts(body);
  }

  /** A constructor spans its class, so it is sought between the members. -1 if none is written. */
  private int startOfConstructor(ClassSyntax type) {
    List<Syntax> parts = new ArrayList<>(SyntaxSearch.children(type));
    parts.removeIf(part -> part.end() >= type.end());
    parts.sort(Comparator.comparingInt(Syntax::start));
    int from = type.start();
    for (int i = 0; i <= parts.size(); i++) {
      int to = i < parts.size() ? parts.get(i).start() : type.end();
      for (Matcher found = CONSTRUCTOR.matcher(text).region(from, Math.max(from, to));
          found.find(); ) {
        if (found.start(1) >= 0) {
          return found.start();
        }
      }
      from = i < parts.size() ? Math.max(from, parts.get(i).end()) : to;
    }
    return -1;
  }

  private void function(FunctionSyntax function, int start) {
    FunctionKind kind = function.kind();
    boolean isWritten =
        start >= 0
            && kind != FunctionKind.FIELD_INITIALIZER
            && kind != FunctionKind.STATIC_BLOCK
            && SyntaxSearch.children(function).stream()
                .noneMatch(part -> spansTheSame(part, function));
    if (isWritten) {
      file.addFunction(function, start);
    }
    function.parameters().forEach(pending::push);
    enter(function.rest());
    if ((kind == FunctionKind.FIELD_INITIALIZER || (isWritten && kind == FunctionKind.ARROW))
        && function.body().size() == 1
        && function.body().get(0) instanceof Statement.Return exit
        && !isCounted(exit)) {
      Expression value = Objects.requireNonNull(exit.value());
      file.addStatement(value, exit);
      enter(value);
    } else {
      enterBody(function.body());
    }
  }

  /** All the operands of a nest of {@code &&}, {@code ||} and {@code ??} are one branch's ways. */
  private void operands(Expression.Binary whole) {
    List<Expression> operands = new ArrayList<>();
    Deque<Expression> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Expression next = open.pop();
      if (next instanceof Expression.Binary binary && isLogical(binary)) {
        open.push(binary.right());
        open.push(binary.left());
      } else {
        operands.add(next);
        enter(next);
      }
    }
    branch(whole, operands);
  }

  private void branch(Syntax whole, List<? extends Syntax> ways) {
    file.addBranch(
        whole, ways.stream().filter(way -> !hints.says("next", way)).map(file::counterOf).toList());
  }

  private static boolean isLogical(Expression.Binary binary) {
    BinaryOperator operator = binary.operator();
    return (operator == BinaryOperator.AND
            || operator == BinaryOperator.OR
            || operator == BinaryOperator.COALESCE)
        && follows(binary.left(), binary.right());
  }

  private static boolean isMade(Expression expression) {
    return (expression instanceof Expression.Assignment store
            && spansTheSame(store.target(), store))
        || (expression instanceof Expression.Call call && spansTheSame(call.callee(), call));
  }

  private static boolean follows(Syntax first, Syntax second) {
    return first.end() < second.start();
  }

  private static boolean spansTheSame(Syntax one, Syntax other) {
    return one.start() == other.start() && one.end() == other.end();
  }
}
