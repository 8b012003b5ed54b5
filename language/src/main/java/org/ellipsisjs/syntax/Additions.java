package org.ellipsisjs.syntax;

import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.ModuleEntries;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a {@link Superset} that has a meaning at run time. The skimmer takes none of it.
 */
public interface Additions {
  /** The list will take the statements of the whole text. */
  void begin(List<Statement> program, boolean isFunctionBody);

  /** The text has been read, and its statements may still be changed. */
  void finish();

  /** Adds what the current statement stands for. False if it is the core's to parse. */
  boolean item(List<Statement> body);

  /** At {@code <}, {@code @} or {@code class}. Null if it is the core's to parse. */
  @Nullable Expression primary();

  /** What a name stands for: itself, or a member of something. */
  Expression reference(Expression.Identifier name);

  /** Consumes what may precede a parameter. */
  void beforeParameter();

  /** Whether a name that a module exports, and has no variable for, is that of a type. */
  boolean isType(String name);

  /** For a module that has been read. */
  ModuleEntries.Leniency leniency();

  /** Whether the scopes have shown that parts must be read otherwise. True at most once a text. */
  boolean readsAgain(Parsed parsed);
}
