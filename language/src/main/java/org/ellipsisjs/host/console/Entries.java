package org.ellipsisjs.host.console;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** The texts of what an object holds. Each list is fresh, so that properties can follow. */
record Entries(Inspector inspector) {
  static List<String> only(String entry) {
    return new ArrayList<>(List.of(entry));
  }

  /** What the program's own classes give an object besides methods, each with its holder. */
  static Map<Object, JsObject> inheritedKeys(JsObject object) {
    Map<Object, JsObject> found = new LinkedHashMap<>();
    JsObject holder = object.isCallable() ? null : object.getPrototypeOf();
    for (int left = 3; left > 0 && holder != null; left--, holder = holder.getPrototypeOf()) {
      if (Realm.current().identify(holder) != null) {
        break;
      }
      for (Object key : holder.ownPropertyKeys()) {
        PropertyDescriptor own = holder.getOwnProperty(key);
        if (own != null
            && !Calls.isCallable(own.valueOrUndefined())
            && object.getOwnProperty(key) == null) {
          found.putIfAbsent(key, holder);
        }
      }
    }
    return found;
  }

  /** The named properties of a list are laid out as its elements are. */
  String property(JsObject object, Object key, JsObject receiver, boolean inList) {
    InspectOptions options = inspector.options();
    if (object instanceof ModuleNamespace namespace && namespace.isUninitialized(key)) {
      return PrimitiveText.key(key, true, options) + ": " + special("<uninitialized>");
    }
    PropertyDescriptor own = object.getOwnProperty(key);
    if (own == null) {
      own = PropertyDescriptor.data(object.get(key), Attributes.ALL);
    }
    String name = PrimitiveText.key(key, own.isEnumerable(), options);
    if (options.isDense() && !inList && own.value() != null) {
      return name + ":" + inspector.afterDenseKey(own.valueOrUndefined());
    }
    return name + ": " + valueOf(receiver, own);
  }

  private String valueOf(JsObject object, PropertyDescriptor property) {
    Object getter = property.getterOrUndefined();
    boolean setter = property.setterOrUndefined() != Undefined.INSTANCE;
    if (getter == Undefined.INSTANCE) {
      return setter ? special("[Setter]") : inspector.nested(property.valueOrUndefined());
    }
    String label = setter ? "[Getter/Setter" : "[Getter";
    Object wanted = inspector.options().value("getters");
    if (!wanted.equals(true) && !wanted.toString().equals(setter ? "set" : "get")) {
      return special(label + "]");
    }
    try {
      Object value = Calls.call(getter, object);
      return value instanceof JsObject
          ? special(label + "]") + " " + inspector.nested(value)
          : special(label + ":") + " " + inspector.nested(value) + special("]");
    } catch (JsException thrown) {
      Object message =
          thrown.value() instanceof JsObject error ? error.get(Keys.MESSAGE) : thrown.value();
      return special(label + ":")
          + " <Inspection threw ("
          + Errors.describe(message)
          + ")>"
          + special("]");
    }
  }

  String special(String text) {
    return inspector.options().stylize(text, "special");
  }

  private int limit() {
    return inspector.options().maxArrayLength();
  }

  List<String> ofList(JsObject list, long length) {
    List<String> entries = new ArrayList<>();
    Iterator<Object> laterKeys = null;
    long index = 0;
    while (index < length && entries.size() < limit()) {
      PropertyDescriptor element = list.getOwnProperty(index);
      if (element != null) {
        entries.add(valueOf(list, element));
        index++;
      } else {
        laterKeys = laterKeys == null ? list.ownPropertyKeys().iterator() : laterKeys;
        long end = endOfHoles(laterKeys, index, length);
        entries.add(
            inspector
                .options()
                .stylize("<" + PrimitiveText.count(end - index, "empty item") + ">", "undefined"));
        index = end;
      }
    }
    return noteRemaining(entries, length - index);
  }

  private static long endOfHoles(Iterator<Object> keys, long hole, long length) {
    while (keys.hasNext()) {
      if (keys.next() instanceof Long index && index > hole) {
        return index;
      }
    }
    return length;
  }

  private static List<String> noteRemaining(List<String> entries, long remaining) {
    if (remaining > 0) {
      entries.add(PrimitiveText.more(remaining, "item"));
    }
    return entries;
  }

  List<String> ofTypedArray(JsTypedArray array) {
    List<String> entries = ofList(array, array.length());
    if (inspector.options().showHidden()) {
      entries.add("[BYTES_PER_ELEMENT]: " + array.type().size());
      entries.add("[length]: " + array.length());
      entries.add("[byteLength]: " + array.byteLength());
      entries.add("[byteOffset]: " + array.byteOffset());
      JsArrayBuffer buffer = array.buffer();
      String name = buffer.isShared() ? "SharedArrayBuffer" : "ArrayBuffer";
      entries.add("[buffer]: " + name + " { byteLength: " + buffer.byteLength() + " }");
    }
    return entries;
  }

  List<String> ofSet(OrderedTable table) {
    return ofTable(table.cursor(), at -> inspector.nested(at.key()));
  }

  List<String> ofMap(OrderedTable table) {
    return ofTable(
        table.cursor(), at -> inspector.nested(at.key()) + " => " + inspector.nested(at.value()));
  }

  List<String> ofIterator(JsCollectionIterator iterator) {
    return ofTable(
        iterator.cursor().copy(),
        at ->
            switch (iterator.iterationKind()) {
              case KEYS -> inspector.nested(at.key());
              case VALUES -> inspector.nested(at.value());
              case ENTRIES -> inspector.pair(at.key(), at.value());
            });
  }

  private List<String> ofTable(
      OrderedTable.Cursor cursor, Function<OrderedTable.Cursor, String> text) {
    List<String> entries = new ArrayList<>();
    long remaining = 0;
    while (cursor.advance()) {
      if (entries.size() < limit()) {
        entries.add(text.apply(cursor));
      } else {
        remaining++;
      }
    }
    return noteRemaining(entries, remaining);
  }

  List<String> ofBuffer(JsArrayBuffer buffer) {
    if (buffer.isDetached()) {
      return only("(detached)");
    }
    int shown = Math.min(buffer.byteLength(), limit());
    String bytes = HexFormat.ofDelimiter(" ").formatHex(buffer.bytes(), 0, shown);
    int remaining = buffer.byteLength() - shown;
    String rest = remaining > 0 ? " " + PrimitiveText.more(remaining, "byte") : "";
    return only(special("[Uint8Contents]") + ": <" + bytes + rest + ">");
  }

  List<String> ofPromise(JsPromise promise) {
    return only(
        switch (promise.state()) {
          case PENDING -> special("<pending>");
          case FULFILLED -> inspector.nested(promise.result());
          case REJECTED -> special("<rejected>") + " " + inspector.nested(promise.result());
        });
  }
}
