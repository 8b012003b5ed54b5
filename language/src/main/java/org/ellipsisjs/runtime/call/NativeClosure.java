package org.ellipsisjs.runtime.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.realm.Realm;

/** A function that a built-in creates around Java state, such as a promise's resolve function. */
public record NativeClosure(String name, int length, Body body) {
  /** Runs behind a boundary. */
  public interface Body {
    Object call(Arguments arguments);
  }

  /** https://tc39.es/ecma262/#sec-createbuiltinfunction, in the current realm. */
  @TruffleBoundary
  public static JsFunction create(String name, int length, Body body) {
    Realm realm = Realm.current();
    JsFunction function = realm.createFunction(realm.agent().shared().nativeClosureCode());
    function.setData(new NativeClosure(name, length, body));
    return function;
  }
}
