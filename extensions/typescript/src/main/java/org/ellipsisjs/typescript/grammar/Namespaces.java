package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.BinaryOperator;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * https://www.typescriptlang.org/docs/handbook/namespaces.html. A namespace or an enum becomes a
 * variable, and a function that fills its object:
 *
 * <pre>var N; (function (%N) { %N.x = 1; })(N || (N = {}));</pre>
 */
final class Namespaces extends ReadingPart {
  /** The bodies, by their functions. A name in one may mean a member of its object. */
  final IdentityHashMap<FunctionSyntax, StatementList> bodies = new IdentityHashMap<>(2);

  Namespaces(TypedReading reading) {
    super(reading);
  }

  /** From its name on. */
  void declaration(int start, StatementList list, Exported exported, boolean isAmbient) {
    core.headroom().step();
    Identifier name = name(isAmbient || list.owner != null);
    StatementList body = open(list, name, exported);
    body.isAmbient = isAmbient;
    read(
        body,
        () -> {
          if (eat(Token.DOT)) {
            declaration(start, body, Exported.BY_NAME, isAmbient);
          } else {
            block(body);
          }
        });
    body.statements.removeIf(Statement.Empty.class::isInstance);
    if (isAmbient && body.hasAmbientValues) {
      reading.declarations.noteAmbient(name.name(), list, exported);
    } else if (body.statements.isEmpty() && !body.hasAmbientValues) {
      types.erasedNames().add(name.name());
    } else {
      list.statements.addAll(close(since(start), list, name, exported, body));
    }
  }

  private Identifier name(boolean mayBeReserved) {
    Identifier name = new Identifier(lexer.start, lexer.end, lexer.word);
    return mayBeReserved && eatName() ? name : core.binding();
  }

  /** {@code declare global} or {@code declare module "name"}, of which nothing is left. */
  void augmentation(StatementList list) {
    boolean isModule = lexer.isWord("module");
    lexer.next();
    if (isModule) {
      expect(Token.STRING);
    }
    if (isModule && !at(Token.LEFT_BRACE)) {
      expectSemicolon();
      return;
    }
    StatementList body = new StatementList(new StatementList.Owner(new Space(), "%", list));
    body.isAmbient = true;
    read(body, () -> block(body));
  }

  private void block(StatementList body) {
    expect(Token.LEFT_BRACE);
    core.itemsUntilBrace(body.statements);
  }

  StatementList open(StatementList list, Identifier name, Exported exported) {
    // Each holder in a nest has a name of its own.
    String holder = "%" + name.name();
    for (StatementList.Owner around = reading.innermost.owner;
        around != null;
        around = around.outer().owner) {
      if (around.holder().length() >= holder.length()
          && around.holder().endsWith("%" + name.name())) {
        holder = "%" + around.holder();
      }
    }
    Exported how = list.isAmbient ? Exported.BY_NAME : exported;
    return new StatementList(new StatementList.Owner(list.spaceOf(name.name(), how), holder, list));
  }

  /** A sketch would hide the names that mean members, so nothing in a body is skimmed. */
  void read(StatementList body, Runnable items) {
    StatementList outer = reading.innermost;
    reading.innermost = body;
    core.unskimmed(
        () -> {
          core.inFunction(items);
          return body;
        });
    reading.innermost = outer;
  }

  /** The statements for a body that has been read. */
  List<Statement> close(
      TreeMaker make, StatementList list, Identifier name, Exported exported, StatementList body) {
    List<Statement> statements = new ArrayList<>();
    String text = name.name();
    TreeMaker atName = TreeMaker.at(name);
    if (!list.declared().contains(text)) {
      DeclarationKind kind = list == reading.top ? DeclarationKind.VAR : DeclarationKind.LET;
      statements.add(atName.declare(kind, name, null));
      if (list.owner == null) {
        reading.modules.export(text, exported, name);
      }
    }
    Expression object;
    if (list.owner != null && (exported != Exported.NO || list.isAmbient)) {
      String holder = list.owner.holder();
      list.owner.space().values.add(text);
      object =
          atName.assign(
              atName.name(text),
              orNew(atName, atName.member(holder, text), atName.member(holder, text)));
    } else {
      object = orNew(atName, atName.name(text), atName.name(text));
    }
    String holder = Objects.requireNonNull(body.owner).holder();
    FunctionSyntax function =
        make.functionSyntax(FunctionKind.NORMAL, core.isStrict(), List.of(holder), body.statements);
    bodies.put(function, body);
    statements.add(make.statement(make.call(make.expression(function), object)));
    return statements;
  }

  private static Expression orNew(TreeMaker make, Expression read, Pattern target) {
    return make.binary(read, BinaryOperator.OR, make.assign(target, make.object(List.of())));
  }

  /** Adds what follows {@code export} in a namespace. A variable lives only in the object. */
  void addExported(Statement declaration, StatementList list) {
    StatementList.Owner owner = Objects.requireNonNull(list.owner);
    if (!(declaration instanceof Statement.Declaration variables)) {
      list.statements.add(declaration);
      if (declaration instanceof Statement.FunctionDeclaration function) {
        publish(function.binding(), list, function);
      }
      return;
    }
    list.hasAmbientValues = true;
    for (Pattern.Element declarator : variables.declarators()) {
      Pattern target = Objects.requireNonNull(members(declarator.target(), owner));
      if (declarator.initializer() != null) {
        list.statements.add(TreeMaker.at(declarator).store(target, declarator.initializer()));
      }
    }
  }

  /** Copies a function or a class to the object of its namespace. */
  void publish(String name, StatementList list, Syntax at) {
    StatementList.Owner owner = Objects.requireNonNull(list.owner);
    TreeMaker make = new TreeMaker(at.end(), at.end());
    owner.space().values.add(name);
    list.statements.add(make.store(make.member(owner.holder(), name), make.name(name)));
  }

  /** The pattern with a member in place of each name. */
  private @Nullable Pattern members(@Nullable Pattern pattern, StatementList.Owner owner) {
    core.headroom().step();
    if (pattern instanceof Identifier name) {
      owner.space().values.add(name.name());
      return TreeMaker.at(name).member(owner.holder(), name.name());
    } else if (pattern instanceof Pattern.ArrayPattern array) {
      List<Pattern.Element> elements = new ArrayList<>();
      for (Pattern.Element element : array.elements()) {
        elements.add(members(element, owner));
      }
      return new Pattern.ArrayPattern(
          array.start(), array.end(), List.copyOf(elements), members(array.rest(), owner));
    } else if (pattern instanceof Pattern.ObjectPattern object) {
      List<Pattern.Entry> entries = new ArrayList<>();
      for (Pattern.Entry entry : object.entries()) {
        entries.add(
            new Pattern.Entry(entry.key(), entry.computed(), members(entry.element(), owner)));
      }
      return new Pattern.ObjectPattern(
          object.start(), object.end(), List.copyOf(entries), members(object.rest(), owner));
    }
    return pattern;
  }

  private Pattern.Element members(Pattern.Element element, StatementList.Owner owner) {
    return new Pattern.Element(
        element.start(), element.end(), members(element.target(), owner), element.initializer());
  }
}
