package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.value.Keys;

/** HasOwnProperty, for any value as the key. https://tc39.es/ecma262/#sec-hasownproperty */
public abstract class HasOwnPropertyNode extends KeyedNode {
  public abstract boolean execute(JsObject base, Object key);

  @Specialization(
      guards = {"key == name", "base.hasShape(shape)", "isDecided(attributes)"},
      limit = "listedKeys(1)")
  static boolean listed(
      JsObject base,
      Object key,
      @Cached("key") Object name,
      @Cached("base.shape()") Shape shape,
      @Cached("attributesInShape(base, key)") int attributes) {
    return attributes != QuickAccess.ABSENT;
  }

  @Specialization(replaces = "listed")
  @TruffleBoundary(transferToInterpreterOnException = false)
  boolean general(JsObject base, Object key) {
    int attributes =
        key instanceof TruffleString name
            ? QuickAccess.ownAttributes(base, Keys.of(name))
            : QuickAccess.UNKNOWN;
    if (isDecided(attributes)) {
      return attributes != QuickAccess.ABSENT;
    }
    Encapsulation inside = Encapsulation.enter(this);
    try {
      return Operations.hasOwnProperty(base, Conversions.toPropertyKey(key));
    } finally {
      inside.leave();
    }
  }

  final int attributesInShape(JsObject base, Object key) {
    return fastPaths() && isName(key) && !base.isDictionary()
        ? QuickAccess.ownAttributes(base, key)
        : QuickAccess.UNKNOWN;
  }

  @Idempotent
  static boolean isDecided(int attributes) {
    return attributes != QuickAccess.UNKNOWN;
  }
}
