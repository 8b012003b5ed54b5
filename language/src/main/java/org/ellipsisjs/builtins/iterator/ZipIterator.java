package org.ellipsisjs.builtins.iterator;

import java.util.List;
import java.util.function.Function;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-iteratorzip */
final class ZipIterator extends LazyIterator {
  /** What happens when one input ends before another. */
  enum Mode {
    SHORTEST,
    LONGEST,
    STRICT
  }

  private final List<IteratorRecord> inputs;
  private final Mode mode;
  private final Object[] padding;
  private final Function<Object[], Object> finishRow;
  private int open;

  ZipIterator(
      List<IteratorRecord> inputs,
      Mode mode,
      Object[] padding,
      Function<Object[], Object> finishRow) {
    this.inputs = inputs;
    this.mode = mode;
    this.padding = padding;
    this.finishRow = finishRow;
    this.open = inputs.size();
  }

  @Override
  @Nullable Object produce() {
    Object[] row;
    try {
      row = readRow();
    } catch (JsException thrown) {
      throw Iterators.closeAllAfter(inputs, thrown);
    }
    if (row == null) {
      close();
      return null;
    }
    return finishRow.apply(row);
  }

  private Object @Nullable [] readRow() {
    Object[] row = padding.clone();
    for (int i = 0; i < row.length; i++) {
      if (inputs.get(i).isDone()) {
        continue;
      }
      Object value = inputs.get(i).stepValue();
      if (value != null) {
        row[i] = value;
      } else if (mode == Mode.LONGEST) {
        open--;
      } else {
        if (mode == Mode.STRICT) {
          requireAllEnded(i);
        }
        return null;
      }
    }
    return open == 0 ? null : row;
  }

  private void requireAllEnded(int firstEnded) {
    boolean together = firstEnded == 0;
    for (int i = 1; together && i < inputs.size(); i++) {
      together = inputs.get(i).step() == null;
    }
    if (!together) {
      throw Errors.typeError("In strict mode, all zipped iterators must have the same length");
    }
  }

  @Override
  void close() {
    Iterators.closeAll(inputs);
  }
}
