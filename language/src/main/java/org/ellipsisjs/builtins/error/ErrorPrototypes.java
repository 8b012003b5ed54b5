package org.ellipsisjs.builtins.error;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-properties-of-the-error-prototype-object, and its heirs. */
final class ErrorPrototypes {
  private static final TruffleString ERROR = Keys.name("Error");
  private static final TruffleString SEPARATOR = Strings.of(": ");

  private ErrorPrototypes() {}

  /**
   * Nothing can have changed the {@code constructor} while the prototype is being filled.
   * https://tc39.es/ecma262/#sec-error.prototype.name
   */
  @Builtin(owner = Intrinsic.ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.AGGREGATE_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.EVAL_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.RANGE_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.REFERENCE_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.SUPPRESSED_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.SYNTAX_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.TYPE_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.URI_ERROR_PROTOTYPE, name = "name", kind = Builtin.Kind.VALUE)
  static String name(Object prototype) {
    return ((JsFunction) ((JsObject) prototype).get(Keys.CONSTRUCTOR)).initialName();
  }

  /** https://tc39.es/ecma262/#sec-error.prototype.message */
  @Builtin(owner = Intrinsic.ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.AGGREGATE_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.EVAL_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.RANGE_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.REFERENCE_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(
      owner = Intrinsic.SUPPRESSED_ERROR_PROTOTYPE,
      name = "message",
      kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.SYNTAX_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.TYPE_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  @Builtin(owner = Intrinsic.URI_ERROR_PROTOTYPE, name = "message", kind = Builtin.Kind.VALUE)
  static Object message() {
    return Strings.EMPTY;
  }

  /** https://tc39.es/ecma262/#sec-error.prototype.tostring */
  @Builtin(owner = Intrinsic.ERROR_PROTOTYPE, name = "toString")
  static TruffleString toString(Object receiver) {
    if (!(receiver instanceof JsObject error)) {
      throw Errors.incompatibleReceiver("Error.prototype.toString", receiver);
    }
    TruffleString name = text(error.get(Keys.NAME), ERROR);
    TruffleString message = text(error.get(Keys.MESSAGE), Strings.EMPTY);
    return Strings.concat(
        name.isEmpty() || message.isEmpty() ? name : Strings.concat(name, SEPARATOR), message);
  }

  private static TruffleString text(Object value, TruffleString ifUndefined) {
    return value == Undefined.INSTANCE ? ifUndefined : Conversions.toString(value);
  }
}
