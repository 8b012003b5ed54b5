package org.ellipsisjs.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ellipsisjs.syntax.scope.Scopes;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.Expression.StringLiteral;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.ModuleEntries.Request;
import org.ellipsisjs.syntax.tree.ParseError;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Statement.ClassDeclaration;
import org.ellipsisjs.syntax.tree.Statement.Declaration;
import org.ellipsisjs.syntax.tree.Statement.DeclarationKind;
import org.ellipsisjs.syntax.tree.Statement.Empty;
import org.ellipsisjs.syntax.tree.Statement.FunctionDeclaration;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-modules */
final class ModuleParser extends Productions {
  private static final String DEFAULT = "default";

  private record Specifier(StringLiteral source, StringLiteral exported) {}

  private final ModuleTables tables = new ModuleTables();

  ModuleParser(Grammar grammar) {
    super(grammar);
  }

  Parsed module() {
    grammar.module = tables;
    List<Statement> body = new ArrayList<>();
    if (additions != null) {
      additions.begin(body, false);
    }
    while (!at(Token.END)) {
      if (additions == null || !additions.item(body)) {
        body.add(item());
      }
    }
    if (additions != null) {
      additions.finish();
    }
    // Which imports a module with types needs is known only from its scopes.
    ProgramSyntax draft = new ProgramSyntax(0, lexer.end, true, List.copyOf(body), null);
    Scopes scopes = Scopes.ofModule(draft, tables.bindings());
    ModuleEntries entries = tables.entries(scopes.of(draft), additions);
    ProgramSyntax program = new ProgramSyntax(0, lexer.end, true, draft.body(), entries);
    scopes.replace(draft, program);
    return new Parsed(program, scopes, grammar.sketches);
  }

  private Statement item() {
    int start = lexer.start;
    if (eat(Token.EXPORT)) {
      return exportDeclaration(start);
    }
    if (at(Token.IMPORT)) {
      Token next = lexer.peek().token;
      if (next != Token.LEFT_PAREN && next != Token.DOT) {
        lexer.next();
        importDeclaration();
        return finishEmpty(start);
      }
    }
    return grammar.statements.item();
  }

  private Statement finishEmpty(int start) {
    expectSemicolon();
    return new Empty(start, end());
  }

  private void importDeclaration() {
    Map<String, @Nullable String> importNames = new LinkedHashMap<>();
    boolean hasNames = !at(Token.STRING);
    if (hasNames) {
      boolean hasDefault = !at(Token.STAR) && !at(Token.LEFT_BRACE);
      if (hasDefault) {
        importNames.put(importedBinding(), DEFAULT);
      }
      if (!hasDefault || eat(Token.COMMA)) {
        namespaceOrNamedImports(importNames);
      }
      expectWord("from");
    }
    Request request = request(hasNames ? importNames.keySet() : null);
    importNames.forEach((local, name) -> tables.addImport(request, name, local));
  }

