package org.ellipsisjs.processor;

/** A declaration that breaks the conventions. Its message becomes the compile error. */
final class InvalidBuiltinException extends Exception {
  InvalidBuiltinException(String message) {
    super(message);
  }
}
