package org.ellipsisjs.builtins.array;

import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.variadic.SliceBuiltin;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.of */
@Builtin(owner = Intrinsic.ARRAY, name = "of")
final class ArrayOf extends JsNode implements SliceBuiltin {
  @Child private ConstructResultNode construct = new ConstructResultNode();
  @Child private CopyRangeNode range = CopyRangeNode.fillingHoles();
  @Child private ArrayLikeNode elements = new ArrayLikeNode();

  Object execute(Object constructor, Arguments arguments) {
    return create(constructor, Slice.ofFrame(arguments.frame()));
  }

  // Another constructor could change the storage before it is copied.
  @Override
  public @Nullable Object callWithSlice(Object constructor, Slice items) {
    return constructor == intrinsic(Intrinsic.ARRAY) ? create(constructor, items) : null;
  }

  private JsObject create(Object constructor, Slice items) {
    JsObject result = construct.create(constructor, items.count());
    range.copy(items, result, 0);
    elements.setLength(result, items.count());
    return result;
  }
}
