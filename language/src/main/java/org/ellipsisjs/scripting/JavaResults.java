package org.ellipsisjs.scripting;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.function.Supplier;
import org.ellipsisjs.interop.ScriptValues;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignValues;
import org.ellipsisjs.runtime.foreign.Gate;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** A value as a script engine gives it to Java. Objects and functions stay live. */
final class JavaResults {
  private JavaResults() {}

  /** Within the entry: the Java value, or a {@code Value} for {@link #finish}. */
  static @Nullable Object begin(Object value, Agent agent) {
    if (value instanceof Integer || value instanceof Boolean) {
      return value;
    } else if (value instanceof TruffleString text) {
      return Strings.toJava(text);
    } else if (value instanceof Double && agent.shared().isExact()) {
      // Hosts of Nashorn cast the result of arithmetic on fractions to Double, whole or not.
      return value;
    } else if (JavaNumber.isAnyNumber(value) || value instanceof JsBigInt) {
      return ScriptValues.number(value);
    } else if (value instanceof ForeignObject object && object.host() != null) {
      return object.host();
    } else if (value instanceof PrimitiveWrapper wrapper && wrapper.javaValue() != null) {
      return begin(wrapper.javaValue(), agent);
    } else if (value instanceof JavaTimeValue time && time.toJava(Object.class) != null) {
      return time.toJava(Object.class);
    }
    if (Null.isNullish(value)) {
      return null;
    }
    return ObjectBindings.stands(value, agent)
        ? ObjectBindings.of((JsObject) value, agent)
        : Border.toValue(value);
  }

  /** After the entry, so that a promise has had its chance to be rejected. */
  static @Nullable Object finish(@Nullable Object begun) {
    if (!(begun instanceof Value value)) {
      return begun;
    }
    return ScriptValues.isPromise(value)
        ? value.invokeMember("toCompletableFuture").asHostObject()
        : value.as(Object.class);
  }

  /** Both steps, for what the polyglot API has evaluated. */
  static @Nullable Object of(Value value, Gate gate) {
    if (value.isHostObject()) {
      return value.asHostObject();
    } else if (!value.isNumber()) {
      return finish(value);
    }
    Supplier<Object> imported = () -> ForeignValues.importJava(value);
    Object number = gate.run(imported);
    if (number instanceof JsBigInt) {
      return ScriptValues.number(number);
    }
    // A number leaves as an Integer if one holds it, and else as a Double. Any other box was given.
    Object box = value.as(Object.class);
    return box instanceof Double && !value.fitsInInt() && !gate.agent().shared().isExact()
        ? ScriptValues.number(box)
        : box;
  }
}
