package org.ellipsisjs.builtins.binary;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ToIntegerNode;
import org.ellipsisjs.nodes.arraylike.ToIntegerNodeGen;
import org.ellipsisjs.nodes.operator.ToBooleanNode;
import org.ellipsisjs.nodes.operator.ToBooleanNodeGen;
import org.ellipsisjs.runtime.binary.ElementType;
import org.ellipsisjs.runtime.binary.JsDataView;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;

/** What reading from a data view and writing to it share. */
abstract class DataViewAccess extends JsNode {
  private static final String OUTSIDE = "Offset is outside the bounds of the DataView";

  final ElementType type;
  private final String name;
  @Child private ToIntegerNode toInteger = ToIntegerNodeGen.create();
  private final BranchProfile fails = BranchProfile.create();
  @Child ToBooleanNode toBoolean = ToBooleanNodeGen.create();

  DataViewAccess(ElementType type, String name) {
    this.type = type;
    this.name = name;
  }

  final JsDataView thisView(Object receiver) {
    if (receiver instanceof JsDataView view) {
      return view;
    }
    fails.enter();
    return DataViewObjects.require(receiver, name);
  }

  final long toIndex(Object position) {
    long index = toInteger.execute(position);
    if (index < 0 || index > Numbers.MAX_SAFE_INTEGER) {
      fails.enter();
      throw Errors.rangeError(OUTSIDE);
    }
    return index;
  }

  /** Where the value lies in the buffer's memory, as the buffer is now. */
  final int offsetOf(JsDataView view, long index) {
    if (index + type.size() > view.byteLength()) {
      fails.enter();
      DataViewObjects.requireInBounds(view, name);
      throw Errors.rangeError(OUTSIDE);
    }
    return view.byteOffset() + (int) index;
  }
}
