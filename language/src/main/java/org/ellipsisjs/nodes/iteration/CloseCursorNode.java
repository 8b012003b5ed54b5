package org.ellipsisjs.nodes.iteration;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.control.Jump;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.array.JsArrayIterator;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Protector;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Runs a loop or a pattern, then closes its iterator unless that has ended. */
public final class CloseCursorNode extends StatementNode {
  private final Cursor cursor;
  @Child private StatementNode body;
  @Child private @Nullable ExpressionNode listObject;
  @Child private GetPropertyNode returnMethod = GetPropertyNode.create(Keys.RETURN);
  @Child private CallNode call = CallNode.create();
  private final BranchProfile threw = BranchProfile.create();
  private final BranchProfile closes = BranchProfile.create();

  /** {@code listObject} builds the cursor's argument list, if it has one. */
  public CloseCursorNode(Cursor cursor, StatementNode body, @Nullable ExpressionNode listObject) {
    this.cursor = cursor;
    this.body = body;
    this.listObject = listObject;
  }

  @Override
  public int execute(VirtualFrame frame) {
    int code;
    try {
      code = body.execute(frame);
    } catch (Jump jump) {
      close(frame);
      throw jump;
    } catch (JsException thrown) {
      threw.enter();
      throw closeAfter(frame, thrown);
    } catch (StackOverflowError overflow) {
      CompilerDirectives.transferToInterpreter();
      throw closeAfter(frame, Errors.stackOverflow());
    }
    close(frame);
    return code;
  }

  private JsException closeAfter(VirtualFrame frame, JsException thrown) {
    try {
      close(frame);
    } catch (JsException superseded) {
      return thrown;
    }
    return thrown;
  }

  private void close(VirtualFrame frame) {
    Object source = cursor.source(frame);
    JsObject iterator;
    if (source instanceof IteratorRecord record) {
      if (record.isDone()) {
        return;
      }
      iterator = record.iterator();
    } else {
      if (isIntact(Protector.ARRAY_ITERATION) || cursor.index(frame) < 0) {
        return;
      }
      closes.enter();
      iterator =
          skippedIterator(
              listObject != null && source == Cursor.IN_FRAME ? listObject.execute(frame) : source,
              cursor.index(frame));
    }
    closes.enter();
    callReturn(iterator);
  }

  private void callReturn(JsObject iterator) {
    Object method = returnMethod.get(iterator);
    if (!Null.isNullish(method)) {
      IteratorRecord.requireResult(call.call(method, iterator));
    }
  }

  /**
   * The prototypes were patched in mid-loop, so a {@code return} method may now see an iterator.
   */
  @TruffleBoundary
  private JsObject skippedIterator(Object source, int index) {
    JsArrayIterator iterator =
        new JsArrayIterator(
            intrinsic(Intrinsic.ARRAY_ITERATOR_PROTOTYPE),
            (JsObject) source,
            JsArrayIterator.Kind.VALUES);
    iterator.setIndex(index);
    return iterator;
  }

  @Override
  public void lower(Lowering out) {
    out.tryFinally(
        () -> out.run(body),
        thrown -> {
          int source = cursor.lowerSource(out);
          int index = out.slot(cursor.indexSlot());
          Lowering.Mark end = out.mark();
          int iterator =
              out.choose(
                  byIndex -> out.branchOnClass(false, byIndex, source, IteratorRecord.class),
                  () -> {
                    out.branch(
                        true,
                        end,
                        Form.QUIET,
                        null,
                        (record, b, c) -> ((IteratorRecord) record).isDone(),
                        source);
                    return out.quiet(
                        (record, b, c) -> ((IteratorRecord) record).iterator(), source);
                  },
                  () -> {
                    out.branchOnIntact(true, end, Protector.ARRAY_ITERATION);
                    out.branchOnLess(true, end, index, out.constant(0));
                    ExpressionNode build = listObject;
                    int object =
                        build == null
                            ? source
                            : out.choose(
                                built -> out.branchOnSame(false, built, source, Cursor.IN_FRAME),
                                () -> out.value(build),
                                () -> source);
                    return out.other(
                        (walked, at, c) -> skippedIterator(walked, (Integer) at), object, index);
                  });
          out.other(
              (open, pending, c) -> {
                try {
                  callReturn((JsObject) open);
                } catch (JsException failure) {
                  if (pending == Undefined.INSTANCE) {
                    throw failure;
                  }
                }
                return open;
              },
              iterator,
              thrown);
          out.bind(end);
        });
  }
}
