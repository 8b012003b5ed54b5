package org.ellipsisjs.web.clone;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostErrors;
import org.ellipsisjs.spi.HostValues;
import org.ellipsisjs.web.clone.SerializedValue.Member;
import org.ellipsisjs.web.clone.SerializedValue.Recipe;
import org.ellipsisjs.web.clone.SerializedValue.Reference;
import org.ellipsisjs.web.clone.SerializedValue.Role;

/**
 * https://html.spec.whatwg.org/multipage/structured-data.html#structuredserializeinternal, depth
 * first with a stack of its own.
 */
final class Serializer {
  private static final TruffleString CAUSE = Strings.of("cause");

  /** The members of one object that are still to be visited. */
  private record Visit(Iterator<Object> items, Consumer<Object> action) {}

  /** Getters can make a value that has no end. */
  private static final int MOST_NESTED = 500_000;

  private final Object describe;
  private final Map<JsObject, Reference> memory = new HashMap<>();
  private final List<Recipe> recipes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final Deque<Visit> visits = new ArrayDeque<>();

  Serializer(Object describe) {
    this.describe = describe;
  }

  SerializedValue serialize(Object value, List<Object> transfer) {
    List<JsArrayBuffer> buffers = new ArrayList<>();
    for (Object item : transfer) {
      if (!(item instanceof JsArrayBuffer buffer) || buffer.isShared()) {
        throw HostErrors.typeError(
            "ERR_INVALID_TRANSFER_OBJECT", "Found invalid object in transferList");
      } else if (memory.containsKey(buffer)) {
        throw dataCloneError("Transfer list contains duplicate ArrayBuffer");
      }
      // A getter may yet change the buffer, so its recipe is replaced at the end.
      remember(buffer, Recipes.transferred(buffer));
      buffers.add(buffer);
    }
    Object root = slot(value);
    while (!visits.isEmpty()) {
      Visit visit = visits.element();
      if (visit.items.hasNext()) {
        visit.action.accept(visit.items.next());
      } else {
        visits.pop();
      }
      Safepoint.poll(null);
    }
    for (int index = 0; index < buffers.size(); index++) {
      recipes.set(index, Recipes.transferred(buffers.get(index)));
    }
    buffers.forEach(JsArrayBuffer::detach);
    return new SerializedValue(recipes, members, root);
  }

  static JsException dataCloneError(String message) {
    return new JsException(
        HostValues.call(Library.load("web/structured-clone", "dataCloneError"), message));
  }

  private Object slot(Object value) {
    if (value instanceof JsObject object) {
      Reference known = memory.get(object);
      return known != null ? known : add(object);
    } else if (value instanceof Symbol) {
      throw uncloneable(value);
    }
    return value instanceof TruffleString text ? Strings.toJava(text) : JavaNumber.plain(value);
  }

  private Reference add(JsObject object) {
    if (object instanceof BufferView view) {
      return remember(view, Recipes.view(view, (Reference) slot(view.buffer())));
    } else if (object instanceof JsMap map) {
      return addEntries(map, map.table());
    } else if (object instanceof JsSet set) {
      return addEntries(set, set.table());
    } else if (object instanceof JsError) {
      return addError(object);
    } else if (object instanceof JsArray array) {
      return addProperties(array, Recipes.array(array.length()));
    } else if (object instanceof PlainObject) {
      return addOrdinary(object);
    } else if (object instanceof JsProxy && HostValues.call(describe, object, true).equals(true)) {
      return addProperties(object, reader -> PlainObject.create());
    }
    Recipe recipe = Recipes.leaf(object);
    if (recipe == null) {
      throw uncloneable(object);
    }
    return remember(object, recipe);
  }

  private Reference addOrdinary(JsObject object) {
    JsObject prototype = object.prototype();
    if (prototype != null && prototype != Realm.current().intrinsic(Intrinsic.OBJECT_PROTOTYPE)) {
      Object data = HostValues.call(describe, object);
      if (data != Undefined.INSTANCE) {
        return remember(object, Recipes.hostObject(SerializedValue.of(data, List.of(), describe)));
      }
    }
    return addProperties(object, reader -> PlainObject.create());
  }

  private Reference addProperties(JsObject object, Recipe recipe) {
    Reference owner = remember(object, recipe);
    visit(
        Operations.enumerableOwnKeys(object),
        key -> addProperty(owner, Role.PROPERTY, object, key));
    return owner;
  }

  private void addProperty(Reference owner, Role role, JsObject object, Object key) {
    if (!(key instanceof Symbol) && Operations.hasOwnProperty(object, key)) {
      members.add(new Member(owner, role, slot(key), slot(object.get(key))));
    }
  }

  private Reference addEntries(JsObject collection, OrderedTable table) {
    boolean isMap = collection instanceof JsMap;
    Reference owner = remember(collection, Recipes.collection(isMap));
    List<Object> entries = new ArrayList<>();
    for (OrderedTable.Cursor cursor = table.cursor(); cursor.advance(); ) {
      entries.add(Map.entry(cursor.key(), isMap ? cursor.value() : cursor.key()));
    }
    visit(
        entries,
        item -> {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
          members.add(new Member(owner, Role.ENTRY, slot(entry.getKey()), slot(entry.getValue())));
        });
    return owner;
  }

  private Reference addError(JsObject error) {
    Reference owner = remember(error, Recipes.error(error));
    visit(List.of(Keys.STACK, CAUSE), key -> addProperty(owner, Role.HIDDEN_PROPERTY, error, key));
    return owner;
  }

  private void visit(List<Object> items, Consumer<Object> action) {
    if (visits.size() > MOST_NESTED) {
      throw Errors.stackOverflow();
    }
    visits.push(new Visit(items.iterator(), action));
  }

  private Reference remember(JsObject object, Recipe recipe) {
    Reference reference = new Reference(recipes.size());
    recipes.add(recipe);
    memory.put(object, reference);
    return reference;
  }

  private static JsException uncloneable(Object value) {
    String text =
        value instanceof JsFunction ? Conversions.toJavaString(value) : Errors.describe(value);
    return dataCloneError(
        text.replaceFirst("^\\[object (\\w+)]$", "#<$1>") + " could not be cloned.");
  }
}
