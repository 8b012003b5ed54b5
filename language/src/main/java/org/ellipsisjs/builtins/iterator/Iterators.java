package org.ellipsisjs.builtins.iterator;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** The abstract operations that the functions of {@code Iterator} share. */
final class Iterators {
  private Iterators() {}

  /** https://tc39.es/ecma262/#sec-getiteratorflattenable */
  static IteratorRecord getIteratorFlattenable(Object source, boolean strings, String caller) {
    if (!(source instanceof JsObject || (strings && source instanceof TruffleString))) {
      throw Errors.typeError("%s called on non-object", caller);
    }
    Object method = Operations.getMethod(source, Symbol.ITERATOR);
    return method == Undefined.INSTANCE
        ? IteratorRecord.direct(IteratorRecord.requireIterator(source))
        : IteratorRecord.fromMethod(source, method);
  }

  /** https://tc39.es/ecma262/#sec-iteratorcloseall: last first, and the first error wins. */
  static void closeAll(List<IteratorRecord> records) {
    for (int i = records.size() - 1; i >= 0; i--) {
      try {
        if (!records.get(i).isDone()) {
          records.get(i).close();
        }
      } catch (JsException thrown) {
        throw closeAllAfter(records.subList(0, i), thrown);
      }
    }
  }

  /** IteratorCloseAll for a throw; returns it. Those that have ended or thrown are left alone. */
  static JsException closeAllAfter(List<IteratorRecord> records, JsException thrown) {
    for (int i = records.size() - 1; i >= 0; i--) {
      if (!records.get(i).isDone()) {
        records.get(i).closeAfter(thrown);
      }
    }
    return thrown;
  }
}
