package org.ellipsisjs.builtins.error;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-error-objects */
final class ErrorConstructors {
  private static final TruffleString CAUSE = Keys.name("cause");
  private static final TruffleString ERROR = Keys.name("error");
  private static final TruffleString ERRORS = Keys.name("errors");
  private static final TruffleString SUPPRESSED = Keys.name("suppressed");

  private ErrorConstructors() {}

  /** https://tc39.es/ecma262/#sec-error-message */
  @Builtin(owner = Intrinsic.ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.EVAL_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.RANGE_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.REFERENCE_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.SYNTAX_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.TYPE_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  @Builtin(owner = Intrinsic.URI_ERROR, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object error(Arguments call) {
    JsError error = create(call, call.get(0));
    installErrorCause(error, call.get(1));
    return error;
  }

  /** https://tc39.es/ecma262/#sec-aggregate-error */
  @Builtin(owner = Intrinsic.AGGREGATE_ERROR, length = 2, kind = Builtin.Kind.CONSTRUCTOR)
  static Object aggregateError(Arguments call) {
    JsError error = create(call, call.get(1));
    installErrorCause(error, call.get(2));
    JsArray errors = JsArray.fromList(IteratorRecord.getIterator(call.get(0)).toList());
    error.define(ERRORS, errors, Attributes.NOT_ENUMERABLE);
    return error;
  }

  /** https://tc39.es/ecma262/#sec-suppressederror */
  @Builtin(owner = Intrinsic.SUPPRESSED_ERROR, length = 3, kind = Builtin.Kind.CONSTRUCTOR)
  static Object suppressedError(Arguments call) {
    JsError error = create(call, call.get(2));
    error.define(ERROR, call.get(0), Attributes.NOT_ENUMERABLE);
    error.define(SUPPRESSED, call.get(1), Attributes.NOT_ENUMERABLE);
    return error;
  }

  /** https://tc39.es/ecma262/#sec-error.iserror */
  @Builtin(owner = Intrinsic.ERROR, name = "isError", length = 1)
  static boolean isError(Object receiver, Object value) {
    return value instanceof JsError;
  }

  private static JsError create(Arguments call, Object message) {
    Intrinsic constructor = ((BuiltinCode) call.callee().code()).owner();
    JsObject prototype =
        Constructors.getPrototypeFromConstructor(
            call.newTarget(), Objects.requireNonNull(constructor.instancePrototype()));
    return new JsError(
        prototype,
        message == Undefined.INSTANCE ? null : Conversions.toString(message),
        CapturedStack.captureAbove(call.newTarget()));
  }

  /** https://tc39.es/ecma262/#sec-installerrorcause */
  private static void installErrorCause(JsError error, Object options) {
    if (options instanceof JsObject object && object.hasProperty(CAUSE)) {
      error.define(CAUSE, object.get(CAUSE), Attributes.NOT_ENUMERABLE);
    }
  }
}