  private void namespaceOrNamedImports(Map<String, @Nullable String> importNames) {
    if (eat(Token.STAR)) {
      expectWord("as");
      importNames.put(importedBinding(), null);
      return;
    }
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      if (skipsTypeSpecifier()) {
        continue;
      }
      String importName = lexer.word;
      if (at(Token.STRING) || lexer.peek().isWord("as")) {
        importName = exportName().value();
        expectWord("as");
      }
      importNames.put(importedBinding(), importName);
      expectSeparator(Token.RIGHT_BRACE);
    }
  }

  private boolean skipsTypeSpecifier() {
    if (types == null || !types.typeSpecifier()) {
      return false;
    }
    expectSeparator(Token.RIGHT_BRACE);
    return true;
  }

  private String importedBinding() {
    if (lexer.token.isKeyword()) {
      throw errorHere(IdentifierParser.RESERVED);
    }
    Identifier name = grammar.identifiers.binding();
    tables.addBinding(name);
    return name.name();
  }

  /** With {@code locals}, the module is requested only for the sake of those names. */
  private Request request(@Nullable Collection<String> locals) {
    StringLiteral specifier = grammar.literals.string();
    Map<String, String> attributes = new TreeMap<>();
    if (eat(Token.WITH) || (types != null && !lexer.afterNewline && eatWord("assert"))) {
      expect(Token.LEFT_BRACE);
      while (!eat(Token.RIGHT_BRACE)) {
        StringLiteral key =
            at(Token.STRING) ? grammar.literals.string() : grammar.identifiers.identifierName();
        expect(Token.COLON);
        if (attributes.put(key.value(), grammar.literals.string().value()) != null) {
          throw error("Import attributes has duplicate key '" + key.value() + "'", key);
        }
        expectSeparator(Token.RIGHT_BRACE);
      }
    }
    Request request = new Request(specifier.value(), Collections.unmodifiableMap(attributes));
    tables.addRequest(request, specifier.start(), locals);
    return request;
  }

  private StringLiteral exportName() {
    if (!at(Token.STRING)) {
      return grammar.identifiers.identifierName();
    }
    StringLiteral name = grammar.literals.string();
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(name.value())) {
      throw error("Invalid module export name: contains unpaired surrogate", name);
    }
    return name;
  }

  private Statement exportDeclaration(int start) {
    if (at(Token.DEFAULT)) {
      return defaultExport(start);
    }
    if (eat(Token.STAR)) {
      starExport();
      return finishEmpty(start);
    }
    if (eat(Token.LEFT_BRACE)) {
      namedExports();
      return finishEmpty(start);
    }
    Statement declaration =
        lexer.isWord("using") || lexer.isWord("await") ? null : grammar.statements.declaration();
    if (declaration instanceof Declaration variables) {
      for (Pattern.Element declarator : variables.declarators()) {
        BindingParser.forEachTarget(
            declarator.target(), name -> exportUnderOwnName(((Identifier) name).name(), name));
      }
    } else if (declaration instanceof FunctionDeclaration function) {
      exportUnderOwnName(function.binding(), function);
    } else if (declaration instanceof ClassDeclaration definition) {
      exportUnderOwnName(definition.binding(), definition);
    } else if (declaration == null) {
      throw expected("a declaration");
    }
    return declaration;
  }

  private Statement defaultExport(int start) {
    Identifier keyword = new Identifier(lexer.start, lexer.end, ModuleEntries.DEFAULT_BINDING);
    lexer.next();
    if (at(Token.FUNCTION) || grammar.functions.atAsyncFunction()) {
      Statement declaration = grammar.functions.declaration(true);
      if (declaration instanceof FunctionDeclaration function) {
        tables.claim(DEFAULT, keyword);
        tables.addExport(DEFAULT, function.binding(), keyword);
      }
      return declaration;
    }
    tables.claim(DEFAULT, keyword);
    if (at(Token.CLASS)) {
      ClassDeclaration definition = grammar.classes.declaration(true);
      tables.addExport(DEFAULT, definition.binding(), keyword);
      return definition;
    }
    Expression value = grammar.expressions.assignment(true);
    Pattern.Element declarator = new Pattern.Element(keyword.start(), end(), keyword, value);
    expectSemicolon();
    tables.addExport(DEFAULT, keyword.name(), keyword);
    return new Declaration(start, end(), DeclarationKind.CONST, List.of(declarator));
  }

  private void starExport() {
    StringLiteral name = eatWord("as") ? exportName() : null;
    expectWord("from");
    Request request = request(null);
    if (name == null) {
      tables.addStarExport(request);
    } else {
      tables.claim(name.value(), name);
      tables.addReexport(name.value(), request, null);
    }
  }

  private void namedExports() {
    List<Specifier> specifiers = new ArrayList<>();
    ParseError unlessReexport = null;
    while (!eat(Token.RIGHT_BRACE)) {
      if (skipsTypeSpecifier()) {
        continue;
      }
      if (unlessReexport == null && !at(Token.IDENTIFIER)) {
        unlessReexport =
            errorHere(
                at(Token.STRING)
                    ? "String literal module export names must be followed by a 'from' clause"
                    : IdentifierParser.RESERVED);
      }
      StringLiteral source = exportName();
      StringLiteral exported = eatWord("as") ? exportName() : source;
      tables.claim(exported.value(), exported);
      specifiers.add(new Specifier(source, exported));
      expectSeparator(Token.RIGHT_BRACE);
    }
    Request request = eatWord("from") ? request(specifiers.isEmpty() ? List.of() : null) : null;
    if (request == null && unlessReexport != null) {
      throw unlessReexport;
    }
    for (Specifier specifier : specifiers) {
      String exportName = specifier.exported().value();
      if (request == null) {
        tables.addExport(exportName, specifier.source().value(), specifier.source());
      } else {
        tables.addReexport(exportName, request, specifier.source().value());
      }
    }
  }

  private void exportUnderOwnName(String name, Syntax at) {
    tables.claim(name, at);
    tables.addExport(name, name, at);
  }
}
