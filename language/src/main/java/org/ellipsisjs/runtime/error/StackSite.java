package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import org.ellipsisjs.runtime.call.CodeSite;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** One frame of a {@link CapturedStack}: its call, and the node that was running if it is known. */
public final class StackSite {
  private final FunctionRoot root;
  private final Object callee;
  private final Object receiver;
  private final boolean constructing;
  private final @Nullable Node statement;
  private @Nullable Node node;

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

  public String name() {
    return root.getName();
  }

  public Object callee() {
    return callee;
  }

  public Object receiver() {
    return receiver;
  }

  public boolean isConstructing() {
    return constructing;
  }

  /** Whether it is neither a method call nor a construction. */
  public boolean isTopLevel() {
    return !constructing
        && (Null.isNullish(receiver)
            || (receiver instanceof JsObject object && object.kind() == ObjectKind.GLOBAL));
  }

  /** The name of the receiver's class, in a method call. */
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

  /** Null in a built-in. */
  public @Nullable SourceSection section() {
    Node place = node();
    return place == null ? root.getSourceSection() : place.getEncapsulatingSourceSection();
  }

  /** Null in a built-in. */
  public @Nullable String fileName() {
    SourceSection section = section();
    if (section == null) {
      return null;
    }
    Source source = section.getSource();
    return source.getPath() == null ? source.getName() : source.getPath();
  }

  /** A line of {@code error.stack}, without its "at". */
  @Override
  public String toString() {
    SourceSection section = section();
    String place =
        section == null
            ? "<anonymous>"
            : fileName() + ":" + section.getStartLine() + ":" + section.getStartColumn();
    if (isTopLevel() && name().isEmpty()) {
      return place;
    }
    String type = typeName();
    String prefix = constructing ? "new " : type == null ? "" : type + ".";
    return prefix + (name().isEmpty() ? "<anonymous>" : name()) + " (" + place + ")";
  }
}
