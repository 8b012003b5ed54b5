package org.ellipsisjs.runtime.realm;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;

/** https://tc39.es/ecma262/#sec-global-environment-records: the part beside the global object. */
public final class GlobalEnvironment {
  /** The value of a lexical binding before its declaration has run. */
  public static final Object UNINITIALIZED = new Object();

  private final JsObject lexicals = new JsObject(ObjectKind.GLOBAL, null);

  /** Top-level let, const and class, as properties so that caches work; a const is read-only. */
  public JsObject lexicals() {
    return lexicals;
  }
}
