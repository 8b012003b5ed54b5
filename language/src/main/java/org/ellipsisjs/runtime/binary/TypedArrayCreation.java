package org.ellipsisjs.runtime.binary;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.realm.Realm;

/** https://tc39.es/ecma262/#sec-abstract-operations-for-typedarray-objects: new arrays. */
public final class TypedArrayCreation {
  private TypedArrayCreation() {}

  /** https://tc39.es/ecma262/#sec-typedarray-create-same-type */
  @TruffleBoundary
  public static JsTypedArray sameType(JsTypedArray model, long length) {
    return JsTypedArray.allocate(
        Realm.current().intrinsic(model.type().prototype()), model.type(), length);
  }

  /** The same elements in a new array of the same type. */
  public static JsTypedArray copyOf(JsTypedArray model) {
    return JsTypedArray.of(model.type(), model.copyBytes());
  }

  /** https://tc39.es/ecma262/#typedarray-species-create, with a length. */
  @TruffleBoundary
  public static JsTypedArray fromSpecies(JsTypedArray model, long length) {
    return requireSameContent(model, fromConstructor(speciesOf(model), length));
  }

  /** https://tc39.es/ecma262/#typedarray-species-create, with a buffer and a place in it. */
  @TruffleBoundary
  public static JsTypedArray viewFromSpecies(JsTypedArray model, Object... arguments) {
    return requireSameContent(model, construct(speciesOf(model), arguments));
  }

  /** https://tc39.es/ecma262/#sec-typedarraycreatefromconstructor, with a length. */
  @TruffleBoundary
  public static JsTypedArray fromConstructor(Object constructor, long length) {
    JsTypedArray array = construct(constructor, Numbers.of(length));
    if (array.length() < length) {
      throw Errors.typeError("Derived TypedArray constructor created an array which was too small");
    }
    return array;
  }

  private static JsTypedArray construct(Object constructor, Object... arguments) {
    return JsTypedArray.validate(Calls.construct(constructor, constructor, arguments), "Construct");
  }

  private static JsObject speciesOf(JsTypedArray model) {
    return Constructors.speciesConstructor(model, model.type().constructor());
  }

  private static JsTypedArray requireSameContent(JsTypedArray model, JsTypedArray created) {
    if (model.type().isBigInt() != created.type().isBigInt()) {
      throw Errors.typeError("Content type mismatch");
    }
    return created;
  }
}
