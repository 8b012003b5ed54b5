package org.ellipsisjs.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-language-statements-and-declarations */
public sealed interface Statement extends Syntax {

  /** Also stands for an import, and for an export that declares nothing. */
  record Empty(int start, int end) implements Statement {}

  record Debugger(int start, int end) implements Statement {}

  record ExpressionStatement(int start, int end, Expression expression) implements Statement {}

  record Block(int start, int end, List<Statement> body) implements Statement {}

  enum DeclarationKind {
    VAR,
    LET,
    CONST,
    USING,
    AWAIT_USING
  }

  /** {@code export default EXPRESSION} is a const of {@link ModuleEntries#DEFAULT_BINDING}. */
  record Declaration(int start, int end, DeclarationKind kind, List<Pattern.Element> declarators)
      implements Statement {}

  /** {@code binding} is the function's name, or {@link ModuleEntries#DEFAULT_BINDING}. */
  record FunctionDeclaration(int start, int end, String binding, FunctionSyntax function)
      implements Statement {}

  /** {@code binding} is the class's name, or {@link ModuleEntries#DEFAULT_BINDING}. */
  record ClassDeclaration(int start, int end, String binding, ClassSyntax definition)
      implements Statement {}

  /** A function declaration written as a branch is wrapped in a block. */
  record If(
      int start, int end, Expression test, Statement consequent, @Nullable Statement alternate)
      implements Statement {}

  record While(int start, int end, Expression test, Statement body) implements Statement {}

  record DoWhile(int start, int end, Statement body, Expression test) implements Statement {}

  /** {@code init} is a declaration or an expression statement. */
  record For(
      int start,
      int end,
      @Nullable Statement init,
      @Nullable Expression test,
      @Nullable Expression update,
      Statement body)
      implements Statement {}

  enum IterationKind {
    ENUMERATE,
    ITERATE,
    ASYNC_ITERATE,
    /** The legacy {@code for each (x in o)}. */
    VALUES
  }

  /**
   * {@code for-in}, {@code for-of} and {@code for await}.
   *
   * @param declaration null when the head assigns to an existing target
   * @param head has an initializer only in Annex B's {@code for (var x = 0 in o)}
   */
  record ForEach(
      int start,
      int end,
      IterationKind kind,
      @Nullable DeclarationKind declaration,
      Pattern.Element head,
      Expression subject,
      Statement body)
      implements Statement {}

  record Continue(int start, int end, @Nullable String label) implements Statement {}

  record Break(int start, int end, @Nullable String label) implements Statement {}

  record Return(int start, int end, @Nullable Expression value) implements Statement {}

  record With(int start, int end, Expression object, Statement body) implements Statement {}

  /** {@code test} is null for {@code default}. */
  record Case(int start, int end, @Nullable Expression test, List<Statement> body)
      implements Syntax {}

  record Switch(int start, int end, Expression discriminant, List<Case> cases)
      implements Statement {}

  record Labelled(int start, int end, String label, Statement body) implements Statement {}

  record Throw(int start, int end, Expression value) implements Statement {}

  record Catch(int start, int end, @Nullable Pattern parameter, Block body) implements Syntax {}

  record Try(int start, int end, Block block, @Nullable Catch handler, @Nullable Block finalizer)
      implements Statement {}
}
