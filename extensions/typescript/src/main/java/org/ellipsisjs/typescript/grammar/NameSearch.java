package org.ellipsisjs.typescript.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Sketch;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.ellipsisjs.syntax.tree.SyntaxSearch;

/** Finds, in the first reading of a text, what its second has to know: see {@link TypedText}. */
final class NameSearch {
  private record Step(Syntax syntax, Scope scope) {}

  private final TypedReading reading;
  private final TypedText text;
  private final Parsed parsed;
  private final List<String> commonJsNames;
  private final IdentityHashMap<Scope, StatementList.Owner> owners = new IdentityHashMap<>();
  private final Set<Statement> aliases = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The names in use that may be those of aliases. Two namespaces are not told apart. */
  private final Set<String> used = new HashSet<>();

  NameSearch(TypedReading reading, Parsed parsed) {
    this.reading = reading;
    this.text = reading.text;
    this.parsed = parsed;
    this.commonJsNames = reading.commonJs.candidates();
  }

  boolean findsAnything() {
    reading.modules.aliases.forEach(alias -> aliases.add(alias.statement()));
    reading.namespaces.bodies.forEach(
        (function, body) -> {
          Scope scope = parsed.scopes().find(function);
          if (scope != null) {
            owners.put(scope, Objects.requireNonNull(body.owner));
          }
        });
    if (!aliases.isEmpty() || !commonJsNames.isEmpty()) {
      search(parsed.program(), parsed.scopes().of(parsed.program()), false);
      findNeedlessAliases();
    } else {
      owners.forEach(this::searchIfOutermost);
    }
    return !text.holders.isEmpty()
        || !text.needlessAliases.isEmpty()
        || !text.commonJsNames.isEmpty();
  }

  private void searchIfOutermost(Scope scope, StatementList.Owner owner) {
    if (owner.outer().owner == null) {
      search(Objects.requireNonNull(scope.function()), scope, false);
    }
  }

  /** A tree may be deeper than the stack, so this keeps its own. */
  private void search(Syntax root, Scope outer, boolean inAlias) {
    Deque<Step> steps = new ArrayDeque<>(List.of(new Step(root, outer)));
    while (!steps.isEmpty()) {
      Step step = steps.pop();
      Syntax syntax = step.syntax();
      if (!inAlias && syntax instanceof Statement && aliases.contains(syntax)) {
        search(syntax, step.scope(), true);
      } else if (syntax instanceof Identifier name) {
        note(name.name(), name.start(), step.scope(), inAlias);
      } else if (syntax instanceof FunctionSyntax function && function.sketch() != null) {
        Sketch sketch = function.sketch();
        sketch.reads().forEach(name -> note(name, function.start(), step.scope(), false));
        sketch.writes().forEach(name -> note(name, function.start(), step.scope(), false));
      } else {
        Scope scope = Objects.requireNonNullElse(parsed.scopes().find(syntax), step.scope());
        for (Syntax child : SyntaxSearch.children(syntax)) {
          boolean isInBody = syntax instanceof FunctionSyntax && child instanceof Statement;
          steps.push(new Step(child, isInBody ? scope.body() : scope));
        }
      }
    }
  }

  private void note(String name, int start, Scope from, boolean inAlias) {
    for (Scope scope = from; scope != null; scope = scope.parent()) {
      if (scope.get(name) != null) {
        if (!inAlias && mayHaveAliases(scope)) {
          used.add(name);
        }
        return;
      }
      StatementList.Owner owner = owners.get(scope);
      if (owner != null && owner.space().values.contains(name)) {
        text.holders.put(new TypedText.Use(start, name), owner.holder());
        return;
      }
    }
    if (commonJsNames.contains(name)) {
      text.commonJsNames.add(name);
    }
  }

  private boolean mayHaveAliases(Scope scope) {
    Scope parent = scope.parent();
    return parent == null
        || owners.containsKey(scope)
        || (reading.isFunctionBody && parent.parent() == null);
  }

  private void findNeedlessAliases() {
    ModuleEntries entries = parsed.program().entries();
    if (entries != null) {
      entries.localExports().forEach(export -> used.add(export.localName()));
    }
    // Other scripts may use what a global script declares.
    boolean isGlobal = entries == null && !reading.isFunctionBody;
    Map<String, List<TypedModules.Alias>> waiting = new HashMap<>();
    Deque<TypedModules.Alias> needed = new ArrayDeque<>();
    for (TypedModules.Alias alias : reading.modules.aliases) {
      if (namesType(alias)) {
        text.needlessAliases.add(alias.statement().start());
      } else if (alias.isExported()
          || used.contains(alias.name())
          || !reading.guessesTypes()
          || (isGlobal && alias.list().owner == null)) {
        needed.add(alias);
      } else {
        waiting.computeIfAbsent(alias.name(), unused -> new ArrayList<>()).add(alias);
      }
    }
    while (!needed.isEmpty()) {
      List<String> path = needed.pop().path();
      List<TypedModules.Alias> named = path.isEmpty() ? null : waiting.remove(path.get(0));
      needed.addAll(named == null ? List.of() : named);
    }
    waiting
        .values()
        .forEach(
            some -> some.forEach(alias -> text.needlessAliases.add(alias.statement().start())));
  }

  /** Whether it leads through the namespaces of this text to something that is no value. */
  private boolean namesType(TypedModules.Alias alias) {
    List<String> path = alias.path();
    Space space = path.isEmpty() ? null : alias.list().find(path.get(0));
    if (space == null || (path.size() == 1 && !reading.isType(path.get(0)))) {
      return false;
    } else if (path.size() == 1) {
      return space.values.isEmpty() && !alias.list().declared().contains(path.get(0));
    }
    for (int i = 1; i < path.size() && space != null; i++) {
      if (!space.values.contains(path.get(i))) {
        return true;
      }
      space = space.inner.get(path.get(i));
    }
    return false;
  }
}
