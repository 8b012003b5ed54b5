package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;

/** The object at which the search for a primitive's property starts. */
@ImportStatic(Null.class)
abstract class LookupStartNode extends JsNode {
  private final Object key;
  private final boolean readsLength;

  LookupStartNode(Object key) {
    this.key = key;
    this.readsLength = Keys.equal(key, Keys.LENGTH);
  }

  abstract JsObject execute(Object primitive);

  final boolean readsLength() {
    return readsLength;
  }

  @Specialization
  JsObject ofString(TruffleString primitive) {
    return intrinsic(Intrinsic.STRING_PROTOTYPE);
  }

  @Specialization
  JsObject ofNumber(double primitive) {
    return intrinsic(Intrinsic.NUMBER_PROTOTYPE);
  }

  @Specialization(guards = "isNullish(primitive)")
  JsObject ofNothing(Object primitive) {
    throw PropertyErrors.cannotRead(primitive, key).locate(this);
  }

  @Fallback
  @TruffleBoundary
  JsObject ofOther(Object primitive) {
    return intrinsic(Conversions.prototypeOfPrimitive(primitive));
  }
}
