package org.ellipsisjs.runtime.collection;

import com.oracle.truffle.api.nodes.Node;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** A Map Iterator or a Set Iterator: https://tc39.es/ecma262/#sec-map-iterator-objects */
public final class JsCollectionIterator extends JsObject {
  /** What it yields. */
  public enum Kind {
    KEYS,
    VALUES,
    ENTRIES
  }

  private final OrderedTable.Cursor cursor;
  private final Kind iterationKind;
  private final boolean overMap;

  public JsCollectionIterator(JsObject prototype, OrderedTable table, Kind kind, boolean overMap) {
    super(prototype);
    this.cursor = table.cursor();
    this.iterationKind = kind;
    this.overMap = overMap;
  }

  public OrderedTable.Cursor cursor() {
    return cursor;
  }

  public Kind iterationKind() {
    return iterationKind;
  }

  /** Whether it belongs to a Map, and not a Set. */
  public boolean isOverMap() {
    return overMap;
  }

  /** The next value, or null at the end. */
  public @Nullable Object nextValue(@Nullable Node node) {
    if (!cursor.advance()) {
      return null;
    }
    if (iterationKind == Kind.ENTRIES) {
      return new JsArray(
          Realm.get(node).intrinsic(Intrinsic.ARRAY_PROTOTYPE),
          new Object[] {cursor.key(), cursor.value()},
          2);
    }
    return iterationKind == Kind.KEYS ? cursor.key() : cursor.value();
  }
}
