package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.source.Source;
import java.util.IdentityHashMap;
import org.ellipsisjs.syntax.tree.ProgramSyntax;
import org.ellipsisjs.syntax.tree.Statement;
import org.ellipsisjs.syntax.tree.Syntax;

/** Says which places in a source count how often they run. */
public interface Coverage {
  /**
   * Each counter is an array of one.
   *
   * @param entered for a statement, a declarator, a case, an expression or a function's body
   * @param skipped for an {@code if} with no {@code else}, when its test fails
   */
  record Counters(
      IdentityHashMap<Syntax, long[]> entered, IdentityHashMap<Statement.If, long[]> skipped) {}

  boolean includes(Source source);

  /** For a source that it includes. No function in the tree is a sketch. */
  Counters countersFor(Source source, ProgramSyntax program);
}
