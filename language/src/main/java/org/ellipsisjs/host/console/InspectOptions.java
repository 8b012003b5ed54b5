package org.ellipsisjs.host.console;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellipsisjs.host.library.Library;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.HostValues;
import org.jspecify.annotations.Nullable;

/**
 * https://nodejs.org/api/util.html#utilinspectobject-options
 *
 * @param values by name; the ones that only a custom inspector knows are kept for it
 */
record InspectOptions(Map<String, Object> values) {
  static final String LIBRARY = "internal/util/inspect";

  /** The object behind {@code inspect.defaultOptions}, once a program has asked for it. */
  private static final class Defaults {
    @Nullable JsObject object;

    static Defaults current() {
      return Realm.current().state(Defaults.class, Defaults.class, Defaults::new);
    }
  }

  private static final InspectOptions INITIAL =
      new InspectOptions(Map.of())
          .with("showHidden", false)
          .with("depth", 2)
          .with("colors", false)
          .with("customInspect", true)
          .with("showProxy", false)
          .with("maxArrayLength", 100)
          .with("maxStringLength", 10_000)
          .with("breakLength", 80)
          .with("compact", 3)
          .with("sorted", false)
          .with("getters", false)
          .with("numericSeparator", false);

  static InspectOptions defaults() {
    JsObject changed = Defaults.current().object;
    return changed == null ? INITIAL : INITIAL.overriddenBy(changed);
  }

  static JsObject defaultsObject() {
    Defaults defaults = Defaults.current();
    if (defaults.object == null) {
      defaults.object = (JsObject) HostValues.of(INITIAL.values);
    }
    return defaults.object;
  }

  InspectOptions with(String name, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new InspectOptions(changed);
  }

  InspectOptions withDepth(double levels) {
    return with("depth", Numbers.of(levels));
  }

  InspectOptions withoutCustomInspect() {
    return with("customInspect", false);
  }

  /** These options, with those that a program's object gives in their place. */
  InspectOptions overriddenBy(Object options) {
    if (!(options instanceof JsObject given)) {
      return this;
    }
    Map<String, Object> changed = new LinkedHashMap<>(values);
    for (Object key : Operations.enumerableOwnKeys(given)) {
      Object value = given.get(key);
      if (value != Undefined.INSTANCE) {
        changed.put(key.toString(), value);
      }
    }
    return new InspectOptions(changed);
  }

  /** How many levels below the first are opened; may be infinite. */
  double depth() {
    return limit("depth");
  }

  boolean showHidden() {
    return flag("showHidden");
  }

  int breakLength() {
    return (int) limit("breakLength");
  }

  int maxArrayLength() {
    return (int) Math.max(0, limit("maxArrayLength"));
  }

  int maxStringLength() {
    return (int) Math.max(0, limit("maxStringLength"));
  }

  /** Whether it is {@code compact: true}, the old form that fills lines. */
  boolean isDense() {
    return value("compact").equals(true);
  }

  /** How many of the innermost levels may share a line. */
  int levelsOnALine() {
    return isDense() ? 0 : (int) Conversions.toNumber(value("compact"));
  }

  Object value(String name) {
    return values.getOrDefault(name, Undefined.INSTANCE);
  }

  boolean flag(String name) {
    return Conversions.toBoolean(value(name));
  }

  private double limit(String name) {
    Object value = value(name);
    return value == Null.INSTANCE ? Double.POSITIVE_INFINITY : Conversions.toNumber(value);
  }

  /** The text in one of {@code inspect.styles}. */
  String stylize(String text, String style) {
    Object stylizer = stylizer();
    return Calls.isCallable(stylizer)
        ? Conversions.toJavaString(HostValues.call(stylizer, text, style))
        : text;
  }

  private Object stylizer() {
    return flag("colors") ? Library.load(LIBRARY, "stylizeWithColor") : value("stylize");
  }

  /** What a custom inspector gets. */
  Object toObject() {
    Object stylizer = stylizer();
    if (!Calls.isCallable(stylizer)) {
      stylizer = NativeClosure.create("stylize", 2, call -> call.get(0));
    }
    return HostValues.of(with("stylize", stylizer).values);
  }
}
