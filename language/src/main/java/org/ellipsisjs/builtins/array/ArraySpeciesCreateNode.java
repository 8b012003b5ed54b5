package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-arrayspeciescreate */
final class ArraySpeciesCreateNode extends JsNode {
  @Child private @Nullable Lookup lookup;
  private final BranchProfile plain = BranchProfile.create();

  JsObject create(JsObject original, long length) {
    if (isPlain(original)) {
      plain.enter();
      return JsArray.create(length, intrinsic(Intrinsic.ARRAY_PROTOTYPE));
    }
    if (lookup == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      lookup = insert(new Lookup());
    }
    return lookup.create(original, length);
  }

  /** Fast path: whether the lookup is known to end in a plain array, with nobody watching. */
  private boolean isPlain(JsObject original) {
    if (original instanceof JsArray array) {
      return array.hasNoNamedProperties()
          && array.prototype() == intrinsic(Intrinsic.ARRAY_PROTOTYPE)
          && isIntact(Protector.ARRAY_SPECIES);
    }
    return !(original instanceof JsProxy);
  }

  private static final class Lookup extends JsNode {
    @Child private GetPropertyNode getConstructor = GetPropertyNode.create(Keys.CONSTRUCTOR);
    @Child private GetPropertyNode getSpecies = GetPropertyNode.create(Symbol.SPECIES);
    @Child private ConstructResultNode result = new ConstructResultNode();
    private final BranchProfile otherRealm = BranchProfile.create();

    JsObject create(JsObject original, long length) {
      Object constructor =
          Operations.isArray(original) ? getConstructor.get(original) : Undefined.INSTANCE;
      if (constructor instanceof JsFunction function && function.realm() != realm()) {
        otherRealm.enter();
        if (function == function.realm().intrinsic(Intrinsic.ARRAY)) {
          constructor = Undefined.INSTANCE;
        }
      }
      if (constructor instanceof JsObject) {
        Object species = getSpecies.get(constructor);
        constructor = species == Null.INSTANCE ? Undefined.INSTANCE : species;
      }
      if (constructor != Undefined.INSTANCE && !Calls.isConstructor(constructor)) {
        CompilerDirectives.transferToInterpreter();
        throw Errors.typeError("object.constructor[Symbol.species] is not a constructor");
      }
      return result.create(constructor, length);
    }
  }
}
