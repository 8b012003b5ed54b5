package org.ellipsisjs.runtime.foreign;

import org.ellipsisjs.runtime.object.JsObject;

/** A Java view of a script's object. It crosses back as that object. */
public interface Mirror {
  Gate gate();

  JsObject target();
}
