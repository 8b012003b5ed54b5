package org.ellipsisjs.translate;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.call.InvocationNode;
import org.ellipsisjs.nodes.explain.ListRecorders;
import org.ellipsisjs.nodes.explain.PatchLocatorNode;
import org.ellipsisjs.nodes.explain.RecordedSpreadNode;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.nodes.variadic.IterableSliceNode;
import org.ellipsisjs.nodes.variadic.SpreadNode;
import org.ellipsisjs.runtime.explain.Excerpt;
import org.ellipsisjs.runtime.explain.Outcome;
import org.ellipsisjs.runtime.explain.Site;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds the nodes that record for {@code --explain}. When that is off it changes nothing. */
final class Explanations extends TranslatorPart {
  private @Nullable Site restSite;
  private @Nullable Site argumentsSite;

  Explanations(Translator translator) {
    super(translator);
  }

  private boolean isOff() {
    return !translator.unit.shared.explains();
  }

  /** Starts a function's prologue by counting the call for each list that it collects. */
  void enter(FunctionSyntax function, List<StatementNode> prologue) {
    if (isOff()) {
      return;
    }
    Pattern rest = function.rest();
    if (rest != null) {
      restSite = site(Site.Kind.REST, rest.start());
      prologue.add(effect(new ListRecorders.Entry(restSite, function.parameters().size())));
    }
    Binding arguments = translator.scope.get("arguments");
    if (arguments != null && arguments.kind() == Binding.Kind.ARGUMENTS) {
      Syntax mention = first(function, false, syntax -> isNamed(syntax, "arguments"));
      argumentsSite = site(Site.Kind.ARGUMENTS, (mention == null ? function : mention).start());
      prologue.add(effect(new ListRecorders.Entry(argumentsSite, 0)));
    }
  }

  /** An object that every call builds. The binding is null for a rest that is a pattern. */
  ExpressionNode eager(@Nullable Binding binding, ExpressionNode collect) {
    if (isOff()) {
      return collect;
    }
    boolean isRest = binding == null || binding.kind() != Binding.Kind.ARGUMENTS;
    Outcome outcome =
        !translator.unit.shared.fastPaths()
            ? Outcome.FAST_PATHS_OFF
            : Outcome.built(
                binding == null ? "the rest parameter is a pattern" : whyEager(binding));
    return new ListRecorders.Creation(
        listSite(isRest), outcome, ListRecorders.Use.OBJECT, null, collect);
  }

  /** The same for a list that would be lazy if fast paths were on. */
  Variables.LazyList forced(Binding binding, Variables.LazyList lazy) {
    return new Variables.LazyList(lazy.list(), () -> eager(binding, lazy.collector().get()));
  }

  private String whyEager(Binding binding) {
    Scope scope = binding.scope();
    FunctionSyntax function = Objects.requireNonNull(scope.function());
    if (scope.containsDirectEval()) {
      return "visible to eval"
          + atLine(
              first(
                  function,
                  true,
                  syntax ->
                      syntax instanceof Expression.Call call && isNamed(call.callee(), "eval")));
    }
    if (binding.capturedAt() >= 0) {
      return "captured by a closure" + atLine(binding.capturedAt());
    }
    if (binding.isAssigned()) {
      return "the variable is assigned"
          + atLine(
              first(
                  function,
                  false,
                  syntax ->
                      syntax instanceof Expression.Assignment assignment
                          && isNamed(assignment.target(), binding.name())));
    }
    for (Binding parameter : scope.bindings()) {
      if (parameter.kind() == Binding.Kind.PARAMETER && parameter.capturedAt() >= 0) {
        return "a parameter is captured, so it is aliased";
      }
    }
    return "two parameters have one name, so it is aliased";
  }

  /** The list as the identifier at this offset uses it. */
  Variables.@Nullable LazyList usedAt(Variables.@Nullable LazyList lazy, int position) {
    if (lazy == null || isOff()) {
      return lazy;
    }
    List<Syntax> path = pathTo(Expression.Identifier.class, position);
    ListUse use = ListUse.of(path);
    Outcome outcome =
        Outcome.built(
            path.isEmpty() ? "redeclared by a var in the body" : use.words() + atLine(position));
    Site site = listSite(lazy.list().isRest());
    return new Variables.LazyList(
        lazy.list(),
        () ->
            new ListRecorders.Creation(
                site, outcome, use.use(), lazy.list(), lazy.collector().get()));
  }

  /** A call that may copy the list's values into a new array without building the list. */
  InvocationNode copying(Expression.Call call, ArgumentList list, InvocationNode invocation) {
    if (isOff()) {
      return invocation;
    }
    String callee = Excerpt.ofName(SourceText.of(call.callee()));
    return new ListRecorders.SliceCopy(
        listSite(list.isRest()),
        Outcome.copied("made into an array by " + callee + atLine(call.start())),
        list,
        invocation);
  }

  SpreadNode spread(
      Expression.Spread spread,
      ExpressionNode operand,
      @Nullable ArgumentList list,
      IterableSliceNode iterate) {
    if (isOff()) {
      return new SpreadNode(operand, list, iterate);
    }
    Syntax owner = pathTo(Expression.Spread.class, spread.start()).get(1);
    Site.Kind kind;
    if (owner instanceof Expression.Call call) {
      kind =
          call.callee() instanceof Expression.Super
              ? Site.Kind.SUPER_SPREAD
              : Site.Kind.CALL_SPREAD;
    } else {
      kind = owner instanceof Expression.New ? Site.Kind.NEW_SPREAD : Site.Kind.ARRAY_SPREAD;
    }
    return new RecordedSpreadNode(site(kind, spread.start()), operand, list, iterate);
  }

  /** Lets a change to an intrinsic be traced to the expression that made it. */
  ExpressionNode locatingPatches(Expression syntax, ExpressionNode node) {
    boolean mayPatch =
        syntax instanceof Expression.Call
            || (syntax instanceof Expression.Assignment assignment
                && !(assignment.target() instanceof Expression.Identifier))
            || (syntax instanceof Expression.Unary unary
                && unary.operator() == UnaryOperator.DELETE);
    return isOff() || !mayPatch
        ? node
        : at(
            syntax.start(),
            syntax.end(),
            new PatchLocatorNode(translator.unit.source, syntax.start(), node));
  }

  private Site listSite(boolean isRest) {
    return Objects.requireNonNull(isRest ? restSite : argumentsSite);
  }

  private Site site(Site.Kind kind, int position) {
    return new Site(kind, translator.unit.source, position);
  }

  private List<Syntax> pathTo(Class<? extends Syntax> type, int position) {
    return SyntaxSearch.path(
        translator.unit.program,
        syntax -> syntax.start() <= position && position < syntax.end(),
        syntax -> type.isInstance(syntax) && syntax.start() == position);
  }

  /** Looks in the function and its arrows, and in other functions only if it is {@code deep}. */
  private static @Nullable Syntax first(
      FunctionSyntax function, boolean deep, Predicate<Syntax> matches) {
    List<Syntax> path =
        SyntaxSearch.path(
            function,
            syntax ->
                deep
                    || !(syntax instanceof FunctionSyntax inner)
                    || inner.kind() == FunctionKind.ARROW,
            matches);
    return path.isEmpty() ? null : path.get(0);
  }

  private static boolean isNamed(Syntax syntax, String name) {
    return syntax instanceof Expression.Identifier identifier && identifier.name().equals(name);
  }

  private String atLine(@Nullable Syntax syntax) {
    return syntax == null ? "" : atLine(syntax.start());
  }

  private String atLine(int position) {
    return " at line " + translator.unit.source.getLineNumber(position);
  }
}
