package org.ellipsisjs.host.console;

import java.util.function.BiConsumer;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * The options of https://nodejs.org/api/util.html#utilinspectobject-options that are supported.
 *
 * @param depth how many levels below the first are opened; may be infinite
 */
record InspectOptions(
    double depth,
    boolean showHidden,
    boolean showProxy,
    boolean customInspect,
    int breakLength,
    int maxArrayLength,
    int maxStringLength) {
  static final InspectOptions DEFAULT = new InspectOptions(2, false, false, true, 80, 100, 10_000);

  /** What {@code %o} uses. */
  static final InspectOptions DETAILED = new InspectOptions(4, true, true, true, 80, 100, 10_000);

  InspectOptions withDepth(double levels) {
    return new InspectOptions(
        levels, showHidden, showProxy, customInspect, breakLength, maxArrayLength, maxStringLength);
  }

  InspectOptions withoutCustomInspect() {
    return new InspectOptions(
        depth, showHidden, showProxy, false, breakLength, maxArrayLength, maxStringLength);
  }

  /** One line, with arrays cut short. */
  InspectOptions forTableCell() {
    return new InspectOptions(
        depth, showHidden, showProxy, customInspect, Integer.MAX_VALUE, 3, maxStringLength);
  }

  /** These options, with those that a program's object gives in their place. */
  InspectOptions overriddenBy(Object options) {
    if (!(options instanceof JsObject given)) {
      return this;
    }
    return new InspectOptions(
        limit(given, "depth", depth),
        flag(given, "showHidden", showHidden),
        flag(given, "showProxy", showProxy),
        flag(given, "customInspect", customInspect),
        (int) limit(given, "breakLength", breakLength),
        (int) Math.max(0, limit(given, "maxArrayLength", maxArrayLength)),
        (int) Math.max(0, limit(given, "maxStringLength", maxStringLength)));
  }

  private static double limit(JsObject given, String name, double absent) {
    Object value = given.get(Keys.of(name));
    if (value == Null.INSTANCE) {
      return Double.POSITIVE_INFINITY;
    }
    return value == Undefined.INSTANCE ? absent : Conversions.toNumber(value);
  }

  private static boolean flag(JsObject given, String name, boolean absent) {
    Object value = given.get(Keys.of(name));
    return value == Undefined.INSTANCE ? absent : Conversions.toBoolean(value);
  }

  JsObject toObject() {
    JsObject object = PlainObject.create();
    BiConsumer<String, Object> add =
        (name, value) -> object.define(Keys.of(name), value, Attributes.ALL);
    add.accept("depth", Numbers.of(depth));
    add.accept("showHidden", showHidden);
    add.accept("showProxy", showProxy);
    add.accept("customInspect", customInspect);
    add.accept("breakLength", breakLength);
    add.accept("maxArrayLength", maxArrayLength);
    add.accept("maxStringLength", maxStringLength);
    add.accept("colors", false);
    add.accept("stylize", NativeClosure.create("stylize", 2, call -> call.get(0)));
    return object;
  }
}
