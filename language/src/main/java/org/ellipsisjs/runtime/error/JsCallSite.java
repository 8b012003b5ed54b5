package org.ellipsisjs.runtime.error;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/** What {@code Error.prepareStackTrace} gets for each frame: https://v8.dev/docs/stack-trace-api */
public final class JsCallSite extends JsObject {
  private final TracedCall site;

  JsCallSite(TracedCall site) {
    super(Realm.current().intrinsic(Intrinsic.CALL_SITE_PROTOTYPE));
    this.site = site;
  }

  public TracedCall site() {
    return site;
  }
}
