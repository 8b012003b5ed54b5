package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-internalizejsonproperty */
final class JsonReviver {
  private static final TruffleString SOURCE = Keys.name("source");

  private record Visit(MemberCursor cursor, Map<Object, JsonParser.Parsed> members) {}

  private JsonReviver() {}

  static Object revive(JsonParser.Parsed root, Object reviver) {
    MemberCursor outermost = new MemberCursor(JsonObject.rootHolder(root.value()), null);
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(outermost, Map.of(Strings.EMPTY, root)));
    while (true) {
      Visit visit = path.element();
      MemberCursor cursor = visit.cursor();
      Object value;
      String source = null;
      if (cursor.advance()) {
        value = cursor.container().get(cursor.key());
        JsonParser.Parsed parsed = visit.members().get(cursor.key());
        if (parsed != null && !Comparisons.sameValue(parsed.value(), value)) {
          parsed = null;
        }
        if (value instanceof JsObject object) {
          JsonObject.checkDepth(path.size());
          path.push(
              new Visit(
                  new MemberCursor(object, null), parsed == null ? Map.of() : parsed.members()));
          continue;
        }
        source = parsed == null ? null : parsed.source();
      } else {
        value = path.pop().cursor().container();
        cursor = path.element().cursor();
      }
      Object revived =
          Calls.call(
              reviver, cursor.container(), Keys.toValue(cursor.key()), value, context(source));
      if (path.size() == 1) {
        return revived;
      }
      store(cursor, revived);
    }
  }

  private static JsObject context(@Nullable String source) {
    JsObject context = PlainObject.create();
    if (source != null) {
      context.define(SOURCE, Strings.of(source), Attributes.ALL);
    }
    return context;
  }

  private static void store(MemberCursor cursor, Object revived) {
    if (revived == Undefined.INSTANCE) {
      cursor.container().delete(cursor.key());
    } else {
      Operations.createDataProperty(cursor.container(), cursor.key(), revived);
    }
  }
}
