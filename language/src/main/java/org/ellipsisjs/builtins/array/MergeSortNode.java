package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.value.Undefined;

/** A stable sort by a program's comparator. It ends normally whatever the comparator answers. */
final class MergeSortNode extends JsNode {
  @Child private CallNode call = CallNode.create();
  private final BranchProfile notAnInt = BranchProfile.create();
  private final BranchProfile notANumber = BranchProfile.create();

  void sort(Object[] values, int count, Object comparator) {
    Object[] spare = new Object[count];
    for (int width = 1; width < count; width *= 2) {
      for (int middle = width; middle < count; middle += 2 * width) {
        // Runs that are already in order cost one comparison.
        if (width == 1 || precedes(comparator, values[middle], values[middle - 1])) {
          merge(values, spare, middle - width, middle, Math.min(middle + width, count), comparator);
        }
      }
      ArrayMethod.reportLoop(this, count);
    }
  }

  private void merge(
      Object[] values, Object[] spare, int from, int middle, int to, Object comparator) {
    int leftCount = middle - from;
    System.arraycopy(values, from, spare, 0, leftCount);
    int left = 0;
    int right = middle;
    int out = from;
    while (left < leftCount && right < to) {
      values[out++] =
          precedes(comparator, values[right], spare[left]) ? values[right++] : spare[left++];
      Safepoint.poll(this);
    }
    System.arraycopy(spare, left, values, out, leftCount - left);
  }

  private boolean precedes(Object comparator, Object later, Object earlier) {
    Object order = call.call(comparator, Undefined.INSTANCE, later, earlier);
    if (order instanceof Integer whole) {
      return whole < 0;
    }
    notAnInt.enter();
    if (order instanceof Double number) {
      return number < 0;
    }
    notANumber.enter();
    return Conversions.toNumber(order) < 0;
  }
}
