package org.ellipsisjs.runtime.binary;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;

/** https://tc39.es/ecma262/#sec-dataview-objects */
public final class JsDataView extends BufferView {
  /** The length may be {@link #TRACKING}. */
  public JsDataView(JsObject prototype, JsArrayBuffer buffer, int byteOffset, int byteLength) {
    super(ObjectKind.ORDINARY, prototype, buffer, byteOffset, byteLength);
  }

  @Override
  public int byteLength() {
    return visibleBytes();
  }
}
