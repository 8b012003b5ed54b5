package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-getiteratorfrommethod */
public final class GetIteratorNode extends JsNode {
  private final @Nullable String description;
  @Child private CallNode call = CallNode.create();
  @Child private GetPropertyNode next = GetPropertyNode.createForSyntax(Keys.NEXT);
  private final BranchProfile fails = BranchProfile.create();

  /** The description names the iterable in the error if the method is not callable. */
  public GetIteratorNode(@Nullable String description) {
    this.description = description;
  }

  public IteratorRecord open(Object iterable, Object method) {
    if (!Calls.isCallable(method)) {
      fails.enter();
      throw (description == null
              ? IteratorRecord.notIterable(iterable)
              : Errors.typeError("%s is not iterable", description))
          .locate(this);
    }
    JsObject iterator = IteratorRecord.requireIterator(call.call(method, iterable));
    return new IteratorRecord(iterator, next.get(iterator));
  }
}
