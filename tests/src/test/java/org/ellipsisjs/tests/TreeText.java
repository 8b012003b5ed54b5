package org.ellipsisjs.tests;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Prints a module's tree with no positions, and with its skimmed functions parsed. It evens out
 * what tsc writes in another way to the same effect.
 */
final class TreeText {
  private final StringBuilder out = new StringBuilder();
  private final Parsed parsed;
  private Scopes scopes;

  private TreeText(Parsed parsed) {
    this.parsed = parsed;
    this.scopes = parsed.scopes();
  }

  static String of(Parsed parsed) {
    TreeText text = new TreeText(parsed);
    text.print(parsed.program().body());
    ModuleEntries entries = parsed.program().entries();
    if (entries != null) {
      text.print(entries.requests());
      for (List<?> some : List.of(entries.imports(), entries.localExports(), entries.indirectExports(), entries.starExports())) {
        some.stream().map(entry -> entry.toString().replaceAll("localName=[%_]+", "localName=")).sorted().forEach(text::print);
      }
    }
    return text.out.toString();
  }

  private void print(@Nullable Object part) {
    if (part instanceof List<?> list) {
      out.append('[');
      withFillersFirst(list).forEach(this::print);
      out.append(']');
    } else if (part instanceof Expression.Identifier name) {
      // The names that each of the two makes up.
      out.append(name.name().replaceAll("^[%_]+|_\\d+$", "").replace("arguments", "args"));
    } else if (part instanceof Expression.Unary unary && unary.operator() == UnaryOperator.MINUS && unary.operand() instanceof Expression.NumberLiteral number) {
      print(new Expression.NumberLiteral(0, 0, -number.value()));
    } else if (part instanceof FunctionSyntax function && function.sketch() != null) {
      Scopes outer = scopes;
      Sketches.Completed completed = parsed.sketches().complete(function, outer);
      scopes = completed.scopes();
      print(completed.function());
      scopes = outer;
    } else if (part instanceof Record node) {
      printParts(node);
    } else {
      out.append(part).append('\n');
    }
  }

  private void printParts(Record node) {
    out.append(node.getClass().getSimpleName()).append('(');
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      if (!component.getName().equals("start") && !component.getName().equals("end")) {
        try {
          print(component.getAccessor().invoke(node));
        } catch (ReflectiveOperationException e) {
          throw new AssertionError(e);
        }
      }
    }
    out.append(')');
  }

  /** A const enum is moved to the top of its block, so here every enum is. */
  private static List<?> withFillersFirst(List<?> items) {
    List<Object> ordered = new ArrayList<>(items);
    ordered.removeIf(Statement.Empty.class::isInstance);
    ordered.sort(Comparator.comparing(TreeText::filledName));
    return ordered;
  }

  /** What a bare variable or the function of an enum is for. All else sorts last. */
  private static String filledName(Object item) {
    Object name = null;
    if (item instanceof Statement.Declaration variables && variables.declarators().get(0).initializer() == null) {
      name = variables.declarators().get(0).target();
    } else if (item instanceof Statement.ExpressionStatement statement
        && statement.expression() instanceof Expression.Call call
        && call.callee() instanceof Expression.FunctionExpression
        && call.arguments().size() == 1) {
      name = call.arguments().get(0) instanceof Expression.Binary either ? either.left() : call.arguments().get(0) instanceof Expression.Assignment nested ? nested.target() : null;
    }
    return name instanceof Expression.Identifier identifier ? identifier.name() : "~";
  }
}
