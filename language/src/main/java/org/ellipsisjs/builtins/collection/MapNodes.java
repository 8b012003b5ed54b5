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

/** The methods of {@code Map.prototype} that are compiled into their callers. */
final class MapNodes {
  private MapNodes() {}

  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "get", length = 1)
  static final class Get extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    Object execute(Object receiver, Object key) {
      OrderedTable table = Receivers.map(receiver, "get");
      int index = find.execute(table, key);
      return index == OrderedTable.ABSENT ? Undefined.INSTANCE : table.valueAt(index);
    }
  }

  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "set", length = 2)
  static final class Put extends JsNode {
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

  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "has", length = 1)
  static final class Has extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    boolean execute(Object receiver, Object key) {
      return find.execute(Receivers.map(receiver, "has"), key) != OrderedTable.ABSENT;
    }
  }

  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "size", kind = Builtin.Kind.GETTER)
  static final class Size extends JsNode {
    int execute(Object receiver) {
      return Receivers.map(receiver, "size").size();
    }
  }

  @Builtin(owner = Intrinsic.MAP_PROTOTYPE, name = "forEach", length = 1)
  static final class ForEach extends JsNode {
    @Child private VisitEntriesNode visit = new VisitEntriesNode();

    void execute(Object receiver, Object callback, Object thisArgument) {
      visit.run(Receivers.map(receiver, "forEach"), receiver, callback, thisArgument);
    }
  }

  @Builtin(owner = Intrinsic.MAP_ITERATOR_PROTOTYPE, name = "next")
  static final class Next extends JsNode implements StepBuiltin {
    @Child private IteratorResultNode result = IteratorResultNode.create();

    Object execute(Object receiver) {
      return result.ofStep(stepValue(receiver));
    }

    @Override
    public @Nullable Object stepValue(Object receiver) {
      if (!(receiver instanceof JsCollectionIterator iterator) || !iterator.isOverMap()) {
        throw Receivers.incompatible("Map Iterator", "next", receiver);
      }
      return iterator.nextValue(this);
    }
  }
}
