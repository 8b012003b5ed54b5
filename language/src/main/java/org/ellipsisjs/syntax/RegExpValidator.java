package org.ellipsisjs.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Checks the pattern of a regular expression literal, whose flags are already known to be valid.
 */
@FunctionalInterface
public interface RegExpValidator {
  /** The whole message of the syntax error, or null if there is none. */
  @Nullable String errorIn(String pattern, String flags);
}
