package org.ellipsisjs.translate;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.FrameView;
import org.ellipsisjs.nodes.function.FrameNodes;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.export.VariablesScope;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;

/** Reads a scope's variables from a frame, with the nodes that the function itself would use. */
final class ScopeView implements FrameView {
  final Scope innermost;

  /** A translator that has finished the function, and so knows where each binding lives. */
  private final Supplier<Translator> layout;

  ScopeView(Scope innermost, Supplier<Translator> layout) {
    this.innermost = innermost;
    this.layout = layout;
  }

  @Override
  public VariablesScope variablesIn(MaterializedFrame given) {
    // The frame that resumes a generator is not the one with its variables.
    MaterializedFrame frame =
        given.getFrameDescriptor().getNumberOfSlots() == 0
                && FrameLayout.receiver(given.getArguments()) instanceof Coroutine coroutine
            ? coroutine.frame()
            : given;
    Translator translator = layout.get();
    synchronized (translator) {
      translator.scope = innermost;
      return read(translator, frame);
    }
  }

  private VariablesScope read(Translator translator, MaterializedFrame frame) {
    Variables variables = translator.variables;
    Map<String, Object> locals = new LinkedHashMap<>();
    Map<String, Object> captured = new LinkedHashMap<>();
    for (Scope scope = innermost; scope != null; scope = scope.parent()) {
      Map<String, Object> into = scope.owner() == innermost.owner() ? locals : captured;
      for (Binding binding : scope.bindings()) {
        boolean hidden = binding.kind() == Binding.Kind.INTERNAL || binding.name().startsWith("<");
        if (!hidden && variables.isStored(binding)) {
          into.computeIfAbsent(
              binding.name(), unused -> run(translator, variables.peek(binding), frame));
        }
      }
    }
    locals.put(VariablesScope.RECEIVER, run(translator, receiver(variables), frame));
    return new VariablesScope(
        "Local", locals, captured.isEmpty() ? null : new VariablesScope("Closure", captured, null));
  }

  /** An arrow function that never mentions {@code this} has not kept it. */
  private ExpressionNode receiver(Variables variables) {
    Scope function = innermost.thisScope();
    if (function == null) {
      return variables.readThis();
    }
    Binding binding = function.get(Binding.THIS);
    if (binding != null && variables.isStored(binding)) {
      return variables.peek(binding);
    }
    return function == innermost.owner()
        ? new FrameNodes.Receiver(function.isStrict())
        : TranslatorPart.undefined();
  }

  private static Object run(Translator translator, ExpressionNode read, MaterializedFrame frame) {
    Reader reader = new Reader(translator.unit.shared, read);
    reader.adoptChildren();
    return reader.execute(frame);
  }

  private static final class Reader extends ExecutableNode {
    @Child private ExpressionNode read;

    Reader(SharedState shared, ExpressionNode read) {
      super(shared.language());
      this.read = read;
    }

    @Override
    public Object execute(VirtualFrame frame) {
      return read.execute(frame);
    }
  }
}
