package org.ellipsisjs.intl.service;

import java.util.Collection;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Builds a plain object for a script, such as the result of {@code resolvedOptions}. */
public final class ResultObject {
  private final JsObject object = PlainObject.create();

  /** Takes a JavaScript value or a Java string. Null leaves the property out. */
  public ResultObject with(String name, @Nullable Object value) {
    if (value != null) {
      Operations.createDataProperty(object, IntlKeys.of(name), orUndefined(value));
    }
    return this;
  }

  public JsObject build() {
    return object;
  }

  public static JsArray arrayOf(Collection<?> values) {
    return JsArray.fromList(values.stream().map(ResultObject::orUndefined).toList());
  }

  /** The JavaScript value for a Java string or null. Any other value is one already. */
  public static Object orUndefined(@Nullable Object value) {
    if (value instanceof String text) {
      return Strings.of(text);
    }
    return value == null ? Undefined.INSTANCE : value;
  }
}
