package org.ellipsisjs.builtins.json;

import com.oracle.truffle.api.HostCompilerDirectives.BytecodeInterpreterSwitch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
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
    final @Nullable Open outer;

    /** Null for an array, which is made when all its elements are known. */
    final @Nullable JsObject object;

    final int firstElement;
    final Map<Object, Parsed> members;
    @Nullable MemberName name;

    Open(
        @Nullable Open outer,
        @Nullable JsObject object,
        int firstElement,
        Map<Object, Parsed> members) {
      this.outer = outer;
      this.object = object;
      this.firstElement = firstElement;
      this.members = members;
    }
  }

  private final JsonScanner scanner;
  private final boolean keepsSource;
  private final JsObject objectPrototype;
  private final JsObject arrayPrototype;

  /** Null with the fast paths off. */
  private final MemberName.@Nullable Table names;

  private @Nullable Open innermost;

  /** Those of all open arrays, the outermost first. */
  private Object[] elements = new Object[8];

  private int elementCount;

  /** Of the value that was finished last, if the source is kept. */
  private @Nullable Parsed parsed;

  private JsonParser(String text, boolean keepsSource) {
    this.scanner = new JsonScanner(text);
    this.keepsSource = keepsSource;
    Realm realm = Realm.current();
    objectPrototype = realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE);
    arrayPrototype = realm.intrinsic(Intrinsic.ARRAY_PROTOTYPE);
    Agent agent = realm.agent();
    names =
        agent.shared().fastPaths()
            ? agent.state(MemberName.Table.class, MemberName.Table::new)
            : null;
  }

  static Object parse(String text) {
    return new JsonParser(text, false).document();
  }

  static Parsed parseWithSource(String text) {
    JsonParser parser = new JsonParser(text, true);
    parser.document();
    return Objects.requireNonNull(parser.parsed);
  }

  @BytecodeInterpreterSwitch
  private Object document() {
    while (true) {
      Object finished = startValue();
      while (finished != null) {
        Open parent = innermost;
        if (parent == null) {
          scanner.expectEnd();
          return finished;
        }
        JsObject object = parent.object;
        finished =
            object == null ? addElement(parent, finished) : addMember(parent, object, finished);
      }
      Safepoint.poll(null);
    }
  }

  /** The value if it is already complete, or null if its first member comes next. */
  private @Nullable Object startValue() {
    int start = scanner.tokenStart();
    if (scanner.skip('[')) {
      Open array = open(null);
      return scanner.accept(']') ? close(array) : null;
    }
    if (scanner.skip('{')) {
      Open object = open(new PlainObject(objectPrototype));
      if (scanner.accept('}')) {
        return close(object);
      }
      scanner.expect('"', "Expected property name or '}'");
      object.name = scanner.restOfName(names, null);
      scanner.expect(':', "Expected ':' after property name");
      return null;
    }
    Object value = scanner.primitive();
    if (keepsSource) {
      parsed = new Parsed(value, scanner.textFrom(start), Map.of());
    }
    return value;
  }

  /** The array if this element was its last, or null if another comes next. */
  private @Nullable Object addElement(Open parent, Object value) {
    if (parsed != null) {
      parent.members.put(Keys.of(elementCount - parent.firstElement), parsed);
    }
    if (elementCount == elements.length) {
      elements = Arrays.copyOf(elements, 2 * elementCount);
    }
    elements[elementCount++] = value;
    if (scanner.accept(',')) {
      return null;
    }
    scanner.expect(']', "Expected ',' or ']' after array element");
    return close(parent);
  }

  /** The object if this member was its last, or null if another comes next. */
  private @Nullable Object addMember(Open parent, JsObject object, Object value) {
    MemberName name = Objects.requireNonNull(parent.name);
    if (parsed != null) {
      parent.members.put(name.key(), parsed);
    }
    name.define(object, value);
    if (scanner.accept(',')) {
      scanner.expect('"', "Expected double-quoted property name");
      parent.name = scanner.restOfName(names, name);
      if (!scanner.accept(':')) {
        throw scanner.unexpectedToken();
      }
      return null;
    }
    scanner.expect('}', "Expected ',' or '}' after property value");
    return close(parent);
  }

  private Open open(@Nullable JsObject object) {
    Open opened =
        new Open(innermost, object, elementCount, keepsSource ? new HashMap<>() : Map.of());
    innermost = opened;
    return opened;
  }

  private JsObject close(Open closed) {
    innermost = closed.outer;
    JsObject container = closed.object != null ? closed.object : arrayFrom(closed.firstElement);
    if (keepsSource) {
      parsed = new Parsed(container, null, closed.members);
    }
    return container;
  }

  private JsArray arrayFrom(int first) {
    int count = elementCount - first;
    Object[] own = new Object[count];
    System.arraycopy(elements, first, own, 0, count);
    elementCount = first;
    return new JsArray(
        arrayPrototype, count == 0 ? Elements.EMPTY : Elements.narrowest(own), count);
  }
}
