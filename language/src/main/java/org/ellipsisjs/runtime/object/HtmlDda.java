package org.ellipsisjs.runtime.object;

import org.ellipsisjs.runtime.value.Null;

/**
 * https://tc39.es/ecma262/#sec-IsHTMLDDA-internal-slot: an object that passes for undefined, as a
 * browser's {@code document.all} does. Calling it gives null.
 */
public final class HtmlDda extends JsObject {
  public HtmlDda(JsObject prototype) {
    super(prototype);
    setCallable(true, false);
  }

  @Override
  public Object invoke(Object[] frame) {
    return Null.INSTANCE;
  }
}
