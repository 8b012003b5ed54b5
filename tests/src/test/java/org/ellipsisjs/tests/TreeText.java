package org.ellipsisjs.tests;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Sketches;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.PropertySyntax;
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
      text.printEntries(entries);
    }
    return text.out.toString();
  }

  /**
   * An import that nothing uses does not count: tsc keeps React's, and those in the keys of types.
   */
  private void printEntries(ModuleEntries entries) {
    Scope scope = scopes.of(parsed.program());
    List<ModuleEntries.Import> used = new ArrayList<>();
    Set<ModuleEntries.Request> idle = new HashSet<>();
    for (ModuleEntries.Import entry : entries.imports()) {
      if (scope.get(entry.localName()).isReferenced()) {
        used.add(entry);
      } else {
        idle.add(entry.request());
      }
    }
    used.forEach(entry -> idle.remove(entry.request()));
    entries.indirectExports().forEach(entry -> idle.remove(entry.request()));
    entries.starExports().forEach(idle::remove);
    print(
        entries.requests().stream()
            .filter(each -> !idle.contains(each) && !each.specifier().startsWith("react"))
            .toList());
    for (List<?> some :
        List.of(used, entries.localExports(), entries.indirectExports(), entries.starExports())) {
      some.stream()
          .map(entry -> entry.toString().replaceAll("localName=[%_]+", "localName="))
          .sorted()
          .forEach(this::print);
    }
  }

  private void print(@Nullable Object part) {
    if (part instanceof List<?> list) {
      out.append('[');
      withFillersFirst(list).forEach(this::print);
      out.append(']');
    } else if (part instanceof Expression.Identifier name) {
      // The names that each of the two makes up.
      out.append(name.name().replaceAll("^[%_]+|_\\d+$", "").replace("arguments", "args"));
    } else if (part instanceof Expression.Unary unary
        && unary.operator() == UnaryOperator.MINUS
        && unary.operand() instanceof Expression.NumberLiteral number) {
      print(new Expression.NumberLiteral(0, 0, -number.value()));
    } else if (part instanceof Statement.Declaration bare
        && bare.declarators().get(0).initializer() == null) {
      // Of the variables for namespaces, tsc makes some var and some let.
      print(bare.declarators());
    } else if (part instanceof PropertySyntax spread
        && spread.kind() == PropertySyntax.Kind.SPREAD
        && spread.value() instanceof Expression.ObjectLiteral inner) {
      inner.properties().forEach(this::print);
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
          throw new LinkageError(e.getMessage(), e);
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
    if (item instanceof Statement.Declaration variables
        && variables.declarators().get(0).initializer() == null) {
      name = variables.declarators().get(0).target();
    } else if (item instanceof Statement.ExpressionStatement statement
        && statement.expression() instanceof Expression.Call call
        && call.callee() instanceof Expression.FunctionExpression
        && call.arguments().size() == 1) {
      name =
          call.arguments().get(0) instanceof Expression.Binary either
              ? either.left()
              : call.arguments().get(0) instanceof Expression.Assignment nested
                  ? nested.target()
                  : null;
    }
    return name instanceof Expression.Identifier identifier ? identifier.name() : "~";
  }
}
