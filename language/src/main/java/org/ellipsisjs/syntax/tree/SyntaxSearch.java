package org.ellipsisjs.syntax.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds a piece of syntax in a tree, with the pieces that enclose it. */
public final class SyntaxSearch {
  private SyntaxSearch() {}

  /** The first match and then its ancestors, innermost first; empty if there is none. */
  public static List<Syntax> path(
      Syntax root, Predicate<Syntax> enters, Predicate<Syntax> matches) {
    if (matches.test(root)) {
      return new ArrayList<>(List.of(root));
    }
    for (Syntax child : children(root)) {
      List<Syntax> path = enters.test(child) ? path(child, enters, matches) : List.of();
      if (!path.isEmpty()) {
        path.add(root);
        return path;
      }
    }
    return List.of();
  }

  public static List<Syntax> children(Syntax syntax) {
    List<Syntax> children = new ArrayList<>();
    for (Object part : parts(syntax)) {
      for (Object item : part instanceof List<?> list ? list : Collections.singletonList(part)) {
        if (item instanceof Syntax child) {
          children.add(child);
        }
      }
    }
    return children;
  }

  /** Each part is a child, a list of children, or null. */
  private static List<?> parts(Syntax syntax) {
    if (syntax instanceof Expression expression) {
      return expressionParts(expression);
    } else if (syntax instanceof Statement statement) {
      return statementParts(statement);
    } else if (syntax instanceof ProgramSyntax program) {
      return program.body();
    } else if (syntax instanceof FunctionSyntax function) {
      return of(function.parameters(), function.rest(), function.body());
    } else if (syntax instanceof ClassSyntax type) {
      return of(type.heritage(), type.constructor(), type.members());
    } else if (syntax instanceof PropertySyntax property) {
      return of(property.key(), property.value());
    } else if (syntax instanceof Pattern.Element element) {
      return of(element.target(), element.initializer());
    } else if (syntax instanceof Pattern.ArrayPattern array) {
      return of(array.elements(), array.rest());
    } else if (syntax instanceof Pattern.ObjectPattern object) {
      List<Syntax> entries = new ArrayList<>();
      object.entries().forEach(entry -> Collections.addAll(entries, entry.key(), entry.element()));
      return of(entries, object.rest());
    } else if (syntax instanceof Statement.Case clause) {
      return of(clause.test(), clause.body());
    }
    return syntax instanceof Statement.Catch handler
        ? of(handler.parameter(), handler.body())
        : List.of();
  }

  private static List<?> expressionParts(Expression syntax) {
    if (syntax instanceof Expression.Member member) {
      return of(member.object(), member.key());
    } else if (syntax instanceof Expression.Call call) {
      return of(call.callee(), call.arguments());
    } else if (syntax instanceof Expression.New construction) {
      return of(construction.callee(), construction.arguments());
    } else if (syntax instanceof Expression.Binary binary) {
      return of(binary.left(), binary.right());
    } else if (syntax instanceof Expression.Assignment assignment) {
      return of(assignment.target(), assignment.value());
    } else if (syntax instanceof Expression.Conditional choice) {
      return of(choice.test(), choice.consequent(), choice.alternate());
    } else if (syntax instanceof Expression.Template template) {
      return template.substitutions();
    } else if (syntax instanceof Expression.TaggedTemplate template) {
      return of(template.tag(), template.substitutions());
    } else if (syntax instanceof Expression.ImportCall call) {
      return of(call.specifier(), call.options());
    } else if (syntax instanceof Expression.Spread spread) {
      return of(spread.operand());
    } else if (syntax instanceof Expression.ArrayLiteral array) {
      return array.elements();
    } else if (syntax instanceof Expression.ObjectLiteral object) {
      return object.properties();
    } else if (syntax instanceof Expression.FunctionExpression function) {
      return of(function.function());
    } else if (syntax instanceof Expression.ClassExpression type) {
      return of(type.definition());
    } else if (syntax instanceof Expression.OptionalChain chain) {
      return of(chain.chain());
    } else if (syntax instanceof Expression.Unary unary) {
      return of(unary.operand());
    } else if (syntax instanceof Expression.Update update) {
      return of(update.target());
    } else if (syntax instanceof Expression.Sequence sequence) {
      return sequence.expressions();
    } else if (syntax instanceof Expression.Yield yielded) {
      return of(yielded.operand());
    }
    return syntax instanceof Expression.Await await ? of(await.operand()) : List.of();
  }

  private static List<?> statementParts(Statement syntax) {
    if (syntax instanceof Statement.ExpressionStatement statement) {
      return of(statement.expression());
    } else if (syntax instanceof Statement.Block block) {
      return block.body();
    } else if (syntax instanceof Statement.Declaration declaration) {
      return declaration.declarators();
    } else if (syntax instanceof Statement.FunctionDeclaration declaration) {
      return of(declaration.function());
    } else if (syntax instanceof Statement.ClassDeclaration declaration) {
      return of(declaration.definition());
    } else if (syntax instanceof Statement.If choice) {
      return of(choice.test(), choice.consequent(), choice.alternate());
    } else if (syntax instanceof Statement.While loop) {
      return of(loop.test(), loop.body());
    } else if (syntax instanceof Statement.DoWhile loop) {
      return of(loop.body(), loop.test());
    } else if (syntax instanceof Statement.For loop) {
      return of(loop.init(), loop.test(), loop.update(), loop.body());
    } else if (syntax instanceof Statement.ForEach loop) {
      return of(loop.head(), loop.subject(), loop.body());
    } else if (syntax instanceof Statement.Return exit) {
      return of(exit.value());
    } else if (syntax instanceof Statement.With with) {
      return of(with.object(), with.body());
    } else if (syntax instanceof Statement.Switch choice) {
      return of(choice.discriminant(), choice.cases());
    } else if (syntax instanceof Statement.Labelled labelled) {
      return of(labelled.body());
    } else if (syntax instanceof Statement.Throw exit) {
      return of(exit.value());
    }
    return syntax instanceof Statement.Try attempt
        ? of(attempt.block(), attempt.handler(), attempt.finalizer())
        : List.of();
  }

  private static List<?> of(@Nullable Object... parts) {
    return Arrays.asList(parts);
  }
}
