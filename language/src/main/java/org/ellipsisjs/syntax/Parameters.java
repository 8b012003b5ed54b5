package org.ellipsisjs.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.Pattern;
import org.jspecify.annotations.Nullable;

/** The parameters of a function whose body is still to be parsed. */
record Parameters(List<Pattern.Element> elements, @Nullable Pattern rest) {
  static final Parameters NONE = new Parameters(List.of(), null);

  static Parameters of(List<Expression.Identifier> names) {
    List<Pattern.Element> elements = new ArrayList<>();
    for (Expression.Identifier name : names) {
      elements.add(new Pattern.Element(name.start(), name.end(), name, null));
    }
    return new Parameters(List.copyOf(elements), null);
  }
}
