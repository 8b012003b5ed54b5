package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-ecmascript-function-objects-construct-argumentslist-newtarget */
public final class ConstructorBodyNode extends ExpressionNode {
  /** How the function gets its {@code this}. */
  public enum Kind {
    FUNCTION,
    BASE_CLASS,
    DERIVED_CLASS
  }

  private final Kind kind;
  private final @Nullable Local receiverSlot;
  @Child private ExpressionNode body;

  /** What {@code this} is when a plain function is called. */
  @Child private @Nullable ExpressionNode receiver;

  @Child private @Nullable PrototypeFromConstructorNode prototype;
  @Child private InstanceRootNode root;
  @Child private @Nullable InitializeInstanceNode initialize;
  private final ConditionProfile called = ConditionProfile.create();
  private final ConditionProfile returnsObject = ConditionProfile.create();

  /** The body finds its {@code this} in the slot, if it wants it. */
  public ConstructorBodyNode(
      Kind kind,
      ExpressionNode body,
      @Nullable Local receiverSlot,
      @Nullable ExpressionNode receiver) {
    this.kind = kind;
    this.body = body;
    this.receiverSlot = receiverSlot;
    this.receiver = receiver;
    this.initialize = kind == Kind.BASE_CLASS ? InitializeInstanceNodeGen.create() : null;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    Object newTarget = FrameLayout.newTarget(arguments);
    JsObject created = null;
    if (called.profile(newTarget == Undefined.INSTANCE)) {
      if (kind != Kind.FUNCTION) {
        throw calledWithoutNew((JsFunction) FrameLayout.callee(arguments));
      }
      if (receiverSlot != null && receiver != null) {
        receiverSlot.store(frame, receiver.execute(frame));
      }
    } else if (kind != Kind.DERIVED_CLASS) {
      JsObject inherited = prototypeOf(newTarget);
      created = new PlainObject(root.execute(newTarget), inherited);
      if (receiverSlot != null) {
        receiverSlot.store(frame, created);
      }
      if (initialize != null) {
        initialize.execute(created, ((JsFunction) FrameLayout.callee(arguments)).data());
      }
    }
    Object result = body.execute(frame);
    return created == null || returnsObject.profile(result instanceof JsObject) ? result : created;
  }

  private JsObject prototypeOf(Object newTarget) {
    return prototypeNode().get(newTarget, Intrinsic.OBJECT_PROTOTYPE);
  }

  private PrototypeFromConstructorNode prototypeNode() {
    if (prototype == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      root = insert(InstanceRootNodeGen.create());
      prototype = insert(PrototypeFromConstructorNode.create());
    }
    return prototype;
  }

  @TruffleBoundary
  private static JsException calledWithoutNew(JsFunction constructor) {
    return constructor.initialName().isEmpty()
        ? Errors.typeError("Class constructors cannot be invoked without 'new'")
        : Errors.typeError(
            "Class constructor %s cannot be invoked without 'new'", constructor.initialName());
  }

  @Override
  public int lower(Lowering out) {
    Lowering.Mark constructs = out.mark();
    Lowering.Mark ready = out.mark();
    out.branchOnSame(false, constructs, out.newTarget(), Undefined.INSTANCE);
    if (kind != Kind.FUNCTION) {
      out.fail(
          (callee, b, c) -> {
            throw calledWithoutNew((JsFunction) callee);
          },
          out.callee());
    } else if (receiverSlot != null && receiver != null) {
      out.move(receiverSlot.lower(out), out.value(receiver));
    }
    out.jump(ready);
    out.bind(constructs);
    int created = out.instance();
    if (kind != Kind.DERIVED_CLASS) {
      int inherited = prototypeNode().lower(out, out.newTarget(), Intrinsic.OBJECT_PROTOTYPE);
      out.move(
          created,
          out.step(
              Form.INSTANCE,
              null,
              (target, parent, c) -> new PlainObject(root.execute(target), (JsObject) parent),
              out.newTarget(),
              inherited));
      if (receiverSlot != null) {
        out.move(receiverSlot.lower(out), created);
      }
      if (initialize != null) {
        initialize.lower(out, created, out.callee());
      }
    }
    out.bind(ready);
    int result = out.value(body);
    return out.choose(
        plain -> {
          out.branchOnSame(true, plain, created, Undefined.INSTANCE);
          out.branchOnClass(true, plain, result, JsObject.class);
        },
        () -> created,
        () -> result);
  }
}
