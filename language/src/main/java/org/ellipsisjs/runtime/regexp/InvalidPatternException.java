package org.ellipsisjs.runtime.regexp;

/** Ends the check of a pattern. Its message is the reason, in V8's words. */
final class InvalidPatternException extends Exception {
  private static final long serialVersionUID = 1;

  InvalidPatternException(String reason) {
    super(reason, null, false, false);
  }
}
