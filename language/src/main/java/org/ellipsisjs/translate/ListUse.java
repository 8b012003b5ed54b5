package org.ellipsisjs.translate;

import java.util.List;
import org.ellipsisjs.nodes.explain.ListRecorders;
import org.ellipsisjs.runtime.explain.Excerpt;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.UnaryOperator;

/** Words for what one mention of a rest parameter or {@code arguments} does with it. */
record ListUse(String words, ListRecorders.Use use) {
  private static final ListUse OTHER = needsObject("used as a value");
  private static final ListUse DESTRUCTURED =
      new ListUse("destructured", ListRecorders.Use.ITERATION);

  /** The path is the identifier and then its ancestors. */
  @SuppressWarnings("ReferenceEquality") // Pieces of syntax are the same only if identical.
  static ListUse of(List<Syntax> path) {
    if (path.size() < 3) {
      return OTHER;
    }
    Syntax value = path.get(0);
    Syntax parent = path.get(1);
    Syntax outer = path.get(2);
    if (parent instanceof Expression.Member member && member.object() == value) {
      return ofMember(member, outer);
    } else if (parent instanceof Expression.Call call && call.callee() != value) {
      String callee = call.callee() instanceof Expression.Super ? "super" : nameOf(call.callee());
      boolean forwards = callee.endsWith(".apply") || callee.endsWith("slice.call");
      return new ListUse(
          "passed to " + callee, forwards ? ListRecorders.Use.VALUES : ListRecorders.Use.OBJECT);
    } else if (parent instanceof Expression.New construction && construction.callee() != value) {
      return needsObject("passed to new " + nameOf(construction.callee()));
    } else if (parent instanceof Expression.Assignment assignment) {
      return storedIn(assignment.target());
    } else if (parent instanceof Pattern.Element element && element.target() != null) {
      return storedIn(element.target());
    } else if (parent instanceof PropertySyntax property && property.value() == value) {
      return needsObject(
          property.kind() == PropertySyntax.Kind.SPREAD
              ? "spread into an object"
              : "stored in a property");
    } else if (parent instanceof Expression.Spread) {
      return new ListUse("spread", ListRecorders.Use.ITERATION);
    } else if (parent instanceof Statement.ForEach loop) {
      return loop.kind() == Statement.IterationKind.ITERATE
          ? new ListUse("iterated", ListRecorders.Use.ITERATION)
          : needsObject("walked by for-in or for await");
    } else if (parent instanceof Expression.ArrayLiteral) {
      return needsObject("stored in an array");
    } else if (parent instanceof Statement.Return) {
      return needsObject("returned");
    } else if (parent instanceof Expression.Yield yielded) {
      return needsObject(yielded.delegates() ? "delegated to by yield*" : "yielded");
    }
    return OTHER;
  }

  @SuppressWarnings("ReferenceEquality")
  private static ListUse ofMember(Expression.Member member, Syntax outer) {
    String name =
        member.key() instanceof Expression.StringLiteral key ? Excerpt.ofName(key.value()) : null;
    if (outer instanceof Expression.Call call && call.callee() == member) {
      return needsObject("used as the receiver of " + (name == null ? "a method" : name));
    }
    if (outer instanceof Expression.Update
        || (outer instanceof Expression.Assignment assignment && assignment.target() == member)
        || (outer instanceof Pattern.Element element && element.target() == member)
        || (outer instanceof Expression.Unary unary && unary.operator() == UnaryOperator.DELETE)) {
      return needsObject("changed");
    }
    if (member.optional()) {
      return needsObject("read with ?.");
    }
    return name != null
        ? needsObject("its property " + name + " was read")
        : new ListUse("read with a key that is not an integer in range", ListRecorders.Use.VALUES);
  }

  private static ListUse storedIn(Pattern target) {
    if (target instanceof Expression.Identifier variable) {
      return needsObject("stored in the variable " + Excerpt.ofName(variable.name()));
    }
    if (target instanceof Pattern.ArrayPattern) {
      return DESTRUCTURED;
    }
    return needsObject(
        target instanceof Pattern.ObjectPattern
            ? "destructured as an object"
            : "stored in a property");
  }

  private static String nameOf(Expression callee) {
    return Excerpt.ofName(SourceText.of(callee));
  }

  private static ListUse needsObject(String words) {
    return new ListUse(words, ListRecorders.Use.OBJECT);
  }
}
