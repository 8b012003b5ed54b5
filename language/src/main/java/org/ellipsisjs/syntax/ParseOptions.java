package org.ellipsisjs.syntax;

/**
 * How a text is parsed, whatever its goal.
 *
 * @param legacy whether the syntax of Nashorn and Rhino is valid too
 * @param skims whether functions may be left as sketches
 */
public record ParseOptions(RegExpValidator validator, boolean legacy, boolean skims) {
  ParseOptions standard() {
    return new ParseOptions(validator, false, skims);
  }
}
