package org.ellipsisjs.runtime.collection;

import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-set-objects */
public final class JsSet extends JsObject {
  private final OrderedTable table = new OrderedTable(false);

  public JsSet(JsObject prototype) {
    super(prototype);
  }

  public OrderedTable table() {
    return table;
  }

  public void add(Object value) {
    table.put(value, value);
  }
}
