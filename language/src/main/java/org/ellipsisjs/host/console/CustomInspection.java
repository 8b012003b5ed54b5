package org.ellipsisjs.host.console;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.SymbolRegistry;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;

/** Lets an object choose its own text, with a {@code nodejs.util.inspect.custom} method. */
final class CustomInspection {
  private static final TruffleString SYMBOL_NAME = Strings.of("nodejs.util.inspect.custom");

  private CustomInspection() {}

  /** The text or the value to show in the receiver's place; the receiver itself if none. */
  static Object apply(JsObject object, JsObject receiver, InspectOptions options, int level) {
    Object method = object.get(SymbolRegistry.symbolFor(SYMBOL_NAME));
    if (!Calls.isCallable(method) || isPrototypeOfItsClass(object)) {
      return receiver;
    }
    Object inspect = Library.load(InspectOptions.LIBRARY, "inspect");
    if (method == inspect) {
      return receiver;
    }
    return Calls.call(
        method, receiver, Numbers.of(options.depth() - level), options.toObject(), inspect);
  }

  private static boolean isPrototypeOfItsClass(JsObject object) {
    return object.get(Keys.CONSTRUCTOR) instanceof JsObject constructor
        && constructor.get(Keys.PROTOTYPE) == object;
  }
}
