package org.ellipsisjs.runtime.collection;

import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-map-objects */
public final class JsMap extends JsObject {
  private final OrderedTable table = new OrderedTable(true);

  public JsMap(JsObject prototype) {
    super(prototype);
  }

  public OrderedTable table() {
    return table;
  }
}
