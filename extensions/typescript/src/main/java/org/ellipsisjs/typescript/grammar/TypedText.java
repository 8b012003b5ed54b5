package org.ellipsisjs.typescript.grammar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.ellipsisjs.stack.Headroom;
import org.ellipsisjs.syntax.Additions;
import org.ellipsisjs.syntax.CoreGrammar;
import org.ellipsisjs.syntax.Lexer;
import org.ellipsisjs.syntax.Superset;
import org.ellipsisjs.syntax.TypeSyntax;
import org.ellipsisjs.typescript.types.Annotations;
import org.jspecify.annotations.Nullable;

/**
 * One text, and what its first reading found that only scopes can show. Few texts have any such
 * thing, and those are read again. Nothing changes after that, so threads may share it.
 */
final class TypedText implements Superset {
  /** A name, and where it is used. */
  record Use(int start, String name) {}

  final TypedFormat format;

  /**
   * The uses that mean a member of a namespace or an enum, each with the variable that holds it.
   */
  final Map<Use, String> holders = new HashMap<>();

  /** Where the {@code import x =} start that name no value, or that nothing uses. */
  final Set<Integer> needlessAliases = new HashSet<>();

  /** Those that an ES module uses of the names that CommonJS has. */
  final Set<String> commonJsNames = new TreeSet<>();

  boolean isStrict;
  boolean wasRead;

  TypedText(TypedFormat format) {
    this.format = format;
    this.isStrict = format.options().alwaysStrict();
  }

  @Override
  public @Nullable TypeSyntax types(Lexer lexer, Headroom headroom) {
    return format.hasTypes() ? new Annotations(lexer, headroom, format.hasJsx()) : null;
  }

  @Override
  public Additions additions(CoreGrammar core) {
    return new TypedReading(this, core);
  }
}
