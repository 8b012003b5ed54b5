package org.ellipsisjs.nodes.literal;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variadic.ListNode;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** An array literal. Its storage is the narrowest kind that has held all that the site has seen. */
public final class ArrayLiteralNode extends ExpressionNode {
  @Child private ListNode elements;
  @CompilationFinal private StoreKind storage = StoreKind.INTS;

  public ArrayLiteralNode(ListNode elements) {
    this.elements = elements;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return build(elements.evaluate(frame));
  }

  private JsArray build(@Nullable Object[] parts) {
    long count = elements.count(parts);
    if (count > Elements.MAX_DENSE) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.rangeError("Invalid array length").locate(this);
    }
    StoreKind kind = storage;
    while (!elements.fits(parts, kind)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      kind = kind == StoreKind.INTS ? StoreKind.DOUBLES : StoreKind.OBJECTS;
      storage = kind;
    }
    Object store = elements.isEmpty() ? Elements.EMPTY : kind.allocate((int) count);
    elements.fill(parts, store, 0);
    return new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), store, (int) count);
  }

  @Override
  public int lower(Lowering out) {
    return out.step(
        Form.ARRAY,
        elements.spreads(),
        (parts, b, c) -> build((Object[]) parts),
        elements.lower(out));
  }
}
