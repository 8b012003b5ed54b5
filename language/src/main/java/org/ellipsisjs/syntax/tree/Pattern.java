package org.ellipsisjs.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a declaration binds, or an assignment writes to. */
public sealed interface Pattern extends Syntax
    permits Expression.Identifier,
        Expression.Member,
        Expression.Call,
        Pattern.ArrayPattern,
        Pattern.ObjectPattern {

  /** A target with its default value. The target is null only for a hole in an array pattern. */
  record Element(int start, int end, @Nullable Pattern target, @Nullable Expression initializer)
      implements Syntax {}

  /** A key that is not computed is a string, number or BigInt literal. */
  record Entry(Expression key, boolean computed, Element element) {}

  record ArrayPattern(int start, int end, List<Element> elements, @Nullable Pattern rest)
      implements Pattern {}

  record ObjectPattern(int start, int end, List<Entry> entries, @Nullable Pattern rest)
      implements Pattern {}
}
