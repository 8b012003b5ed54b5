package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.ForInIterator;

/** The steps of {@code for-in}. Over a plain object they make no call, and so need no iterator. */
public final class ForInNodes {
  private ForInNodes() {}

  /** Gives the subject's {@link ForInIterator}. */
  public static final class Open extends ExpressionNode {
    private final boolean fastPaths;
    @Child private ExpressionNode subject;
    private final ConditionProfile plain = ConditionProfile.create();

    public Open(ExpressionNode subject, boolean fastPaths) {
      this.subject = subject;
      this.fastPaths = fastPaths;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return open(subject.execute(frame));
    }

    private ForInIterator open(Object value) {
      return plain.profile(fastPaths && ForInIterator.isListedByShape(value))
          ? ForInIterator.byShape((JsObject) value)
          : ForInIterator.ofAny(value);
    }

    @Override
    public int lower(Lowering out) {
      return out.other((value, b, c) -> open(value), out.value(subject));
    }
  }

  /** Gives an iterator's next key, or undefined at the end. */
  public static final class Next extends ExpressionNode {
    @Child private ExpressionNode iterator;
    private final ConditionProfile unchanged = ConditionProfile.create();

    public Next(ExpressionNode iterator) {
      this.iterator = iterator;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return next((ForInIterator) iterator.execute(frame));
    }

    private Object next(ForInIterator keys) {
      return unchanged.profile(keys.keepsShape()) ? keys.nextName() : nextOfAny(keys);
    }

    @TruffleBoundary(transferToInterpreterOnException = false)
    private Object nextOfAny(ForInIterator keys) {
      Encapsulation inside = Encapsulation.enter(this);
      try {
        return keys.next();
      } finally {
        inside.leave();
      }
    }

    @Override
    public int lower(Lowering out) {
      return out.other((keys, b, c) -> next((ForInIterator) keys), out.value(iterator));
    }
  }
}
