package org.ellipsisjs.temporal.value;

import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;

/** Any of Temporal's eight kinds of value. */
public abstract sealed class TemporalObject extends JsObject
    permits CalendarObject, JsDuration, JsInstant, JsPlainTime {
  TemporalObject(Object newTarget, String prototype) {
    super(Constructors.getPrototypeFromConstructor(newTarget, prototype));
  }
}
