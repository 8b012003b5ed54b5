package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Optional;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;

/** A Map has hash entries. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class MapExports extends ObjectExports {
  private MapExports() {}

  private static OrderedTable table(JsObject map) {
    return ((JsMap) map).table();
  }

  @ExportMessage
  static boolean hasHashEntries(JsObject map) {
    return true;
  }

  @ExportMessage
  static long getHashSize(JsObject map) {
    return table(map).size();
  }

  @ExportMessage(name = "isHashEntryReadable")
  @ExportMessage(name = "isHashEntryModifiable")
  @ExportMessage(name = "isHashEntryRemovable")
  @TruffleBoundary
  static boolean hasEntry(JsObject map, Object key) {
    return Border.look(() -> table(map).has(Border.inward(key)));
  }

  @ExportMessage
  static boolean isHashEntryInsertable(JsObject map, Object key) {
    return !hasEntry(map, key);
  }

  @ExportMessage
  @TruffleBoundary
  static Object readHashValue(JsObject map, Object key) throws UnknownKeyException {
    return Border.look(
            () -> Optional.ofNullable(table(map).get(Border.inward(key))).map(Border::outward))
        .orElseThrow(() -> UnknownKeyException.create(key));
  }

  @ExportMessage
  @TruffleBoundary
  static void writeHashEntry(JsObject map, Object key, Object value) {
    Border.look(
        () -> {
          table(map).put(Border.inward(key), Border.inward(value));
          return map;
        });
  }

  @ExportMessage
  @TruffleBoundary
  static void removeHashEntry(JsObject map, Object key) throws UnknownKeyException {
    if (!Border.look(() -> table(map).remove(Border.inward(key)))) {
      throw UnknownKeyException.create(key);
    }
  }

  @ExportMessage
  @TruffleBoundary
  static Object getHashEntriesIterator(JsObject map) {
    OrderedTable.Cursor cursor = Border.look(table(map)::cursor);
    return new ExportedIterator(
        () -> cursor.advance() ? JsArray.of(cursor.key(), cursor.value()) : null);
  }
}
