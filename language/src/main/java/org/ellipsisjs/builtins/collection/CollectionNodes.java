package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.iteration.IteratorResultNode;
import org.ellipsisjs.nodes.iteration.StepBuiltin;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The methods of a Map and of a Set that are compiled into their callers. */
final class CollectionNodes {
  private CollectionNodes() {}

  /** https://tc39.es/ecma262/#sec-map.prototype.get */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "get", length = 1)
  static final class MapGet extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    Object execute(Object receiver, Object key) {
      OrderedTable table = Receivers.map(receiver, "get");
      int index = find.execute(table, key);
      return index == OrderedTable.ABSENT ? Undefined.INSTANCE : table.valueAt(index);
    }
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.set */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "set", length = 2)
  static final class MapPut extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    Object execute(Object receiver, Object key, Object value) {
      OrderedTable table = Receivers.map(receiver, "set");
      int index = find.execute(table, key);
      if (index == OrderedTable.ABSENT) {
        table.append(key, value);
      } else {
        table.setValueAt(index, value);
      }
      return receiver;
    }
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.has */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "has", length = 1)
  static final class MapHas extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    boolean execute(Object receiver, Object key) {
      return find.execute(Receivers.map(receiver, "has"), key) != OrderedTable.ABSENT;
    }
  }

  /** https://tc39.es/ecma262/#sec-get-map.prototype.size */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "size", kind = Builtin.Kind.GETTER)
  static final class MapSize extends JsNode {
    int execute(Object receiver) {
      return Receivers.map(receiver, "size").size();
    }
  }

  /** https://tc39.es/ecma262/#sec-map.prototype.foreach */
  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "forEach", length = 1)
  static final class MapForEach extends JsNode {
    @Child private VisitEntriesNode visit = new VisitEntriesNode();

    void execute(Object receiver, Object callback, Object thisArgument) {
      visit.run(Receivers.map(receiver, "forEach"), receiver, callback, thisArgument);
    }
  }

  /** https://tc39.es/ecma262/#sec-%mapiteratorprototype%.next */
  @Builtin(owner = Intrinsic.MAP_ITERATOR_PROTOTYPE, name = "next")
  static final class MapNext extends Next {
    Object execute(Object receiver) {
      return result.ofStep(stepValue(receiver));
    }

    @Override
    boolean isOverMap() {
      return true;
    }
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.has */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "has", length = 1)
  static final class SetHas extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    boolean execute(Object receiver, Object value) {
      return find.execute(Receivers.set(receiver, "has"), value) != OrderedTable.ABSENT;
    }
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.add */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "add", length = 1)
  static final class SetAdd extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    Object execute(Object receiver, Object value) {
      OrderedTable table = Receivers.set(receiver, "add");
      if (find.execute(table, value) == OrderedTable.ABSENT) {
        table.append(value, value);
      }
      return receiver;
    }
  }

  /** https://tc39.es/ecma262/#sec-get-set.prototype.size */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "size", kind = Builtin.Kind.GETTER)
  static final class SetSize extends JsNode {
    int execute(Object receiver) {
      return Receivers.set(receiver, "size").size();
    }
  }

  /** https://tc39.es/ecma262/#sec-set.prototype.foreach */
  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "forEach", length = 1)
  static final class SetForEach extends JsNode {
    @Child private VisitEntriesNode visit = new VisitEntriesNode();

    void execute(Object receiver, Object callback, Object thisArgument) {
      visit.run(Receivers.set(receiver, "forEach"), receiver, callback, thisArgument);
    }
  }

  /** https://tc39.es/ecma262/#sec-%setiteratorprototype%.next */
  @Builtin(owner = Intrinsic.SET_ITERATOR_PROTOTYPE, name = "next")
  static final class SetNext extends Next {
    Object execute(Object receiver) {
      return result.ofStep(stepValue(receiver));
    }

    @Override
    boolean isOverMap() {
      return false;
    }
  }

  abstract static class Next extends JsNode implements StepBuiltin {
    @Child IteratorResultNode result = IteratorResultNode.create();

    abstract boolean isOverMap();

    @Override
    public final @Nullable Object stepValue(Object receiver) {
      if (!(receiver instanceof JsCollectionIterator iterator)
          || iterator.isOverMap() != isOverMap()) {
        throw Receivers.incompatible(
            isOverMap() ? "Map Iterator" : "Set Iterator", "next", receiver);
      }
      return iterator.nextValue(this);
    }
  }
}
