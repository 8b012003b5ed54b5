package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.Assumption;
import org.ellipsisjs.runtime.value.Null;

/**
 * https://tc39.es/ecma262/#sec-IsHTMLDDA-internal-slot: an object that passes for undefined, as a
 * browser's {@code document.all} does. Calling it gives null.
 */
public final class HtmlDda extends JsObject {
  private static final Assumption NONE_MADE = Assumption.create("no [[IsHTMLDDA]] object");

  public HtmlDda(JsObject prototype) {
    super(prototype);
    setCallable(true, false);
    NONE_MADE.invalidate();
  }

  @Override
  public Object invoke(Object[] frame) {
    return Null.INSTANCE;
  }

  /** Costs compiled code nothing until a test suite makes such an object. */
  public static boolean is(Object value) {
    return !NONE_MADE.isValid() && value instanceof HtmlDda;
  }
}
