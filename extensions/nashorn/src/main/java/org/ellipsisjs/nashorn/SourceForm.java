package org.ellipsisjs.nashorn;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.StringJoiner;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;

/** The text of {@code uneval} and {@code toSource}. */
final class SourceForm {
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private SourceForm() {}

  static String of(Object value) {
    String text = new SourceForm().write(value);
    return text.startsWith("{") ? "(" + text + ")" : text;
  }

  private String write(Object value) {
    if (value instanceof TruffleString) {
      return Calls.call(
              Realm.current().original(Intrinsic.JSON, "stringify"), Undefined.INSTANCE, value)
          .toString();
    } else if (value instanceof JsDate date) {
      return "(new Date(" + write(date.timeValue()) + "))";
    } else if (!(value instanceof JsArray || value instanceof PlainObject)) {
      return Conversions.toJavaString(value);
    } else if (!open.add(value)) {
      return "{}";
    }
    Headroom.require();
    JsObject object = (JsObject) value;
    StringJoiner parts =
        value instanceof JsArray
            ? new StringJoiner(", ", "[", "]")
            : new StringJoiner(", ", "{", "}");
    for (Object key : Operations.enumerableOwnKeys(object)) {
      String name = key.toString().matches("[\\w$]+") ? key.toString() : write(key);
      parts.add((value instanceof JsArray ? "" : name + ":") + write(object.get(key)));
    }
    open.remove(value);
    return parts.toString();
  }
}
