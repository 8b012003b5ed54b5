package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.PrivateName;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes trees that no text spells. They all take the place of what they stand for. */
record TreeMaker(int start, int end) implements Syntax {
  static TreeMaker at(Syntax place) {
    return new TreeMaker(place.start(), place.end());
  }

  Identifier name(String name) {
    return new Identifier(start, end, name);
  }

  StringLiteral string(String value) {
    return new StringLiteral(start, end, value);
  }

  Expression number(double value) {
    return new Expression.NumberLiteral(start, end, value);
  }

  Expression truth(boolean value) {
    return new Expression.BooleanLiteral(start, end, value);
  }

  Expression undefined() {
    return new Expression.Unary(start, end, UnaryOperator.VOID, number(0));
  }

  Expression self() {
    return new Expression.This(start, end);
  }

  /** An export of a file of the host's library. */
  Expression supplied(String file, String export) {
    return new Expression.Supplied(start, end, () -> Library.load(file, export));
  }

  Expression array(List<Expression> elements) {
    return new Expression.ArrayLiteral(start, end, List.copyOf(elements));
  }

  Expression object(List<PropertySyntax> properties) {
    return new Expression.ObjectLiteral(start, end, List.copyOf(properties));
  }

  PropertySyntax property(String key, Expression value) {
    return new PropertySyntax(
        start, end, PropertySyntax.Kind.VALUE, string(key), false, false, value);
  }

  Expression.Member member(String variable, String key) {
    return member(name(variable), key);
  }

  Expression.Member member(Expression object, String key) {
    return new Expression.Member(start, end, object, string(key), false, false);
  }

  /** The key may be a private name. */
  Expression.Member index(Expression object, Expression key) {
    return new Expression.Member(start, end, object, key, !(key instanceof PrivateName), false);
  }

  /** {@code a.b.c}, from its first part on. */
  Expression path(Expression first, List<String> names) {
    Expression path = first;
    for (String name : names.subList(1, names.size())) {
      path = member(path, name);
    }
    return path;
  }

  Expression call(Expression callee, Expression... arguments) {
    return call(callee, List.of(arguments));
  }

  Expression call(Expression callee, List<Expression> arguments) {
    return new Expression.Call(start, end, callee, List.copyOf(arguments), false);
  }

  Expression binary(Expression left, BinaryOperator operator, Expression right) {
    return new Expression.Binary(start, end, operator, left, right);
  }

  Expression assign(Pattern target, Expression value) {
    return new Expression.Assignment(start, end, null, target, value);
  }

  Statement statement(Expression expression) {
    return new Statement.ExpressionStatement(start, end, expression);
  }

  Statement store(Pattern target, Expression value) {
    return statement(assign(target, value));
  }

  Statement result(Expression value) {
    return new Statement.Return(start, end, value);
  }

  Statement declare(DeclarationKind kind, Identifier name, @Nullable Expression value) {
    return new Statement.Declaration(
        start, end, kind, List.of(new Pattern.Element(start, end, name, value)));
  }

  FunctionSyntax functionSyntax(
      FunctionKind kind, boolean isStrict, List<String> parameters, List<Statement> body) {
    List<Pattern.Element> elements = new ArrayList<>();
    for (String parameter : parameters) {
      elements.add(new Pattern.Element(start, end, name(parameter), null));
    }
    return new FunctionSyntax(
        start,
        end,
        kind,
        null,
        false,
        false,
        isStrict,
        List.copyOf(elements),
        null,
        List.copyOf(body),
        null);
  }

  /** A strict one, as all in a class is. */
  Expression function(FunctionKind kind, List<String> parameters, Statement... body) {
    return expression(functionSyntax(kind, true, parameters, List.of(body)));
  }

  Expression expression(FunctionSyntax function) {
    return new Expression.FunctionExpression(start, end, function);
  }

  PropertySyntax staticBlock(List<Statement> body) {
    Expression block = expression(functionSyntax(FunctionKind.STATIC_BLOCK, true, List.of(), body));
    return new PropertySyntax(
        start, end, PropertySyntax.Kind.STATIC_BLOCK, null, false, true, block);
  }

  PropertySyntax field(
      Expression key, boolean computed, boolean isStatic, @Nullable Expression value) {
    Expression initializer =
        value == null ? null : function(FunctionKind.FIELD_INITIALIZER, List.of(), result(value));
    return new PropertySyntax(
        start, end, PropertySyntax.Kind.FIELD, key, computed, isStatic, initializer);
  }
}
