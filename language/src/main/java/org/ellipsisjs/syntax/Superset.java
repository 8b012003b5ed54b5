package org.ellipsisjs.syntax;

import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * What a language such as TypeScript adds to the grammar, for one text. The parser asks it only
 * where one is set, and it gives ordinary trees, so that nothing after the parser knows of it.
 */
public interface Superset {
  /** Null if the language has no types. The parser and the skimmer each have a lexer. */
  @Nullable TypeSyntax types(Lexer lexer, Headroom headroom);

  /** For one reading of the text, or of a function in it that was skimmed. */
  Additions additions(CoreGrammar core);
}
