package org.ellipsisjs.builtins.json;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Strings;

/** https://tc39.es/ecma262/#sec-json-object */
final class JsonObject {
  /** Callbacks can make a value endlessly deep. This ends that before memory does. */
  private static final int MOST_NESTED = 500_000;

  private JsonObject() {}

  /** https://tc39.es/ecma262/#sec-json.parse */
  @Builtin(owner = Intrinsic.JSON, name = "parse", length = 2)
  static Object parse(Object receiver, Object text, Object reviver) {
    String source = Conversions.toJavaString(text);
    return Calls.isCallable(reviver)
        ? JsonReviver.revive(JsonParser.parseWithSource(source), reviver)
        : JsonParser.parse(source);
  }

  /** https://tc39.es/ecma262/#sec-json.stringify */
  @Builtin(owner = Intrinsic.JSON, name = "stringify", length = 3)
  static Object stringify(Object receiver, Object value, Object replacer, Object space) {
    return new JsonSerializer(JsonOptions.of(replacer, space)).serialize(value);
  }

  /** https://tc39.es/ecma262/#sec-json.rawjson */
  @Builtin(owner = Intrinsic.JSON, name = "rawJSON", length = 1)
  static Object rawJson(Object receiver, Object text) {
    return RawJson.create(Conversions.toString(text));
  }

  /** https://tc39.es/ecma262/#sec-json.israwjson */
  @Builtin(owner = Intrinsic.JSON, name = "isRawJSON", length = 1)
  static boolean isRawJson(Object receiver, Object value) {
    return value instanceof RawJson;
  }

  /** https://tc39.es/ecma262/#sec-json-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.JSON, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "JSON";
  }

  /** The object that holds the outermost value for a replacer or a reviver. */
  static JsObject rootHolder(Object value) {
    JsObject holder = PlainObject.create();
    holder.define(Strings.EMPTY, value, Attributes.ALL);
    return holder;
  }

  static void checkDepth(int depth) {
    if (depth > MOST_NESTED) {
      throw Errors.stackOverflow();
    }
  }
}
