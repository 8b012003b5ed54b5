package org.ellipsisjs.runtime.object;

import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/**
 * How to give an object all the properties that a model had, in one step and in any realm. Only the
 * first realm of an engine then builds an intrinsic property by property.
 */
public final class ObjectTemplate {
  /** Makes one value, and may use those that were made before it. */
  private interface Maker {
    Object make(Realm realm, Object[] earlier);
  }

  private final Shape shape;
  private final Maker[] makers;

  private ObjectTemplate(Shape shape, Maker[] makers) {
    this.shape = shape;
    this.makers = makers;
  }

  /** The model is one that no program has seen. Null if some value of it cannot be made again. */
  public static @Nullable ObjectTemplate of(JsObject model, Realm realm) {
    if (model.shape.has(Shape.DICTIONARY | Shape.LAZY) || model.elementCount() > 0) {
      return null;
    }
    Property[] properties = model.shape.properties();
    List<Object> values = new ArrayList<>();
    Maker[] makers = new Maker[properties.length];
    for (int i = 0; i < makers.length; i++) {
      Object value = properties[i].read(model);
      int same = value instanceof JsObject ? values.indexOf(value) : -1;
      Maker maker = same >= 0 ? (unused, earlier) -> earlier[same] : makerOf(value, realm);
      if (maker == null) {
        return null;
      }
      makers[i] = maker;
      values.add(value);
    }
    return new ObjectTemplate(model.shape, makers);
  }

  private static @Nullable Maker makerOf(Object value, Realm owner) {
    if (value instanceof Accessor pair) {
      Maker getter = makerOf(pair.getter(), owner);
      Maker setter = makerOf(pair.setter(), owner);
      return getter == null || setter == null
          ? null
          : (realm, earlier) ->
              new Accessor(getter.make(realm, earlier), setter.make(realm, earlier));
    }
    if (!(value instanceof JsObject object)) {
      return (realm, earlier) -> value;
    }
    Intrinsic intrinsic = owner.identify(object);
    if (intrinsic != null) {
      return (realm, earlier) -> realm.intrinsic(intrinsic);
    }
    if (object instanceof JsFunction function
        && function.isUntouched()
        && function.data() == null) {
      FunctionCode code = function.code();
      return (realm, earlier) -> realm.createFunction(code);
    }
    ObjectTemplate nested =
        object instanceof PlainObject && object.prototype() == null ? of(object, owner) : null;
    return nested == null ? null : (realm, earlier) -> nested.fill(new PlainObject(null), realm);
  }

  /** The object is of the model's kind, and has no properties yet. */
  public JsObject fill(JsObject object, Realm realm) {
    Object[] values = new Object[makers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = makers[i].make(realm, values);
    }
    shape.grow(object, shape.root);
    for (Property property : shape.properties()) {
      property.write(object, values[property.order]);
    }
    return object;
  }
}
