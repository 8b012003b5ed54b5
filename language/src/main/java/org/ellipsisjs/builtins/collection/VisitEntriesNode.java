package org.ellipsisjs.builtins.collection;

import com.oracle.truffle.api.nodes.LoopNode;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.limit.Safepoint;

/** The loop of a Map's or a Set's {@code forEach}. */
final class VisitEntriesNode extends JsNode {
  @Child private CallNode call = CallNode.create();

  void run(OrderedTable table, Object collection, Object callback, Object thisArgument) {
    Calls.requireCallable(callback);
    OrderedTable.Cursor cursor = table.cursor();
    while (cursor.advance()) {
      call.call(callback, thisArgument, cursor.value(), cursor.key(), collection);
      Safepoint.poll(this);
    }
    LoopNode.reportLoopCount(this, table.size());
  }
}
