package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The forms of {@code import} and {@code export} that JavaScript lacks. */
final class TypedModules extends ReadingPart {
  private static final String DEFAULT = "default";

  /**
   * An {@code import x =} that was kept.
   *
   * @param path the names on its right; empty for a {@code require}
   */
  record Alias(
      Statement statement,
      String name,
      List<String> path,
      boolean isExported,
      StatementList list) {}

  final List<Alias> aliases = new ArrayList<>(0);

  /** The value of {@code export =}. */
  private @Nullable Expression assigned;

  /** {@code export default NAME}, which waits until it is known whether the name is a type's. */
  private Statement.@Nullable Declaration defaultName;

  TypedModules(TypedReading reading) {
    super(reading);
  }

  /** At {@code import}. False, with nothing consumed, if it is the core's to read. */
  boolean importItem(Exported exported) {
    int start = lexer.start;
    StatementList list = reading.innermost;
    boolean isErased = list.isAmbient && list.owner != null;
    if (!isErased && lexer.peek().token != Token.IDENTIFIER) {
      return false;
    }
    lexer.next();
    if (eatTypeModifier() || isErased) {
      erasedClause();
    } else if (lexer.peek().token == Token.ASSIGN) {
      alias(start, list, exported);
    } else {
      lexer.resumeAt(start);
      return false;
    }
    return true;
  }

  /** The word may also be the name that is imported, and so may {@code from}. */
  private boolean eatTypeModifier() {
    if (!lexer.isWord("type")) {
      return false;
    }
    Lexer ahead = lexer.peek();
    boolean isModifier = ahead.token != Token.COMMA && ahead.token != Token.ASSIGN;
    if (ahead.isWord("from")) {
      ahead.next();
      isModifier = ahead.token != Token.STRING;
    }
    return isModifier && eat(Token.IDENTIFIER);
  }

  /** All that follows the keywords of an import or an export that loads nothing. */
  private void erasedClause() {
    if (at(Token.IDENTIFIER)) {
      types.specifier();
      if (eat(Token.ASSIGN)) {
        core.assignment();
        expectSemicolon();
        return;
      }
      eat(Token.COMMA);
    }
    if (eat(Token.STAR) && eatWord("as")) {
      types.specifier();
    } else if (eat(Token.LEFT_BRACE)) {
      while (!eat(Token.RIGHT_BRACE)) {
        if (!types.typeSpecifier()) {
          types.specifier();
        }
        expectSeparator(Token.RIGHT_BRACE);
      }
    }
    if (eatWord("from") || (at(Token.STRING) && !lexer.afterNewline)) {
      expect(Token.STRING);
      if (eat(Token.WITH) || (!lexer.afterNewline && eatWord("assert"))) {
        types.type();
      }
    }
    expectSemicolon();
  }

  private void alias(int start, StatementList list, Exported exported) {
    Identifier name = core.binding();
    expect(Token.ASSIGN);
    List<String> path = new ArrayList<>();
    boolean isRequire = lexer.isWord("require") && lexer.peek().token == Token.LEFT_PAREN;
    Expression value = isRequire ? required(start) : entity(path, exported);
    expectSemicolon();
    if (list.isAmbient || reading.text.needlessAliases.contains(start)) {
      types.erasedNames().add(name.name());
      return;
    }
    TreeMaker make = since(start);
    Statement statement;
    if (list.owner != null && exported != Exported.NO) {
      list.owner.space().values.add(name.name());
      statement = make.store(make.member(list.owner.holder(), name.name()), value);
    } else {
      statement =
          make.declare(isRequire ? DeclarationKind.CONST : DeclarationKind.VAR, name, value);
      export(name.name(), exported, name);
    }
    list.statements.add(statement);
    aliases.add(new Alias(statement, name.name(), path, exported != Exported.NO, list));
  }

  private Expression required(int start) {
    noteCommonJs(start);
    Expression require = reading.commonJs.require(new TreeMaker(lexer.start, lexer.end));
    lexer.next();
    expect(Token.LEFT_PAREN);
    Expression specifier = core.string();
    expect(Token.RIGHT_PAREN);
    return since(require.start()).call(require, specifier);
  }

  /** One that exports a part of an import may name a type, and then finds nothing. */
  private Expression entity(List<String> path, Exported exported) {
    Identifier first = core.reference();
    path.add(first.name());
    boolean mayBeAbsent =
        exported != Exported.NO && core.isModule() && core.importedNames().contains(first.name());
    Expression entity = reading.reference(first);
    while (eat(Token.DOT)) {
      Expression key = core.memberName();
      path.add(lexer.text().substring(key.start(), key.end()));
      entity = new Expression.Member(first.start(), key.end(), entity, key, false, mayBeAbsent);
    }
    if (!mayBeAbsent) {
      return entity;
    }
    reading.optionalImports.add(first.name());
    return path.size() == 1
        ? entity
        : new Expression.OptionalChain(first.start(), entity.end(), entity);
  }

  /** Such syntax makes a file a module, which is strict, and no global script. */
  private void noteCommonJs(int start) {
    if (!core.isModule() && !reading.isFunctionBody) {
      throw notInModule(new TreeMaker(start, lexer.end));
    }
    if (!core.isStrict()) {
      reading.text.isStrict = true;
      reading.becameStrict = !reading.top.statements.isEmpty() || reading.innermost != reading.top;
      core.setStrict(true);
    }
  }

