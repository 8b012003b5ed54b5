package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-serializejsonproperty */
final class JsonSerializer {
  private static final TruffleString TO_JSON = Keys.name("toJSON");

  /** So many enclosing objects are searched one by one. Deeper ones are hashed. */
  private static final int SHALLOW = 16;

  private static final int LIKELY_LENGTH = 112;

  private final JsonOptions options;
  private final StringAccumulator out = new StringAccumulator(LIKELY_LENGTH);
  private final List<MemberCursor> path = new ArrayList<>();
  private @Nullable Set<JsObject> deepPath;

  /** Null with the fast paths off, and where the options choose the keys. */
  private final RecordLayout.@Nullable Table layouts;

  /** A line break, and then the gap as often as any line has needed it. */
  private String indentation = "\n";

  /** Whether the innermost open container has no member yet. */
  private boolean empty;

  JsonSerializer(JsonOptions options) {
    this.options = options;
    Agent agent = Agent.current();
    layouts =
        agent.shared().fastPaths() && options.propertyList() == null
            ? agent.state(RecordLayout.Table.class, RecordLayout.Table::new)
            : null;
  }

  /** The text, or undefined for a value that JSON cannot show. */
  Object serialize(Object root) {
    Object value = resolve(root, null);
    if (value == Undefined.INSTANCE) {
      return value;
    }
    write(value);
    while (!path.isEmpty()) {
      MemberCursor cursor = path.get(path.size() - 1);
      if (cursor.advance()) {
        writeMember(cursor);
      } else {
        close(cursor);
      }
    }
    return out.build();
  }

  /**
   * The value after {@code toJSON} and the replacer; undefined if it has no text. It is the
   * outermost one, or else where the cursor is.
   */
  private Object resolve(Object given, @Nullable MemberCursor place) {
    Object value = given;
    if (value instanceof JsObject || value instanceof JsBigInt) {
      Object toJson = toJsonOf(value);
      if (Calls.isCallable(toJson)) {
        value = Calls.call(toJson, value, keyAt(place));
      }
    }
    Object replacer = options.replacerFunction();
    if (replacer != null) {
      JsObject holder = place == null ? JsonObject.rootHolder(given) : place.container();
      value = Calls.call(replacer, holder, keyAt(place), value);
    }
    if (value instanceof PrimitiveWrapper wrapper) {
      Object wrapped = wrapper.value();
      return wrapped instanceof Boolean || wrapped instanceof JsBigInt
          ? wrapped
          : JsonOptions.unwrapNumberOrString(wrapper);
    }
    return value instanceof Symbol || Calls.isCallable(value)
        ? Undefined.INSTANCE
        : JavaNumber.plain(value);
  }

  private Object toJsonOf(Object value) {
    Object found =
        layouts != null && value instanceof JsObject object
            ? QuickAccess.get(object, TO_JSON, TO_JSON.hashCode())
            : null;
    return found != null ? found : Operations.getV(value, TO_JSON);
  }

  private static Object keyAt(@Nullable MemberCursor place) {
    return place == null ? Strings.EMPTY : Keys.toValue(place.key());
  }

  private void writeMember(MemberCursor cursor) {
    Object value = resolve(cursor.value(), cursor);
    if (value == Undefined.INSTANCE && !cursor.isArray()) {
      return;
    }
    if (!empty) {
      out.append(',');
    }
    empty = false;
    breakLine();
    if (!cursor.isArray()) {
      cursor.appendLabel(out);
      if (!options.gap().isEmpty()) {
        out.append(' ');
      }
    }
    write(value);
  }

  private void write(Object value) {
    if (value instanceof TruffleString string) {
      JsonQuoting.quote(Strings.toJava(string), out);
    } else if (value instanceof Integer whole) {
      out.appendDecimal(whole);
    } else if (value instanceof Boolean) {
      out.append(value.toString());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      out.append(NumberText.toString(number));
    } else if (value instanceof RawJson raw) {
      out.append(raw.text());
    } else if (value instanceof JsObject container) {
      open(container);
    } else if (value instanceof JsBigInt) {
      throw Errors.typeError("Do not know how to serialize a BigInt");
    } else {
      out.append("null");
    }
  }

  private void open(JsObject container) {
    boolean circular = path.size() >= SHALLOW && !deepPath().add(container);
    for (int i = 0; i < Math.min(path.size(), SHALLOW); i++) {
      circular |= Comparisons.isSameObject(container, path.get(i).container());
    }
    if (circular) {
      throw CircularStructure.error(path, container);
    }
    JsonObject.checkDepth(path.size());
    RecordLayout layout = layouts == null ? null : layouts.find(container);
    MemberCursor cursor =
        layout != null
            ? new MemberCursor(layout, container)
            : new MemberCursor(container, options.propertyList());
    // Each element takes a character and a comma at least.
    Strings.checkLength(cursor.isArray() ? 2 * cursor.count() : 0);
    path.add(cursor);
    out.append(cursor.isArray() ? '[' : '{');
    empty = true;
  }

  private void close(MemberCursor cursor) {
    path.remove(path.size() - 1);
    if (path.size() >= SHALLOW) {
      deepPath().remove(cursor.container());
    }
    if (!empty) {
      breakLine();
    }
    out.append(cursor.isArray() ? ']' : '}');
    empty = false;
  }

  private Set<JsObject> deepPath() {
    if (deepPath == null) {
      deepPath = new HashSet<>();
    }
    return deepPath;
  }

  private void breakLine() {
    String gap = options.gap();
    if (!gap.isEmpty()) {
      int length = 1 + gap.length() * path.size();
      if (indentation.length() < length) {
        indentation = "\n".concat(gap.repeat(2 * path.size()));
      }
      out.append(indentation, 0, length);
    }
  }
}
