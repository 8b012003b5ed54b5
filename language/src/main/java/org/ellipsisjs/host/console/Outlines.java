package org.ellipsisjs.host.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.JsWeakMap;
import org.ellipsisjs.runtime.collection.JsWeakSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.object.StringObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.spi.Displayed;
import org.jspecify.annotations.Nullable;

/** Chooses the {@link Outline} of one object, by its kind. */
record Outlines(Inspector inspector, JsObject object, TypeName type) {
  Outline choose() {
    Outline collection =
        type.constructor() == null || object.hasProperty(Symbol.ITERATOR) ? collection() : null;
    if (collection != null) {
      return collection;
    }
    if (object.isCallable()) {
      return headed(FunctionText.of(object, type), keys());
    }
    if (type.is("Object")) {
      String label = type.tag().isEmpty() ? "" : type.label("Object") + " ";
      String open = (object instanceof JsArguments ? "[Arguments] " : label) + "{";
      return new Outline("", open, null, keys());
    }
    Outline single = singleValue();
    return single != null ? single : container();
  }

  private @Nullable Outline collection() {
    Entries entries = new Entries(inspector);
    if (object instanceof JsArray || object instanceof ForeignObject) {
      long length = Operations.lengthOfArrayLike(object);
      String label = type.is("Array") && type.tag().isEmpty() ? "" : sized("Array", length);
      return new Outline(
          "", label + "[", length == 0 ? null : () -> entries.ofList(object, length), namedKeys());
    } else if (object instanceof JsTypedArray array) {
      String open = sized(array.type().arrayName(), array.length()) + "[";
      boolean empty = array.length() == 0 && !inspector.options().showHidden();
      return new Outline("", open, empty ? null : () -> entries.ofTypedArray(array), namedKeys());
    } else if (object instanceof JsSet set) {
      return table("Set", set.table(), () -> entries.ofSet(set.table()));
    } else if (object instanceof JsMap map) {
      return table("Map", map.table(), () -> entries.ofMap(map.table()));
    } else if (object instanceof JsCollectionIterator iterator) {
      String family = iterator.isOverMap() ? "Map" : "Set";
      boolean pairs = iterator.iterationKind() == JsCollectionIterator.Kind.ENTRIES;
      String name = "[" + family + (pairs ? " Entries] {" : " Iterator] {");
      String open = (type.tagUnless(family + " Iterator") + " " + name).stripLeading();
      return new Outline("", open, () -> entries.ofIterator(iterator), keys());
    }
    return null;
  }

  private Outline table(String name, OrderedTable table, Supplier<List<String>> contents) {
    String open = sized(name, table.size()) + "{";
    return new Outline("", open, table.size() == 0 ? null : contents, keys());
  }

  private String sized(String builtinName, long size) {
    return type.label(builtinName, "(" + size + ")") + " ";
  }

  private @Nullable Outline singleValue() {
    if (object instanceof JsRegExp regExp) {
      return headed(labelIfUnusual("RegExp") + regExp, keys());
    } else if (object instanceof JsDate date) {
      return headed(labelIfUnusual("Date") + date.toIsoString(), keys());
    } else if (object instanceof Displayed value) {
      return headed(value.displayText(), keys());
    } else if (ErrorText.isError(object)) {
      ErrorText error = new ErrorText(object, type);
      List<Object> keys = error.keysToShow(keys(), inspector.options().showHidden());
      return headed(inspector.layout().indent(error.head()), keys);
    } else if (object instanceof PrimitiveWrapper wrapper) {
      List<Object> keys = keys();
      if (wrapper instanceof StringObject string) {
        keys.subList(0, Strings.length(string.string())).clear();
      }
      return headed(boxed(wrapper.value()), keys);
    }
    return null;
  }

  private String labelIfUnusual(String builtinName) {
    String label = type.label(builtinName);
    return label.equals(builtinName) ? "" : label + " ";
  }

  private String boxed(Object primitive) {
    String name = ValueKinds.ofPrimitive(primitive);
    String subclass =
        type.is(name)
            ? ""
            : " (" + Objects.requireNonNullElse(type.constructor(), "null prototype") + ")";
    String value = TextWidth.withoutStyles(PrimitiveText.of(primitive, inspector.layout()));
    return "[" + name + subclass + ": " + value + "]" + type.tagUnless(type.constructor());
  }

  private Outline container() {
    Entries entries = new Entries(inspector);
    if (object instanceof JsArrayBuffer buffer) {
      String name = buffer.isShared() ? "SharedArrayBuffer" : "ArrayBuffer";
      return braced(name, () -> entries.ofBuffer(buffer), "byteLength");
    } else if (object instanceof JsDataView) {
      return braced("DataView", null, "byteLength", "byteOffset", "buffer");
    } else if (object instanceof JsPromise promise) {
      return braced("Promise", () -> entries.ofPromise(promise));
    } else if (object instanceof JsWeakMap || object instanceof JsWeakSet) {
      String name = object instanceof JsWeakMap ? "WeakMap" : "WeakSet";
      return braced(name, () -> Entries.only(entries.special("<items unknown>")));
    } else if (object instanceof ModuleNamespace) {
      List<Object> keys = object.ownPropertyKeys();
      keys.removeIf(key -> key instanceof Symbol && !inspector.options().showHidden());
      return new Outline("", type.label("Module") + " {", ArrayList::new, keys);
    }
    return braced("Object", null);
  }

  private Outline braced(
      String builtinName, @Nullable Supplier<List<String>> contents, String... inherited) {
    List<Object> keys = keys();
    keys.addAll(0, Arrays.stream(inherited).map(Keys::of).toList());
    return new Outline("", type.label(builtinName) + " {", contents, keys);
  }

  private static Outline headed(String head, List<Object> keys) {
    return new Outline(head, "{", null, keys);
  }

  private List<Object> keys() {
    return visible(object.ownPropertyKeys());
  }

  private List<Object> namedKeys() {
    List<Object> keys = object.storedNamedKeys();
    if (object instanceof JsArray) {
      keys.add(0, Keys.LENGTH);
    }
    return visible(keys);
  }

  private List<Object> visible(List<Object> keys) {
    if (!inspector.options().showHidden()) {
      keys.removeIf(key -> !Operations.isOwnEnumerable(object, key));
    }
    return keys;
  }
}