  private static ParseError notInModule(Syntax at) {
    return error("Cannot use import or export outside a module", at);
  }

  /** At {@code export}. False, with nothing consumed, if it is the core's to read. */
  boolean exportItem() {
    int start = lexer.start;
    StatementList list = reading.innermost;
    lexer.next();
    // To export a type makes a file an ES module, unless it is said to be CommonJS.
    boolean mayExport =
        core.isModule() || list.owner != null || reading.format.declared().equals("commonjs");
    if (at(Token.ASSIGN)
        || (mayExport
            && at(Token.DEFAULT)
            && list.isAmbient
            && list.owner != null
            && !precedesDeclaration())) {
      assignment(start, list);
      return true;
    } else if (mayExport && exportsOwnSyntax(start, list)) {
      return true;
    } else if (list.owner == null) {
      lexer.resumeAt(start);
      return false;
    }
    Statement declaration =
        lexer.isWord("using") || lexer.isWord("await") ? null : core.declaration();
    if (declaration == null) {
      throw lexer.expected("a declaration");
    }
    reading.namespaces.addExported(declaration, list);
    return true;
  }

  private boolean precedesDeclaration() {
    Lexer next = lexer.peek();
    return next.token == Token.FUNCTION
        || next.token == Token.CLASS
        || next.isWord("interface")
        || next.isWord("abstract");
  }

  private boolean exportsOwnSyntax(int start, StatementList list) {
    if (at(Token.IMPORT)) {
      return importItem(Exported.BY_NAME);
    } else if (at(Token.DEFAULT)) {
      return (list.owner == null || list.isAmbient) && defaultExport(start, list);
    } else if (lexer.isWord("as") && lexer.peek().isWord("namespace")) {
      lexer.next();
      lexer.next();
      expect(Token.IDENTIFIER);
      expectSemicolon();
      return true;
    }
    Token first = lexer.isWord("type") ? lexer.peek().token : lexer.token;
    if ((first == Token.LEFT_BRACE || first == Token.STAR)
        && (eatWord("type") || (list.isAmbient && list.owner != null))) {
      erasedClause();
      return true;
    }
    return reading.declarations.declaration(list.statements, Exported.BY_NAME, list.isAmbient);
  }

  private boolean defaultExport(int start, StatementList list) {
    boolean declares = precedesDeclaration() || lexer.peek().token == Token.AT;
    lexer.next();
    if (declares
        && reading.declarations.declaration(list.statements, Exported.AS_DEFAULT, list.isAmbient)) {
      return true;
    } else if (!core.isModule()
        || !at(Token.IDENTIFIER)
        || !lexer.peek().atStatementEnd()
        || lexer.isWord("await")) {
      return false;
    }
    Expression value = core.assignment();
    expectSemicolon();
    TreeMaker make = since(start);
    if (defaultName != null) {
      throw error("Duplicate export of 'default'", make);
    }
    defaultName =
        (Statement.Declaration)
            make.declare(DeclarationKind.CONST, make.name(ModuleEntries.DEFAULT_BINDING), value);
    list.statements.add(defaultName);
    return true;
  }

  private void assignment(int start, StatementList list) {
    if (list.owner != null && !list.isAmbient) {
      throw lexer.expected("a declaration");
    } else if (list.owner == null) {
      noteCommonJs(start);
    }
    lexer.next();
    Expression value = core.assignment();
    expectSemicolon();
    if (list.isAmbient) {
      return;
    } else if (assigned != null) {
      throw error("A module may have only one 'export ='", since(start));
    }
    assigned = value;
  }

  /** For a declaration at the top level. */
  void export(String name, Exported exported, Syntax at) {
    if (exported == Exported.NO) {
      return;
    } else if (!core.isModule()) {
      throw notInModule(at);
    }
    core.addExport(exported == Exported.AS_DEFAULT ? DEFAULT : name, name, at);
  }

  void finish() {
    StatementList top = reading.top;
    if (core.isModule() && reading.guessesTypes() && !core.importedNames().isEmpty()) {
      // An import can share its name with a variable only by being a type.
      core.importedNames().removeIf(top.declared()::contains);
    }
    Statement.Declaration declaration = defaultName;
    if (declaration != null && isValue(declaration.declarators().get(0).initializer())) {
      core.addExport(DEFAULT, ModuleEntries.DEFAULT_BINDING, declaration);
    } else if (declaration != null) {
      top.statements.replaceAll(
          each -> each == declaration ? new Statement.Empty(each.start(), each.end()) : each);
    }
    if (assigned != null && isValue(assigned)) {
      reading.commonJs.exportAsWhole(assigned);
    }
  }

  private boolean isValue(@Nullable Expression exported) {
    if (!(exported instanceof Identifier name) || reading.top.declared().contains(name.name())) {
      return true;
    } else if (core.isModule() && core.importedNames().contains(name.name())) {
      if (reading.guessesTypes()) {
        reading.optionalImports.add(name.name());
      }
      return true;
    }
    return !reading.isType(name.name())
        || (!reading.top.isAmbient && reading.declarations.ambientValues.contains(name.name()));
  }
}
