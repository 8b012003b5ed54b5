package org.ellipsisjs.syntax;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ellipsisjs.syntax.scope.Scope;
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

  private record Export(String exportName, Identifier local) {}

  private record Specifier(StringLiteral source, StringLiteral exported) {}

  private final Map<Request, Integer> requests = new LinkedHashMap<>();
  private final List<Identifier> importedNames = new ArrayList<>();
  private final Map<String, ModuleEntries.Import> imports = new LinkedHashMap<>();
  private final Set<String> exportedNames = new HashSet<>();
  private final List<Export> exports = new ArrayList<>();
  private final List<ModuleEntries.IndirectExport> indirectExports = new ArrayList<>();
  private final List<Request> starExports = new ArrayList<>();

  ModuleParser(Grammar grammar) {
    super(grammar);
  }

  Parsed module() {
    List<Statement> body = new ArrayList<>();
    while (!at(Token.END)) {
      body.add(item());
    }
    ProgramSyntax program = new ProgramSyntax(0, lexer.end, true, List.copyOf(body), entries());
    Scopes scopes = Scopes.ofModule(program, importedNames);
    Scope scope = scopes.of(program);
    for (Export export : exports) {
      if (scope.get(export.local().name()) == null) {
        throw error(
            "Export '" + export.local().name() + "' is not defined in module", export.local());
      }
    }
    return new Parsed(program, scopes, grammar.sketches);
  }

  private ModuleEntries entries() {
    List<ModuleEntries.LocalExport> localExports = new ArrayList<>();
    for (Export export : exports) {
      ModuleEntries.Import imported = imports.get(export.local().name());
      if (imported == null) {
        localExports.add(new ModuleEntries.LocalExport(export.exportName(), export.local().name()));
      } else {
        indirectExports.add(
            new ModuleEntries.IndirectExport(
                export.exportName(), imported.request(), imported.importName()));
      }
    }
    return new ModuleEntries(
        List.copyOf(requests.keySet()),
        List.copyOf(imports.values()),
        List.copyOf(localExports),
        List.copyOf(indirectExports),
        List.copyOf(starExports),
        Map.copyOf(requests));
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
    if (!at(Token.STRING)) {
      boolean hasDefault = !at(Token.STAR) && !at(Token.LEFT_BRACE);
      if (hasDefault) {
        importNames.put(importedBinding(), DEFAULT);
      }
      if (!hasDefault || eat(Token.COMMA)) {
        namespaceOrNamedImports(importNames);
      }
      expectWord("from");
    }
    Request request = request();
    importNames.forEach(
        (local, name) -> imports.put(local, new ModuleEntries.Import(request, name, local)));
  }

  private void namespaceOrNamedImports(Map<String, @Nullable String> importNames) {
    if (eat(Token.STAR)) {
      expectWord("as");
      importNames.put(importedBinding(), null);
      return;
    }
    expect(Token.LEFT_BRACE);
    while (!eat(Token.RIGHT_BRACE)) {
      String importName = lexer.word;
      if (at(Token.STRING) || lexer.peek().isWord("as")) {
        importName = exportName().value();
        expectWord("as");
      }
      importNames.put(importedBinding(), importName);
      expectSeparator(Token.RIGHT_BRACE);
    }
  }

  private String importedBinding() {
    if (lexer.token.isKeyword()) {
      throw errorHere(IdentifierParser.RESERVED);
    }
    Identifier name = grammar.identifiers.binding();
    importedNames.add(name);
    return name.name();
  }

  private Request request() {
    StringLiteral specifier = grammar.literals.string();
    Map<String, String> attributes = new TreeMap<>();
    if (eat(Token.WITH)) {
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
    requests.putIfAbsent(request, specifier.start());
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
    } else {
      throw unexpected();
    }
    return declaration;
  }

  private Statement defaultExport(int start) {
    Identifier keyword = new Identifier(lexer.start, lexer.end, ModuleEntries.DEFAULT_BINDING);
    lexer.next();
    claim(DEFAULT, keyword);
    if (at(Token.FUNCTION) || grammar.functions.atAsyncFunction()) {
      FunctionDeclaration function = grammar.functions.declaration(true);
      export(DEFAULT, function.binding(), keyword);
      return function;
    }
    if (at(Token.CLASS)) {
      ClassDeclaration definition = grammar.classes.declaration(true);
      export(DEFAULT, definition.binding(), keyword);
      return definition;
    }
    Expression value = grammar.expressions.assignment(true);
    Pattern.Element declarator = new Pattern.Element(keyword.start(), end(), keyword, value);
    expectSemicolon();
    export(DEFAULT, keyword.name(), keyword);
    return new Declaration(start, end(), DeclarationKind.CONST, List.of(declarator));
  }

  private void starExport() {
    StringLiteral name = eatWord("as") ? exportName() : null;
    expectWord("from");
    Request request = request();
    if (name == null) {
      starExports.add(request);
    } else {
      claim(name.value(), name);
      indirectExports.add(new ModuleEntries.IndirectExport(name.value(), request, null));
    }
  }

  private void namedExports() {
    List<Specifier> specifiers = new ArrayList<>();
    ParseError unlessReexport = null;
    while (!eat(Token.RIGHT_BRACE)) {
      if (unlessReexport == null && !at(Token.IDENTIFIER)) {
        unlessReexport =
            errorHere(
                at(Token.STRING)
                    ? "String literal module export names must be followed by a 'from' clause"
                    : IdentifierParser.RESERVED);
      }
      StringLiteral source = exportName();
      StringLiteral exported = eatWord("as") ? exportName() : source;
      claim(exported.value(), exported);
      specifiers.add(new Specifier(source, exported));
      expectSeparator(Token.RIGHT_BRACE);
    }
    Request request = eatWord("from") ? request() : null;
    if (request == null && unlessReexport != null) {
      throw unlessReexport;
    }
    for (Specifier specifier : specifiers) {
      String exportName = specifier.exported().value();
      if (request == null) {
        export(exportName, specifier.source().value(), specifier.source());
      } else {
        indirectExports.add(
            new ModuleEntries.IndirectExport(exportName, request, specifier.source().value()));
      }
    }
  }

  private void exportUnderOwnName(String name, Syntax at) {
    claim(name, at);
    export(name, name, at);
  }

  private void export(String exportName, String localName, Syntax at) {
    exports.add(new Export(exportName, new Identifier(at.start(), at.end(), localName)));
  }

  private void claim(String exportName, Syntax at) {
    if (!exportedNames.add(exportName)) {
      throw error("Duplicate export of '" + exportName + "'", at);
    }
  }
}
