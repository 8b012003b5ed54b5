package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.arraylike.HasElementNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.operation.Operations;
import org.jspecify.annotations.Nullable;

/** HasProperty, for any value as the key. https://tc39.es/ecma262/#sec-hasproperty */
public abstract class HasPropertyNode extends KeyedNode {
  public abstract boolean execute(JsObject base, Object key);

  @Specialization(guards = "index >= 0")
  static boolean element(JsObject base, int index, @Cached HasElementNode element) {
    return element.execute(base, index);
  }

  @Specialization(
      guards = {"isName(name)", "isSame(key, name, equal)", "lookup != null", "lookup.holds(base)"},
      limit = "SHAPES")
  static boolean named(
      JsObject base,
      Object key,
      @Cached("key") Object name,
      @Cached TruffleString.EqualNode equal,
      @Cached("lookUp(base, name)") PropertyLookup lookup) {
    return !lookup.isAbsent();
  }

  @Specialization
  static boolean general(JsObject base, Object key) {
    return Operations.hasProperty(base, canonical(key));
  }

  final @Nullable PropertyLookup lookUp(JsObject base, Object name) {
    return fastPaths() ? PropertyLookup.of(base, name) : null;
  }
}
