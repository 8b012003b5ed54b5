package org.ellipsisjs.typescript.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.syntax.Additions;
import org.ellipsisjs.syntax.CoreGrammar;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Parsed;
import org.ellipsisjs.syntax.Token;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Expression.Identifier;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.typescript.types.Annotations;
import org.jspecify.annotations.Nullable;

/** One reading of a text or of a function in it: its state, and the parts of the grammar. */
final class TypedReading implements Additions {
  final TypedText text;
  final TypedFormat format;
  final CoreGrammar core;
  final Lexer lexer;
  final Annotations types;

  final TypedDeclarations declarations;
  final TypedModules modules;
  final Namespaces namespaces;
  final TypedClasses classes;
  final CommonJsNames commonJs;
  private @Nullable JsxReader jsx;

  /** The statements of the whole text. */
  StatementList top = new StatementList(new ArrayList<>());

  /** That, or the body of the namespace that is being read. */
  StatementList innermost = top;

  boolean isFunctionBody;

  /** Where the comments end that may have pragmas. */
  int firstToken;

  /** The imports that are used where a type would do as well. */
  final Set<String> optionalImports = new HashSet<>();

  /** Whether the text turned out to be strict after some of it was read. */
  boolean becameStrict;

  private final IdentityHashMap<List<Statement>, StatementList> blocks = new IdentityHashMap<>(2);

  TypedReading(TypedText text, CoreGrammar core) {
    this.text = text;
    this.format = text.format;
    this.core = core;
    this.lexer = core.lexer();
    this.types =
        core.types() instanceof Annotations own
            ? own
            : new Annotations(lexer, core.headroom(), true);
    declarations = new TypedDeclarations(this);
    modules = new TypedModules(this);
    namespaces = new Namespaces(this);
    classes = new TypedClasses(this);
    commonJs = new CommonJsNames(this);
  }

  StatementList listOf(List<Statement> body) {
    return body == innermost.statements
        ? innermost
        : blocks.computeIfAbsent(body, StatementList::new);
  }

  @Override
  public void begin(List<Statement> program, boolean asFunctionBody) {
    top = new StatementList(program);
    top.isAmbient = format.onlyDeclares();
    innermost = top;
    isFunctionBody = asFunctionBody;
    firstToken = lexer.start;
    core.setStrict(core.isStrict() || text.isStrict);
  }

  @Override
  public void finish() {
    classes.rejectStrayParameters();
    modules.finish();
    commonJs.finish();
    if (jsx != null) {
      jsx.factory.importRuntime();
    }
  }

  @Override
  public boolean item(List<Statement> body) {
    if (!format.hasTypes()) {
      return false;
    }
    core.headroom().step();
    boolean isInnermost = body == innermost.statements;
    return switch (lexer.token) {
      case IMPORT -> isInnermost && modules.importItem(Exported.NO);
      case EXPORT -> isInnermost && modules.exportItem();
      default -> declarations.declaration(body, Exported.NO, isInnermost && innermost.isAmbient);
    };
  }

  @Override
  public @Nullable Expression primary() {
    if (lexer.token == Token.LESS && format.hasJsx()) {
      if (jsx == null) {
        jsx = new JsxReader(this);
      }
      return jsx.expression();
    }
    return format.hasTypes() && (lexer.token == Token.CLASS || lexer.token == Token.AT)
        ? classes.expression()
        : null;
  }

  @Override
  public Expression reference(Identifier name) {
    String holder =
        text.holders.isEmpty()
            ? null
            : text.holders.get(new TypedText.Use(name.start(), name.name()));
    return holder == null ? name : TreeMaker.at(name).member(holder, name.name());
  }

  @Override
  public void beforeParameter() {
    if (format.hasTypes()) {
      classes.beforeParameter();
    }
  }

  @Override
  public boolean isType(String name) {
    return types.erasedNames().contains(name);
  }

  boolean guessesTypes() {
    return format.hasTypes() && (format.onlyDeclares() || !format.options().keepsImports());
  }

  @Override
  public ModuleEntries.Leniency leniency() {
    return new ModuleEntries.Leniency(
        guessesTypes(), Set.copyOf(optionalImports), format.mayBeCommonJs());
  }

  @Override
  public boolean readsAgain(Parsed parsed) {
    if (text.wasRead) {
      return false;
    }
    text.wasRead = true;
    return new NameSearch(this, parsed).findsAnything() || becameStrict;
  }
}
