package org.ellipsisjs.nodes.function;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Lowerable;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** The root of a function, script, module or eval that was written in JavaScript. */
public final class ScriptRoot extends FunctionRoot implements Lowerable {
  private final int knownCount;
  @Child private ExpressionNode body;
  @Child private @Nullable ExpressionNode derivedThis;
  private final ConditionProfile returnsObject = ConditionProfile.create();

  /** {@code derivedThis} reads a derived constructor's {@code this} once its body has ended. */
  public ScriptRoot(
      SharedState shared,
      FrameDescriptor descriptor,
      FunctionCode code,
      ExpressionNode body,
      @Nullable ExpressionNode derivedThis,
      int knownCount) {
    super(shared, descriptor, code);
    this.knownCount = knownCount;
    this.body = body;
    this.derivedThis = derivedThis;
  }

  @Override
  protected Object run(VirtualFrame frame) {
    return body.execute(frame);
  }

  @Override
  protected Object finish(VirtualFrame frame, Object result) {
    if (derivedThis == null || returnsObject.profile(result instanceof JsObject)) {
      return result;
    }
    if (result != Undefined.INSTANCE) {
      CompilerDirectives.transferToInterpreter();
      throw wrongResult();
    }
    return derivedThis.execute(frame);
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return code().sourceSection();
  }

  private static JsException wrongResult() {
    return Errors.typeError("Derived constructors may only return object or undefined");
  }

  /** How many arguments every call of this copy passes, or -1. */
  public int knownCount() {
    return knownCount;
  }

  @Override
  public int lowerCall(Lowering out) {
    int result = out.value(body);
    ExpressionNode self = derivedThis;
    if (self == null) {
      return result;
    }
    return out.choose(
        no -> out.branchOnClass(false, no, result, JsObject.class),
        () -> result,
        () -> {
          out.when(
              fine -> out.branchOnSame(true, fine, result, Undefined.INSTANCE),
              () ->
                  out.fail(
                      (a, b, c) -> {
                        throw wrongResult();
                      }));
          return out.value(self);
        });
  }
}
