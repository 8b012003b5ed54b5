package org.ellipsisjs.host.console;

import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;

/** Such as "[Function: f]" or "[class B extends A]". */
final class FunctionText {
  private FunctionText() {}

  static String of(JsObject function, TypeName type) {
    if (function instanceof JsFunction closure
        && closure.code().form() == FunctionCode.Form.CLASS) {
      return ofClass(function, type);
    }
    String kind = function instanceof JsFunction closure ? kindOf(closure) : "Function";
    String name = TypeName.nameOf(function);
    String constructor = type.constructor();
    return "["
        + kind
        + (constructor == null ? " (null prototype)" : "")
        + (name.isEmpty() ? " (anonymous)" : ": " + name)
        + "]"
        + (constructor == null || constructor.equals(kind) ? "" : " " + constructor)
        + type.tagUnless(constructor);
  }

  static String kindOf(JsFunction function) {
    return switch (function.code().form()) {
      case GENERATOR -> "GeneratorFunction";
      case ASYNC_GENERATOR -> "AsyncGeneratorFunction";
      default ->
          Constructors.inherits(
                  function, function.realm().intrinsic(Intrinsic.ASYNC_FUNCTION_PROTOTYPE))
              ? "AsyncFunction"
              : "Function";
    };
  }

  private static String ofClass(JsObject function, TypeName type) {
    String name = Operations.hasOwnProperty(function, Keys.NAME) ? TypeName.nameOf(function) : "";
    String constructor = type.constructor();
    JsObject parent = function.getPrototypeOf();
    String parentName = "[null prototype]";
    if (parent != null) {
      parentName = Conversions.toBoolean(parent.get(Keys.NAME)) ? TypeName.nameOf(parent) : "";
    }
    return "[class "
        + (name.isEmpty() ? "(anonymous)" : name)
        + (constructor == null || type.is("Function") ? "" : " [" + constructor + "]")
        + type.tagUnless(constructor)
        + (parentName.isEmpty() ? "" : " extends " + parentName)
        + "]";
  }
}
