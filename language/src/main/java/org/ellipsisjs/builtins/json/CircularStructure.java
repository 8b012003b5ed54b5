package org.ellipsisjs.builtins.json;

import java.util.List;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;

/** The error for a value that contains itself, which draws the circle as V8 does. */
final class CircularStructure {
  private CircularStructure() {}

  /** The last cursor of the path is at a property that holds {@code repeated}. */
  static JsException error(List<MemberCursor> path, JsObject repeated) {
    int start = 0;
    while (!Comparisons.isSameObject(repeated, path.get(start).container())) {
      start++;
    }
    int last = path.size() - 1;
    StringBuilder text = new StringBuilder("Converting circular structure to JSON");
    text.append("\n    --> starting at ").append(describe(repeated));
    for (int i = start + 1; i <= last; i++) {
      if (i <= start + 2 || i == last) {
        text.append("\n    |     ")
            .append(describeKey(path.get(i - 1)))
            .append(" -> ")
            .append(describe(path.get(i).container()));
      } else if (i == start + 3) {
        text.append("\n    |     ...");
      }
    }
    text.append("\n    --- ").append(describeKey(path.get(last))).append(" closes the circle");
    return Errors.typeError("%s", text.toString());
  }

  private static String describe(JsObject object) {
    String name =
        Operations.getWithoutEffects(object, Keys.CONSTRUCTOR) instanceof JsFunction constructor
            ? constructor.initialName()
            : "";
    return "object with constructor '" + (name.isEmpty() ? "Object" : name) + "'";
  }

  private static String describeKey(MemberCursor cursor) {
    String key = cursor.key().toString();
    return cursor.isArray()
        ? "index " + key
        : key.isEmpty() ? "<anonymous>" : "property '" + key + "'";
  }
}
