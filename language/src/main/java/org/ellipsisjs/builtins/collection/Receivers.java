package org.ellipsisjs.builtins.collection;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.collection.JsSet;
import org.ellipsisjs.runtime.collection.OrderedTable;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/** The receiver checks of Map's and Set's methods. Compiled code calls them. */
final class Receivers {
  private Receivers() {}

  static OrderedTable map(Object receiver, String method) {
    if (Errors.isFault(!(receiver instanceof JsMap))) {
      throw incompatible("Map", method, receiver);
    }
    return ((JsMap) receiver).table();
  }

  static OrderedTable set(Object receiver, String method) {
    if (Errors.isFault(!(receiver instanceof JsSet))) {
      throw incompatible("Set", method, receiver);
    }
    return ((JsSet) receiver).table();
  }

  @TruffleBoundary
  static JsException incompatible(String type, String method, Object receiver) {
    String prefix = method.equals("size") ? "get " : "";
    return Errors.incompatibleReceiver(prefix + type + ".prototype." + method, receiver);
  }
}
