package org.ellipsisjs.builtins.collection;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.foreign.ForeignWrapper;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Strings;

/** {@link OrderedTable#find}, compiled for the kinds of key that a site sees. */
abstract class FindEntryNode extends JsNode {
  /** The entry's index, or {@link OrderedTable#ABSENT}. */
  abstract int execute(OrderedTable table, Object key);

  @Specialization(guards = {"fastPaths()", "!table.isSeeded()"})
  static int ofInt(OrderedTable table, int key) {
    int index = table.firstWithHash(key);
    // Of the ints, only the key itself has this hash.
    while (index != OrderedTable.ABSENT && !(table.keyAt(index) instanceof Integer)) {
      index = table.nextWithHash(index);
    }
    return index;
  }

  @Specialization(guards = {"fastPaths()", "!table.isSeeded()"})
  static int ofString(
      OrderedTable table,
      TruffleString key,
      @Cached TruffleString.HashCodeNode hash,
      @Cached TruffleString.EqualNode equal) {
    int index = table.firstWithHash(hash.execute(key, Strings.UTF_16));
    while (index != OrderedTable.ABSENT
        && !(table.keyAt(index) instanceof TruffleString candidate
            && equal.execute(key, candidate, Strings.UTF_16))) {
      index = table.nextWithHash(index);
    }
    return index;
  }

  @Specialization(guards = {"fastPaths()", "!table.isSeeded()", "!isWrapper(key)"})
  static int ofObject(OrderedTable table, JsObject key) {
    int index = table.firstWithHash(System.identityHashCode(key));
    while (index != OrderedTable.ABSENT && table.keyAt(index) != key) {
      index = table.nextWithHash(index);
    }
    return index;
  }

  @Fallback
  static int ofAny(OrderedTable table, Object key) {
    return table.find(key);
  }

  static boolean isWrapper(JsObject key) {
    return key instanceof ForeignWrapper;
  }
}
