package org.ellipsisjs.runtime.array;

import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array-iterator-objects */
public final class JsArrayIterator extends JsObject {
  /** What each step gives. */
  public enum Kind {
    KEYS,
    VALUES,
    ENTRIES
  }

  private final Kind yields;
  private @Nullable JsObject source;
  private long index;

  public JsArrayIterator(JsObject prototype, JsObject source, Kind yields) {
    super(prototype);
    this.source = source;
    this.yields = yields;
  }

  public Kind yields() {
    return yields;
  }

  /** Null once the iterator has ended. */
  public @Nullable JsObject source() {
    return source;
  }

  public void finish() {
    source = null;
  }

  public long index() {
    return index;
  }

  public void setIndex(long next) {
    index = next;
  }
}
