package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.operation.PrivateElements;
import org.ellipsisjs.runtime.value.PrivateName;

/** How a property is written, and what a refusal does. */
public enum WriteMode {
  /** [[Set]], ignoring a refusal. */
  SLOPPY,
  /** [[Set]], throwing on a refusal. */
  STRICT,
  /** CreateDataPropertyOrThrow. */
  DEFINE;

  /** The general path, for any canonical key or private name. */
  @TruffleBoundary
  public void write(Node site, Object base, Object key, Object value) {
    Encapsulation inside = Encapsulation.enter(site);
    try {
      if (key instanceof PrivateName name) {
        if (this == DEFINE) {
          PrivateElements.add((JsObject) base, name, value, Attributes.ALL);
        } else {
          PrivateElements.set(base, name, value);
        }
      } else if (this == DEFINE) {
        Operations.createDataPropertyOrThrow((JsObject) base, key, value);
      } else {
        Operations.putValue(base, key, value, this == STRICT);
      }
    } finally {
      inside.leave();
    }
  }
}
