package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;

/** https://tc39.es/ecma262/#sec-lengthofarraylike */
public abstract class LengthNode extends JsNode {
  public abstract long execute(JsObject object);

  @Specialization
  static long ofArray(JsArray array) {
    return array.length();
  }

  @Specialization(guards = {"fastPaths()", "arguments.isLazy()"})
  static long ofUntouchedArguments(JsArguments arguments) {
    return FrameLayout.count(arguments.frame());
  }

  @Specialization(guards = "fastPaths()")
  static long ofForeign(ForeignList object, @Cached("new()") ForeignListNode list) {
    return list.length(object);
  }

  // For a typed array the property cache inlines the built-in getter, if that is what it finds.
  @Fallback
  static long ofAny(
      JsObject object,
      @Cached("create(LENGTH)") GetPropertyNode length,
      @Cached ToIntegerNode toInteger) {
    return toInteger.toLength(length.get(object));
  }
}
