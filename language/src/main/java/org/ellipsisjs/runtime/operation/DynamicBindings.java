package org.ellipsisjs.runtime.operation;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * Names that only the running program can resolve: globals, {@code with} and a sloppy eval's vars.
 */
public final class DynamicBindings {
  private DynamicBindings() {}

  /** https://tc39.es/ecma262/#sec-object-environment-records-hasbinding-n */
  public static boolean hasBinding(JsObject object, Object name, boolean isWith) {
    return object.hasProperty(name)
        && !(isWith
            && object.get(Symbol.UNSCOPABLES) instanceof JsObject blocked
            && Conversions.toBoolean(blocked.get(name)));
  }

  /**
   * In a dialect, {@code __noSuchProperty__} answers in a {@code with} for a name that nothing has.
   */
  public static boolean isHooked(JsObject object, TruffleString name) {
    return object.mayHaveHook() && !Realm.current().globals().hasBinding(name);
  }

  public static Object getBindingValue(JsObject object, Object name, boolean strict) {
    if (object.hasProperty(name) || (!strict && object.mayHaveHook())) {
      return object.get(name);
    }
    if (strict) {
      throw Errors.referenceError("%s is not defined", name);
    }
    return Undefined.INSTANCE;
  }

  public static Object setMutableBinding(
      JsObject object, Object name, Object value, boolean strict) {
    if (!object.hasProperty(name) && strict) {
      throw Errors.referenceError("%s is not defined", name);
    }
    Operations.putValue(object, name, value, strict);
    return value;
  }

  public static boolean deleteGlobal(Object name) {
    Realm realm = Realm.current();
    return !realm.globals().lexicals().hasProperty(name) && realm.globalObject().delete(name);
  }

  /** A sloppy eval's var, unless the function already has it. */
  public static Object declareEvalVariable(JsObject variables, Object name) {
    if (!variables.hasProperty(name)) {
      variables.define(name, Undefined.INSTANCE, Attributes.ALL);
    }
    return variables;
  }
}
