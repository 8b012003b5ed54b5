package org.ellipsisjs.host.console;

import java.util.Map;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsCollectionIterator;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.JsWeakMap;
import org.ellipsisjs.runtime.collection.JsWeakSet;
import org.ellipsisjs.runtime.coroutine.JsAsyncGenerator;
import org.ellipsisjs.runtime.coroutine.JsGenerator;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.module.ModuleNamespace;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.regexp.JsRegExp;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Strings;

/** An object's internal kind, by the names of https://nodejs.org/api/util.html#utiltypes. */
final class ValueKinds {
  private static final Map<Class<?>, String> BY_CLASS =
      Map.ofEntries(
          Map.entry(JsArguments.class, "ArgumentsObject"),
          Map.entry(JsDataView.class, "DataView"),
          Map.entry(JsDate.class, "Date"),
          Map.entry(JsRegExp.class, "RegExp"),
          Map.entry(JsError.class, "NativeError"),
          Map.entry(JsPromise.class, "Promise"),
          Map.entry(JsProxy.class, "Proxy"),
          Map.entry(JsMap.class, "Map"),
          Map.entry(JsSet.class, "Set"),
          Map.entry(JsWeakMap.class, "WeakMap"),
          Map.entry(JsWeakSet.class, "WeakSet"),
          Map.entry(JsGenerator.class, "GeneratorObject"),
          Map.entry(JsAsyncGenerator.class, "GeneratorObject"),
          Map.entry(ModuleNamespace.class, "ModuleNamespaceObject"));

  private ValueKinds() {}

  /** Empty for a primitive value and for an object of no special kind. */
  static String of(Object value) {
    if (value instanceof JsTypedArray array) {
      return array.type().arrayName();
    } else if (value instanceof JsArrayBuffer buffer) {
      return buffer.isShared() ? "SharedArrayBuffer" : "ArrayBuffer";
    } else if (value instanceof JsCollectionIterator iterator) {
      return iterator.isOverMap() ? "MapIterator" : "SetIterator";
    } else if (value instanceof PrimitiveWrapper wrapper) {
      return ofPrimitive(wrapper.value()) + "Object";
    } else if (value instanceof JsFunction function) {
      return FunctionText.kindOf(function);
    }
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      String kind = BY_CLASS.get(type);
      if (kind != null) {
        return kind;
      }
    }
    return "";
  }

  /** The name of its constructor. */
  static String ofPrimitive(Object primitive) {
    String typeOf = Strings.toJava(Comparisons.typeOf(primitive));
    return primitive instanceof JsBigInt
        ? "BigInt"
        : Character.toUpperCase(typeOf.charAt(0)) + typeOf.substring(1);
  }
}
