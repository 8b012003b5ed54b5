package org.ellipsisjs.builtins.iterator;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * {@code Iterator.zip} and {@code Iterator.zipKeyed}: reading their inputs and options.
 * https://tc39.es/ecma262/#sec-iteratorzip
 */
final class IteratorZip {
  private static final TruffleString MODE = Strings.of("mode");
  private static final TruffleString PADDING = Strings.of("padding");

  /** The padding is an object or undefined. */
  private record Options(ZipIterator.Mode mode, Object padding) {}

  private IteratorZip() {}

  /** https://tc39.es/ecma262/#sec-iterator.zip */
  @Builtin(owner = Intrinsic.ITERATOR, name = "zip", length = 1)
  static Object zip(Object receiver, Object iterables, Object given) {
    JsObject source = requireObject(iterables, "Iterator.zip");
    Options options = readOptions(given);
    List<IteratorRecord> inputs = new ArrayList<>();
    IteratorRecord outer = IteratorRecord.getIterator(source);
    try {
      for (Object item = outer.stepValue(); item != null; item = outer.stepValue()) {
        inputs.add(Iterators.getIteratorFlattenable(item, false, "Iterator.zip"));
      }
      Object[] padding = paddingInOrder(options.padding(), inputs.size());
      return new ZipIterator(inputs, options.mode(), padding, JsArray::of);
    } catch (JsException thrown) {
      inputs.add(0, outer);
      throw Iterators.closeAllAfter(inputs, thrown);
    }
  }

  /** https://tc39.es/ecma262/#sec-iterator.zipkeyed */
  @Builtin(owner = Intrinsic.ITERATOR, name = "zipKeyed", length = 1)
  static Object zipKeyed(Object receiver, Object iterables, Object given) {
    JsObject source = requireObject(iterables, "Iterator.zipKeyed");
    Options options = readOptions(given);
    List<IteratorRecord> inputs = new ArrayList<>();
    List<Object> keys = new ArrayList<>();
    try {
      for (Object key : source.ownPropertyKeys()) {
        Object item =
            Operations.isOwnEnumerable(source, key) ? source.get(key) : Undefined.INSTANCE;
        if (item != Undefined.INSTANCE) {
          keys.add(key);
          inputs.add(Iterators.getIteratorFlattenable(item, false, "Iterator.zipKeyed"));
        }
      }
      Object[] padding = paddingByKey(options.padding(), keys);
      return new ZipIterator(inputs, options.mode(), padding, row -> keyed(keys, row));
    } catch (JsException thrown) {
      throw Iterators.closeAllAfter(inputs, thrown);
    }
  }

  private static JsObject requireObject(Object iterables, String method) {
    if (!(iterables instanceof JsObject object)) {
      throw Errors.typeError("%s called on non-object", method);
    }
    return object;
  }

  private static Options readOptions(Object given) {
    if (given == Undefined.INSTANCE) {
      return new Options(ZipIterator.Mode.SHORTEST, Undefined.INSTANCE);
    }
    if (!(given instanceof JsObject options)) {
      throw Errors.typeError("The options must be an object: %s", given);
    }
    ZipIterator.Mode mode = toMode(options.get(MODE));
    Object padding = mode == ZipIterator.Mode.LONGEST ? options.get(PADDING) : Undefined.INSTANCE;
    if (padding != Undefined.INSTANCE && !(padding instanceof JsObject)) {
      throw Errors.typeError("The padding must be an object: %s", padding);
    }
    return new Options(mode, padding);
  }

  private static ZipIterator.Mode toMode(Object value) {
    if (value == Undefined.INSTANCE) {
      return ZipIterator.Mode.SHORTEST;
    }
    return switch (value instanceof TruffleString name ? Strings.toJava(name) : "") {
      case "shortest" -> ZipIterator.Mode.SHORTEST;
      case "longest" -> ZipIterator.Mode.LONGEST;
      case "strict" -> ZipIterator.Mode.STRICT;
      default ->
          throw Errors.typeError(
              "The mode must be \"shortest\", \"longest\" or \"strict\": %s", value);
    };
  }

  private static Object[] paddingInOrder(Object option, int count) {
    Object[] padding = new Object[count];
    Arrays.fill(padding, Undefined.INSTANCE);
    if (option != Undefined.INSTANCE) {
      IteratorRecord values = IteratorRecord.getIterator(option);
      for (int i = 0; i < count && !values.isDone(); i++) {
        padding[i] = Undefined.ifAbsent(values.stepValue());
      }
      if (!values.isDone()) {
        values.close();
      }
    }
    return padding;
  }

  private static Object[] paddingByKey(Object option, List<Object> keys) {
    Object[] padding = new Object[keys.size()];
    for (int i = 0; i < padding.length; i++) {
      padding[i] = option instanceof JsObject object ? object.get(keys.get(i)) : Undefined.INSTANCE;
    }
    return padding;
  }

  private static JsObject keyed(List<Object> keys, Object[] row) {
    JsObject result = new PlainObject(null);
    for (int i = 0; i < row.length; i++) {
      result.define(keys.get(i), row[i], Attributes.ALL);
    }
    return result;
  }
}
