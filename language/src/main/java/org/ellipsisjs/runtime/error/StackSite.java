package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.ellipsisjs.runtime.builtin.BuiltinBody;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.CodeSite;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** One frame of a {@link CapturedStack}: its call, and the node that was running if it is known. */
public final class StackSite implements TracedCall {
  private final FunctionRoot root;
  private final Object callee;
  private final Object receiver;
  private final boolean constructing;
  private final @Nullable Node statement;
  private @Nullable Node node;
  private @Nullable BuiltinCode builtin;
  private boolean isAsync;

  StackSite(FunctionRoot root, Object[] frame, @Nullable Node node) {
    Object[] call =
        FrameLayout.receiver(frame) instanceof Coroutine resumed
            ? resumed.frame().getArguments()
            : frame;
    this.root = root;
    this.callee = FrameLayout.callee(call);
    this.receiver = FrameLayout.receiver(call);
    this.constructing = FrameLayout.newTarget(call) != Undefined.INSTANCE;
    this.statement = null;
    this.node = node;
  }

  /** The node is ignored if it belongs to another function. */
  public StackSite(
      CodeSite site, Object callee, Object receiver, boolean constructing, @Nullable Node node) {
    this.root = site.root();
    this.callee = callee;
    this.receiver = receiver;
    this.constructing = constructing;
    this.statement = site.statement();
    this.node = node != null && node.getRootNode() == root ? node : null;
    this.builtin = site.callees() == null ? null : site.callees().soleBuiltin();
  }

  /** A function that waits for a promise. */
  static StackSite awaiting(Coroutine body) {
    FunctionRoot root = (FunctionRoot) ((RootCallTarget) body.body()).getRootNode();
    StackSite site = new StackSite(root, body.frame().getArguments(), body.place());
    site.isAsync = true;
    return site;
  }

  /**
   * Adds the built-ins that this call is running, innermost first. Their bodies are copied into
   * their callers, so the node's ancestors tell. Compiled bytecode knows only a site's one callee.
   */
  void addBuiltinsTo(List<TracedCall> calls) {
    for (Node at = node; at != null && at.getParent() != root; at = at.getParent()) {
      if (at instanceof BuiltinBody body && BuiltinCall.isShown(body.code())) {
        calls.add(BuiltinCall.of(body.code()));
      }
    }
    if (builtin != null && BuiltinCall.isShown(builtin)) {
      calls.add(BuiltinCall.of(builtin));
    }
  }

  public FunctionRoot root() {
    return root;
  }

  public @Nullable Node node() {
    return node == null ? statement : node;
  }

  void locate(Node running) {
    if (node == null && root == running.getRootNode()) {
      node = running;
    }
  }

  public FunctionCode code() {
    return root.code();
  }

  @Override
  public String name() {
    PropertyDescriptor own =
        callee instanceof JsFunction function && !function.isUntouched()
            ? function.getOwnProperty(Keys.NAME)
            : null;
    String name =
        own != null && own.value() instanceof TruffleString text
            ? Strings.toJava(text)
            : root.getName();
    return name.isEmpty() ? code().inferredName() : name;
  }

  @Override
  public @Nullable String methodName() {
    if (constructing || isTopLevel()) {
      return null;
    }
    return MethodNames.find(Conversions.toObject(receiver), callee, name());
  }

  @Override
  public boolean isAsync() {
    return isAsync;
  }

  public Object callee() {
    return callee;
  }

  public Object receiver() {
    return receiver;
  }

  @Override
  public boolean isConstructing() {
    return constructing;
  }

  @Override
  public boolean isTopLevel() {
    return !constructing
        && (Null.isNullish(receiver)
            || (receiver instanceof JsObject object && object.kind() == ObjectKind.GLOBAL));
  }

  @Override
  public @Nullable String typeName() {
    if (constructing || isTopLevel()) {
      return null;
    }
    if (receiver instanceof JsProxy) {
      return "Proxy";
    }
    if (receiver instanceof JsFunction owner
        && owner.code().form() == FunctionCode.Form.CLASS
        && !owner.initialName().isEmpty()) {
      return owner.initialName();
    }
    JsObject object = Conversions.toObject(receiver);
    return Operations.getWithoutEffects(object, Keys.CONSTRUCTOR) instanceof JsFunction constructor
            && !constructor.initialName().isEmpty()
        ? constructor.initialName()
        : "Object";
  }

  @Override
  public @Nullable SourceSection section() {
    Node place = node();
    return place == null ? root.getSourceSection() : place.getEncapsulatingSourceSection();
  }
}
