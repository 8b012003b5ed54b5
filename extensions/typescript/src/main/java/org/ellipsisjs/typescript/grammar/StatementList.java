package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.syntax.CoreGrammar;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** The statements of a text, a block, a namespace or an enum, while they are being read. */
final class StatementList {
  final List<Statement> statements;

  /** Null unless it is the body of a namespace or an enum. */
  final @Nullable Owner owner;

  /** The namespaces and enums in it that it does not export. */
  final Map<String, Space> spaces = new HashMap<>(0);

  /** Whether it only describes what exists elsewhere. */
  boolean isAmbient;

  boolean hasAmbientValues;

  /**
   * @param holder the variable that has the object of the namespace or the enum
   */
  record Owner(Space space, String holder, StatementList outer) {}

  private final Set<String> declared = new HashSet<>();
  private int scanned;
  private int hoisted;

  StatementList(List<Statement> statements) {
    this.statements = statements;
    this.owner = null;
  }

  StatementList(Owner owner) {
    this.statements = new ArrayList<>();
    this.owner = owner;
  }

  /** The names that its statements so far declare. */
  Set<String> declared() {
    for (; scanned < statements.size(); scanned++) {
      note(statements.get(scanned));
    }
    return declared;
  }

  private void note(Statement statement) {
    if (statement instanceof Statement.FunctionDeclaration function) {
      declared.add(function.binding());
    } else if (statement instanceof Statement.ClassDeclaration definition) {
      declared.add(definition.binding());
    } else if (statement instanceof Statement.Declaration variables) {
      for (Pattern.Element declarator : variables.declarators()) {
        CoreGrammar.forEachTarget(
            declarator.target(), name -> declared.add(((Identifier) name).name()));
      }
    }
  }

  /** Adds a statement that has to run before all that were added in the usual way. */
  void hoist(Statement statement) {
    note(statement);
    statements.add(hoisted++, statement);
    scanned++;
  }

  /** All its declarations of that name share one, with those of its owner's other bodies. */
  Space spaceOf(String name, Exported exported) {
    Map<String, Space> known =
        owner != null && exported != Exported.NO ? owner.space().inner : spaces;
    return known.computeIfAbsent(name, unused -> new Space());
  }

  /** The namespace or the enum that a name in it means, if it means one. */
  @Nullable Space find(String name) {
    Space space = spaces.get(name);
    if (space != null || owner == null) {
      return space;
    }
    space = owner.space().inner.get(name);
    return space != null ? space : owner.outer().find(name);
  }
}
