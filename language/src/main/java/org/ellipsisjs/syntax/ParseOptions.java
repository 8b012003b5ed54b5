package org.ellipsisjs.syntax;

import org.jspecify.annotations.Nullable;

/**
 * How a text is parsed, whatever its goal.
 *
 * @param legacy whether the syntax of Nashorn and Rhino is valid too
 * @param skims whether functions may be left as sketches
 * @param superset null for JavaScript
 */
public record ParseOptions(
    RegExpValidator validator, boolean legacy, boolean skims, @Nullable Superset superset) {
  public ParseOptions(RegExpValidator validator, boolean legacy, boolean skims) {
    this(validator, legacy, skims, null);
  }

  ParseOptions standard() {
    return new ParseOptions(validator, false, skims, superset);
  }
}
