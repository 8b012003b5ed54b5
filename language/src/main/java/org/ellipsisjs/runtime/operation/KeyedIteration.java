package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The operations that fill a keyed collection, or a plain object, from an iterable. */
public final class KeyedIteration {
  private KeyedIteration() {}

  /** https://tc39.es/ecma262/#sec-add-entries-from-iterable */
  @TruffleBoundary
  public static void forEachEntry(Object iterable, BiConsumer<Object, Object> adder) {
    IteratorRecord.getIterator(iterable)
        .forEach(
            item -> {
              if (!(item instanceof JsObject entry)) {
                throw Errors.typeError("Iterator value %s is not an entry object", item);
              }
              adder.accept(entry.get(0L), entry.get(1L));
            });
  }

  public record Group(Object key, JsArray items) {}

  /** https://tc39.es/ecma262/#sec-groupby: an array for each coerced key, in order. */
  @TruffleBoundary
  public static Collection<Group> groupBy(
      String method, Object items, Object callback, UnaryOperator<Object> coerceKey) {
    if (Null.isNullish(items)) {
      throw Errors.typeError("%s called on null or undefined", method);
    }
    Calls.requireCallable(callback);
    Map<Object, Group> groups = new LinkedHashMap<>();
    long[] index = {0};
    IteratorRecord.getIterator(items)
        .forEach(
            item -> {
              Object key = Calls.call(callback, Undefined.INSTANCE, item, Numbers.of(index[0]++));
              Object coerced = coerceKey.apply(key);
              // The map keeps Java strings in a tree if they collide.
              Object ordered =
                  coerced instanceof TruffleString name ? Strings.toJava(name) : coerced;
              groups
                  .computeIfAbsent(ordered, absent -> new Group(coerced, JsArray.of()))
                  .items
                  .append(item);
            });
    return groups.values();
  }
}
