package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.operator.ToBooleanNode;
import org.ellipsisjs.nodes.operator.ToBooleanNodeGen;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-array.prototype.concat */
@Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "concat", length = 1)
final class ArrayConcat extends ArrayMethod {
  /** This many arguments each have caches of their own; any further ones share a set. */
  private static final int LEADING = 3;

  @Child private ArraySpeciesCreateNode species = new ArraySpeciesCreateNode();
  @Child private PresizeNode presize = new PresizeNode();
  @Child private Part head = new Part();
  @Children private final @Nullable Part[] parts = new Part[LEADING + 1];

  ArrayConcat() {
    super("concat");
  }

  Object execute(Object receiver, Arguments items) {
    JsObject first = thisObject(receiver);
    JsObject result = species.create(first, 0);
    int expected = expectedCount(first, items);
    presize.reserve(result, expected, expected);
    long length = addLeading(result, head.add(result, 0, first), items);
    if (items.count() > LEADING) {
      Part shared = part(LEADING);
      for (int i = LEADING; i < items.count(); i++) {
        length = shared.add(result, length, items.get(i));
      }
    }
    presize.learn(result);
    elements.setLength(result, length);
    return result;
  }

  /** A guess that runs no code; it only saves growing the result. */
  @ExplodeLoop
  private static int expectedCount(JsObject first, Arguments items) {
    int count = first.elementCount();
    for (int i = 0; i < LEADING; i++) {
      if (i < items.count()) {
        count += items.get(i) instanceof JsArray array ? array.elementCount() : 1;
      }
    }
    return Math.min(count, Elements.MAX_DENSE);
  }

  @ExplodeLoop
  private long addLeading(JsObject result, long at, Arguments items) {
    long end = at;
    for (int i = 0; i < LEADING; i++) {
      if (i < items.count()) {
        end = part(i).add(result, end, items.get(i));
      }
    }
    return end;
  }

  private Part part(int index) {
    Part part = parts[index];
    if (part == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      part = insert(new Part());
      parts[index] = part;
    }
    return part;
  }

  /** Adds one item, spread or as it is. */
  private static final class Part extends JsNode {
    @Child private GetPropertyNode spreadable = GetPropertyNode.create(Symbol.IS_CONCAT_SPREADABLE);
    @Child private ToBooleanNode toBoolean = ToBooleanNodeGen.create();
    @Child private CopyRangeNode range = CopyRangeNode.keepingHoles();
    @Child private ArrayLikeNode elements = new ArrayLikeNode();

    /** Returns the new end. */
    long add(JsObject result, long at, Object item) {
      if (item instanceof JsObject source && isConcatSpreadable(source)) {
        long length = elements.length(source);
        checkSafeLength(at + length);
        range.copy(source, 0, length, result, at);
        return at + length;
      }
      checkSafeLength(at + 1);
      elements.define(result, at, item);
      return at + 1;
    }

    /** https://tc39.es/ecma262/#sec-isconcatspreadable */
    private boolean isConcatSpreadable(JsObject item) {
      Object declared = spreadable.get(item);
      return declared == Undefined.INSTANCE
          ? Operations.isArray(item)
          : toBoolean.execute(declared);
    }
  }
}
