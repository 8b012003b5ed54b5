package org.ellipsisjs.builtins.function;

import java.util.StringJoiner;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** The four constructors that make a function from text. */
final class FunctionConstructors {
  private FunctionConstructors() {}

  /** https://tc39.es/ecma262/#sec-function-p1-p2-pn-body */
  @Builtin(owner = Intrinsic.FUNCTION, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object function(Arguments call) {
    return createDynamicFunction(call, "function", Intrinsic.FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-generatorfunction */
  @Builtin(owner = Intrinsic.GENERATOR_FUNCTION, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object generatorFunction(Arguments call) {
    return createDynamicFunction(call, "function*", Intrinsic.GENERATOR_FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-async-function-constructor-arguments */
  @Builtin(owner = Intrinsic.ASYNC_FUNCTION, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object asyncFunction(Arguments call) {
    return createDynamicFunction(call, "async function", Intrinsic.ASYNC_FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-asyncgeneratorfunction */
  @Builtin(owner = Intrinsic.ASYNC_GENERATOR_FUNCTION, length = 1, kind = Builtin.Kind.CONSTRUCTOR)
  static Object asyncGeneratorFunction(Arguments call) {
    return createDynamicFunction(
        call, "async function*", Intrinsic.ASYNC_GENERATOR_FUNCTION_PROTOTYPE);
  }

  /** https://tc39.es/ecma262/#sec-createdynamicfunction */
  private static JsFunction createDynamicFunction(Arguments call, String prefix, Intrinsic parent) {
    int last = call.count() - 1;
    StringJoiner parameters = new StringJoiner(",");
    for (int i = 0; i < last; i++) {
      String parameter = Conversions.toJavaString(call.get(i));
      Strings.checkLength((long) parameters.length() + parameter.length());
      parameters.add(parameter);
    }
    String body = last < 0 ? "" : Conversions.toJavaString(call.get(last));
    JsFunction function =
        Agent.current()
            .shared()
            .services()
            .createDynamicFunction(prefix, parameters.toString(), body);
    function.setPrototypeOf(Constructors.getPrototypeFromConstructor(call.newTarget(), parent));
    return function;
  }
}
