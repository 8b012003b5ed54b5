package org.ellipsisjs.builtins.collection;

import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.iteration.IteratorResultNode;
import org.ellipsisjs.nodes.iteration.StepBuiltin;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Set.prototype} that are compiled into their callers. */
final class SetNodes {
  private SetNodes() {}

  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "has", length = 1)
  static final class Has extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    boolean execute(Object receiver, Object value) {
      return find.execute(Receivers.set(receiver, "has"), value) != OrderedTable.ABSENT;
    }
  }

  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "add", length = 1)
  static final class Add extends JsNode {
    @Child private FindEntryNode find = FindEntryNodeGen.create();

    Object execute(Object receiver, Object value) {
      OrderedTable table = Receivers.set(receiver, "add");
      if (find.execute(table, value) == OrderedTable.ABSENT) {
        table.append(value, value);
      }
      return receiver;
    }
  }

  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "size", kind = Builtin.Kind.GETTER)
  static final class Size extends JsNode {
    int execute(Object receiver) {
      return Receivers.set(receiver, "size").size();
    }
  }

  @Builtin(owner = Intrinsic.SET_PROTOTYPE, name = "forEach", length = 1)
  static final class ForEach extends JsNode {
    @Child private VisitEntriesNode visit = new VisitEntriesNode();

    void execute(Object receiver, Object callback, Object thisArgument) {
      visit.run(Receivers.set(receiver, "forEach"), receiver, callback, thisArgument);
    }
  }

  @Builtin(owner = Intrinsic.SET_ITERATOR_PROTOTYPE, name = "next")
  static final class Next extends JsNode implements StepBuiltin {
    @Child private IteratorResultNode result = IteratorResultNode.create();

    Object execute(Object receiver) {
      return result.ofStep(stepValue(receiver));
    }

    @Override
    public @Nullable Object stepValue(Object receiver) {
      if (!(receiver instanceof JsCollectionIterator iterator) || iterator.isOverMap()) {
        throw Receivers.incompatible("Set Iterator", "next", receiver);
      }
      return iterator.nextValue(this);
    }
  }
}
