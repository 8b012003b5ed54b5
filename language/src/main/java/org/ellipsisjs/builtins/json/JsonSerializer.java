package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.NumberText;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.StringAccumulator;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-serializejsonproperty */
final class JsonSerializer {
  private static final TruffleString TO_JSON = Keys.name("toJSON");

  /** So many enclosing objects are searched one by one. Deeper ones are hashed. */
  private static final int SHALLOW = 16;

  private final JsonOptions options;
  private final StringAccumulator out = new StringAccumulator();
  private final List<MemberCursor> path = new ArrayList<>();
  private final Set<JsObject> deepPath = Collections.newSetFromMap(new IdentityHashMap<>(0));

  /** Whether the innermost open container has no member yet. */
  private boolean empty;

  JsonSerializer(JsonOptions options) {
    this.options = options;
  }

  /** The text, or undefined for a value that JSON cannot show. */
  Object serialize(Object root) {
    Object value = resolve(JsonObject.rootHolder(root), Strings.EMPTY);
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

  /** The property's value after {@code toJSON} and the replacer; undefined if it has no text. */
  private Object resolve(JsObject holder, Object key) {
    Object value = holder.get(key);
    if (value instanceof JsObject || value instanceof JsBigInt) {
      Object toJson = Operations.getV(value, TO_JSON);
      if (Calls.isCallable(toJson)) {
        value = Calls.call(toJson, value, Keys.toValue(key));
      }
    }
    Object replacer = options.replacerFunction();
    if (replacer != null) {
      value = Calls.call(replacer, holder, Keys.toValue(key), value);
    }
    if (value instanceof PrimitiveWrapper wrapper) {
      Object wrapped = wrapper.value();
      return wrapped instanceof Boolean || wrapped instanceof JsBigInt
          ? wrapped
          : JsonOptions.unwrapNumberOrString(wrapper);
    }
    return value instanceof Symbol || Calls.isCallable(value) ? Undefined.INSTANCE : value;
  }

  private void writeMember(MemberCursor cursor) {
    Object value = resolve(cursor.container(), cursor.key());
    if (value == Undefined.INSTANCE && !cursor.isArray()) {
      return;
    }
    if (!empty) {
      out.append(',');
    }
    empty = false;
    breakLine();
    if (!cursor.isArray()) {
      quote(cursor.key().toString());
      out.append(options.gap().isEmpty() ? ":" : ": ");
    }
    write(value);
  }

  private void write(Object value) {
    if (value instanceof TruffleString string) {
      quote(Strings.toJava(string));
    } else if (value instanceof Integer || value instanceof Boolean) {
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
    boolean circular = path.size() >= SHALLOW && !deepPath.add(container);
    for (int i = 0; i < Math.min(path.size(), SHALLOW); i++) {
      circular |= path.get(i).container() == container;
    }
    if (circular) {
      throw CircularStructure.error(path, container);
    }
    JsonObject.checkDepth(path.size());
    MemberCursor cursor = new MemberCursor(container, options.propertyList());
    // Each element takes a character and a comma at least.
    Strings.checkLength(cursor.isArray() ? 2 * cursor.count() : 0);
    path.add(cursor);
    out.append(cursor.isArray() ? '[' : '{');
    empty = true;
  }

  private void close(MemberCursor cursor) {
    path.remove(path.size() - 1);
    if (path.size() >= SHALLOW) {
      deepPath.remove(cursor.container());
    }
    if (!empty) {
      breakLine();
    }
    out.append(cursor.isArray() ? ']' : '}');
    empty = false;
  }

  private void breakLine() {
    if (!options.gap().isEmpty()) {
      out.append('\n').append(options.gap().repeat(path.size()));
    }
  }

  /** https://tc39.es/ecma262/#sec-quotejsonstring */
  private void quote(String text) {
    out.append('"');
    int copiedTo = 0;
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c < ' ' || c == '"' || c == '\\' || Strings.isSurrogate(c)) {
        out.append(text, copiedTo, at).append('\\');
        int index = "\"\\\b\f\n\r\t".indexOf(c);
        if (index >= 0) {
          out.append("\"\\bfnrt".charAt(index));
        } else {
          out.append('u').appendHex(c, 4, /* upperCase= */ false);
        }
        copiedTo = at + 1;
      }
      at += Character.charCount(c);
    }
    out.append(text, copiedTo, text.length()).append('"');
  }
}
