package org.ellipsisjs.spi;

import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;

/** Errors with a {@code code}, as https://nodejs.org/api/errors.html has them. */
public final class HostErrors {
  private HostErrors() {}

  public static JsException error(String code, String message, Object... arguments) {
    return coded(code, Errors.create(Intrinsic.ERROR_PROTOTYPE, message, arguments));
  }

  public static JsException typeError(String code, String message, Object... arguments) {
    return coded(code, Errors.typeError(message, arguments));
  }

  /** For what the context's builder did not allow, such as "files" or "the network". */
  public static JsException accessDenied(String what) {
    return error("ERR_ACCESS_DENIED", "This context has no access to %s", what);
  }

  private static JsException coded(String code, JsException error) {
    return with(error, "code", code);
  }

  /** Adds a property to a new error. */
  public static JsException with(JsException error, String name, Object value) {
    ((JsObject) error.value()).define(Keys.of(name), HostValues.of(value), Attributes.ALL);
    return error;
  }
}
