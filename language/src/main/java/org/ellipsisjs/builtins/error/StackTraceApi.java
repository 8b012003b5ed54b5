package org.ellipsisjs.builtins.error;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.CapturedStack;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.error.StackTraceHook;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The properties of {@code Error} in https://v8.dev/docs/stack-trace-api */
final class StackTraceApi {
  private StackTraceApi() {}

  /** https://v8.dev/docs/stack-trace-api */
  @Builtin(owner = Intrinsic.ERROR, name = "captureStackTrace", length = 2)
  static void captureStackTrace(Object receiver, Object target, Object boundary) {
    if (!(target instanceof JsObject holder) || target instanceof JsProxy) {
      throw Errors.typeError("Invalid argument %s", target);
    }
    CapturedStack stack = CapturedStack.captureAbove(boundary);
    Object value = StackTraceHook.prepare(holder, stack);
    boolean ordinary = value == null;
    if (value == null) {
      value =
          stack.isEnabled()
              ? Strings.of(stack.format(JsError.summaryOf(holder)))
              : Undefined.INSTANCE;
    }
    Operations.definePropertyOrThrow(
        holder, Keys.STACK, PropertyDescriptor.data(value, Attributes.NOT_ENUMERABLE));
    if (ordinary && holder instanceof JsError error) {
      error.deferStack(stack);
    }
  }

  /** https://v8.dev/docs/stack-trace-api */
  @Builtin(
      owner = Intrinsic.ERROR,
      name = "stackTraceLimit",
      kind = Builtin.Kind.VALUE,
      attributes = Attributes.ALL)
  static int stackTraceLimit() {
    return 10;
  }
}
