package org.ellipsisjs.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.FunctionKind;
import org.ellipsisjs.syntax.tree.FunctionSyntax;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Pattern;
import org.ellipsisjs.syntax.tree.PropertySyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;
import org.jspecify.annotations.Nullable;

/** The productions of JavaScript, for {@link Additions} to build on. */
public final class CoreGrammar {
  /** Reads the members of one class, and finds their early errors. */
  public interface ClassBody {
    /** From after its modifiers. Null for the constructor, and for a method with no body. */
    @Nullable PropertySyntax member(int start, boolean isStatic);

    /** For after the closing brace of a class that started there. */
    FunctionSyntax constructor(int start);
  }

  private final Grammar grammar;

  CoreGrammar(Grammar grammar) {
    this.grammar = grammar;
  }

  public Lexer lexer() {
    return grammar.lexer;
  }

  public Headroom headroom() {
    return grammar.headroom;
  }

  public @Nullable TypeSyntax types() {
    return grammar.types;
  }

  public boolean isModule() {
    return grammar.isModule;
  }

  public boolean isStrict() {
    return grammar.context.isStrict;
  }

  public void setStrict(boolean isStrict) {
    grammar.context.isStrict = isStrict;
  }

  /** Whether the current function has had an {@code await} or a {@code yield} since then. */
  public boolean suspendsSince(int position) {
    Expression suspension = grammar.context.lastSuspension;
    return suspension != null && suspension.start() >= position;
  }

  /** Reads what will become the body of a plain function. */
  public void inFunction(Runnable read) {
    CodeContext outer = grammar.context;
    grammar.context = outer.nested(FunctionKind.NORMAL, false, false);
    read.run();
    grammar.context = outer;
  }

  /** Reads a part with the whole trees of its functions. */
  public <T extends @Nullable Object> T unskimmed(Supplier<T> read) {
    boolean skims = grammar.skims;
    grammar.skims = false;
    T result = read.get();
    grammar.skims = skims;
    return result;
  }

  public Expression expression() {
    return grammar.expressions.expression(true);
  }

  public Expression assignment() {
    return grammar.expressions.assignment(true);
  }

  public List<Expression> arguments() {
    return grammar.leftHandSides.arguments(false);
  }

  public Expression.Identifier binding() {
    return grammar.identifiers.binding();
  }

  public Expression.Identifier reference() {
    return grammar.identifiers.reference();
  }

  public Expression.StringLiteral string() {
    return grammar.literals.string();
  }

  /** What may follow a dot. */
  public Expression memberName() {
    return grammar.lexer.token == Token.PRIVATE_NAME
        ? grammar.identifiers.privateName()
        : grammar.identifiers.identifierName();
  }

  public Expression heritage() {
    return grammar.classes.heritage();
  }

  public ClassBody classBody(boolean isDerived) {
    return grammar.classes.body(isDerived);
  }

  /** Null if none starts here. A function with no body is an empty statement. */
  public @Nullable Statement declaration() {
    return grammar.statements.declaration();
  }

  /** Consumes the closing brace too. */
  public void itemsUntilBrace(List<Statement> body) {
    grammar.statements.itemsUntil(Token.RIGHT_BRACE, body);
  }

  public void semicolon() {
    grammar.statements.expectSemicolon();
  }

  public static void forEachTarget(@Nullable Pattern pattern, Consumer<Pattern> visitor) {
    BindingParser.forEachTarget(pattern, visitor);
  }

  public void addExport(String exportName, String localName, Syntax at) {
    module().claim(exportName, at);
    module().addExport(exportName, localName, at);
  }

  public boolean hasExports() {
    return module().hasExports();
  }

  /** An import that comes before those of the text. */
  public void addImport(String specifier, String importName, Expression.Identifier local) {
    module().addFirstImport(new ModuleEntries.Request(specifier, Map.of()), importName, local);
  }

  /** The local names of the module's imports. To remove one takes its import away. */
  public Set<String> importedNames() {
    return module().importedNames();
  }

  private ModuleTables module() {
    return Objects.requireNonNull(grammar.module);
  }
}
