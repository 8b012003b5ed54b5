package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ParseJSON */
final class JsonParser {
  /**
   * https://tc39.es/ecma262/#sec-json-parse-record
   *
   * @param source the text of a primitive
   * @param members the records of an array's or an object's values, by canonical key
   */
  record Parsed(Object value, @Nullable String source, Map<Object, Parsed> members) {}

  /** An array or an object whose closing bracket is still to come. */
  private static final class Open {
    final JsObject container;
    final Map<Object, Parsed> members;
    Object key = Strings.EMPTY;

    Open(JsObject container, Map<Object, Parsed> members) {
      this.container = container;
      this.members = members;
    }
  }

  private static final int MOST_KEYS_REUSED = 4096;

  private final JsonScanner scanner;
  private final boolean keepsSource;
  private final JsObject objectPrototype = Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE);
  private final JsObject arrayPrototype = Realm.current().intrinsic(Intrinsic.ARRAY_PROTOTYPE);
  private final Deque<Open> open = new ArrayDeque<>();

  /** Records repeat their keys, and a key that is reused is hashed only once. */
  private final Map<String, Object> keys = new HashMap<>();

  private JsonParser(String text, boolean keepsSource) {
    this.scanner = new JsonScanner(text);
    this.keepsSource = keepsSource;
  }

  static Object parse(String text) {
    return new JsonParser(text, false).document().value();
  }

  static Parsed parseWithSource(String text) {
    return new JsonParser(text, true).document();
  }

  private Parsed document() {
    Parsed finished = startValue();
    while (finished == null || !open.isEmpty()) {
      finished = finished == null ? startValue() : addMember(open.element(), finished);
      TruffleSafepoint.poll(null);
    }
    scanner.expectEnd();
    return finished;
  }

  /** The value if it is already complete, or null if its first member comes next. */
  private @Nullable Parsed startValue() {
    int start = scanner.tokenStart();
    if (scanner.accept('[')) {
      push(new JsArray(arrayPrototype, Elements.EMPTY, 0));
      return scanner.accept(']') ? close() : null;
    }
    if (scanner.accept('{')) {
      push(new PlainObject(objectPrototype));
      if (scanner.accept('}')) {
        return close();
      }
      open.element().key = key("Expected property name or '}'");
      scanner.expect(':', "Expected ':' after property name");
      return null;
    }
    Object value = scanner.primitive();
    return new Parsed(value, keepsSource ? scanner.textFrom(start) : null, Map.of());
  }

  /** The container if this member was its last, or null if another comes next. */
  private @Nullable Parsed addMember(Open parent, Parsed member) {
    if (parent.container instanceof JsArray array) {
      if (keepsSource) {
        parent.members.put(Keys.of(array.length()), member);
      }
      array.append(member.value());
      if (scanner.accept(',')) {
        return null;
      }
      scanner.expect(']', "Expected ',' or ']' after array element");
      return close();
    }
    if (keepsSource) {
      parent.members.put(parent.key, member);
    }
    parent.container.define(parent.key, member.value(), Attributes.ALL);
    if (scanner.accept(',')) {
      parent.key = key("Expected double-quoted property name");
      if (!scanner.accept(':')) {
        throw scanner.unexpectedToken();
      }
      return null;
    }
    scanner.expect('}', "Expected ',' or '}' after property value");
    return close();
  }

  private Object key(String complaint) {
    scanner.expect('"', complaint);
    String name = scanner.restOfString();
    Object key = keys.get(name);
    if (key == null) {
      key = Keys.of(name);
      if (keys.size() < MOST_KEYS_REUSED) {
        keys.put(name, key);
      }
    }
    return key;
  }

  private void push(JsObject container) {
    open.push(new Open(container, keepsSource ? new HashMap<>() : Map.of()));
  }

  private Parsed close() {
    Open closed = open.pop();
    return new Parsed(closed.container, null, closed.members);
  }
}
