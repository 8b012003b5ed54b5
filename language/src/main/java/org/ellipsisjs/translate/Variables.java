package org.ellipsisjs.translate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.StatementNode;
import org.ellipsisjs.nodes.function.FrameNodes;
import org.ellipsisjs.nodes.literal.IntrinsicNode;
import org.ellipsisjs.nodes.variable.EnvironmentNodes;
import org.ellipsisjs.nodes.variable.EnvironmentPath;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variable.ReadCapturedNode;
import org.ellipsisjs.nodes.variable.ReadLocalNode;
import org.ellipsisjs.nodes.variable.ResetLocalNode;
import org.ellipsisjs.nodes.variable.WriteCapturedNodeGen;
import org.ellipsisjs.nodes.variadic.ArgumentList;
import org.ellipsisjs.nodes.variadic.ListUseNodes;
import org.ellipsisjs.nodes.variadic.MappedParameters;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Statement;
import org.jspecify.annotations.Nullable;

/** Where each binding lives: a frame slot, an environment, or the frame's own argument array. */
final class Variables extends TranslatorPart {
  private static final String THIS_UNBOUND =
      "Must call super constructor in derived class before accessing 'this' or returning from derived constructor";

  /** An argument list with no object yet, and how to build that. */
  record LazyList(ArgumentList list, Supplier<ExpressionNode> collector) {
    ExpressionNode object() {
      return new ListUseNodes.Build(list, collector.get());
    }
  }

  /** A scope that code is being translated in. */
  record OpenScope(@Nullable Scope scope, Scope outer, int mark, List<StatementNode> body) {}

  private final IdentityHashMap<Binding, Local> locals = new IdentityHashMap<>();
  private final IdentityHashMap<Scope, Local> environments = new IdentityHashMap<>();
  private final IdentityHashMap<Binding, LazyList> lazyLists = new IdentityHashMap<>();
  private final IdentityHashMap<Binding, Integer> mappedParameters = new IdentityHashMap<>();
  private final IdentityHashMap<Binding, Boolean> checkedLocals = new IdentityHashMap<>();
  private final IdentityHashMap<Binding, Integer> argumentIndices = new IdentityHashMap<>();
  private @Nullable ArgumentList mappingList;

  Variables(Translator translator) {
    super(translator);
  }

  static int slotOf(Binding captured) {
    return Environment.FIRST_SLOT + captured.index();
  }

  /** Enters the scope, if there is one; the result's body starts with its declarations. */
  OpenScope open(@Nullable Scope scope) {
    OpenScope open = new OpenScope(scope, translator.scope, translator.mark(), new ArrayList<>());
    if (scope != null) {
      allocate(scope, open.body);
      instantiateFunctions(scope, open.body);
    }
    return open;
  }

  StatementNode close(OpenScope open) {
    if (open.scope != null && !checkedLocals.isEmpty()) {
      // A loop must not find the last iteration's value in a variable that is not yet declared.
      for (Binding binding : open.scope.bindings()) {
        if (checkedLocals.remove(binding) != null) {
          open.body.add(0, effect(new ResetLocalNode(localOf(binding), true)));
        }
      }
    }
    translator.scope = open.outer;
    return block(open.body, translator.release(open.mark));
  }

  /** Makes the scope current, and creates its storage. */
  void allocate(Scope scope, List<StatementNode> out) {
    if (scope.capturedCount() > 0 && scope.kind() != Scope.Kind.MODULE) {
      Local local = translator.newLocal();
      out.add(
          effect(
              write(
                  local,
                  new EnvironmentNodes.Create(
                      environmentFrom(scope.parent()),
                      scope.capturedCount(),
                      translator.unit.soleEnvironmentOf(scope)))));
      environments.put(scope, local);
    }
    translator.scope = scope;
    for (Binding binding : scope.bindings()) {
      if (!binding.isCaptured()) {
        if (scope.kind() != Scope.Kind.FUNCTION) {
          locals.put(binding, translator.newLocal());
        }
      } else if (binding.kind() == Binding.Kind.VAR) {
        out.add(effect(initialize(binding, undefined())));
      } else if (binding.name().equals(Binding.EVAL_VARIABLES)) {
        out.add(effect(initialize(binding, runtime(unused -> new PlainObject(null)))));
      }
    }
  }

  void instantiateFunctions(Scope scope, List<StatementNode> out) {
    for (Statement.FunctionDeclaration declaration : scope.functions()) {
      out.add(
          effect(
              initialize(
                  Objects.requireNonNull(scope.get(declaration.binding())),
                  translator.literals.declared(declaration))));
    }
  }

  /** The innermost environment, which a closure keeps. */
  EnvironmentPath environment() {
    return environmentFrom(translator.scope);
  }

  private EnvironmentPath environmentFrom(@Nullable Scope innermost) {
    for (Scope scope = innermost; scope != null; scope = scope.parent()) {
      Local local = environments.get(scope);
      if (local != null) {
        return EnvironmentPath.inFrame(local);
      }
    }
    return EnvironmentPath.aboveCallee(0);
  }

  EnvironmentPath environmentOf(Scope target) {
    Local local = environments.get(target);
    if (local != null) {
      return EnvironmentPath.inFrame(local);
    }
    int hops = 0;
    for (Scope scope = translator.scope;
        scope != target;
        scope = Objects.requireNonNull(scope.parent())) {
      hops += scope.capturedCount() > 0 && !environments.containsKey(scope) ? 1 : 0;
    }
    return EnvironmentPath.aboveCallee(hops);
  }

  /** Gives the next iteration of a {@code for} its own captured variables. */
  ExpressionNode copyEnvironment(Scope scope) {
    return write(
        Objects.requireNonNull(environments.get(scope)),
        new EnvironmentNodes.Copy(environmentOf(scope), scope.capturedCount()));
  }

  /** A function's own bindings get a slot only if they need one, since every call pays for it. */
  Local localOf(Binding binding) {
    Local local = locals.get(binding);
    if (local == null) {
      local = translator.newLastingLocal();
      locals.put(binding, local);
    }
    return local;
  }

  /** Leaves a parameter that never changes where the caller put it. */
  void leaveInArguments(Binding parameter, int index) {
    argumentIndices.put(parameter, index);
  }

  ExpressionNode argument(int index) {
    return translator.knownCount != ArgumentList.ANY_COUNT && index >= translator.knownCount
        ? undefined()
        : new FrameNodes.Argument(index);
  }

  void makeLazy(Binding binding, LazyList list) {
    lazyLists.put(binding, list);
  }

  @Nullable LazyList lazyList(Binding binding, int position) {
    return translator.explanations.usedAt(lazyLists.get(binding), position);
  }

  void mapParameter(Binding parameter, int index, ArgumentList list) {
    mappedParameters.put(parameter, index);
    mappingList = list;
  }

  /** Whether a reference at this offset could find the binding uninitialised. */
  boolean needsCheck(Binding binding, int position) {
    return switch (binding.kind()) {
      case VAR, ARGUMENTS, FUNCTION_NAME, INTERNAL -> false;
      case PARAMETER, LET, CONST, IMPORT ->
          binding.scope().owner() != translator.scope.owner() || position < binding.initializedAt();
    };
  }

  ExpressionNode read(Binding binding, int position) {
    boolean checked = needsCheck(binding, position);
    String message =
        checked ? "Cannot access '" + binding.name() + "' before initialization" : null;
    LazyList lazy = lazyList(binding, position);
    if (lazy != null) {
      return message == null
          ? lazy.object()
          : throwing(Intrinsic.REFERENCE_ERROR_PROTOTYPE, message);
    }
    ExpressionNode value = readStorage(binding, message);
    Integer index = mappedParameters.get(binding);
    return index == null
        ? value
        : new MappedParameters.Read(Objects.requireNonNull(mappingList), index, value);
  }

  /** With no message, an uninitialised binding reads as undefined. */
  ExpressionNode readStorage(Binding binding, @Nullable String uninitializedMessage) {
    if (binding.isCaptured()) {
      ReadCapturedNode.Kind kind =
          binding.kind() == Binding.Kind.IMPORT
              ? ReadCapturedNode.Kind.IMPORT
              : binding.isAssigned()
                  ? ReadCapturedNode.Kind.REASSIGNED
                  : ReadCapturedNode.Kind.CONSTANT;
      ReadCapturedNode read =
          new ReadCapturedNode(
              environmentOf(binding.scope()),
              slotOf(binding),
              kind,
              uninitializedMessage,
              translator.unit.soleEnvironmentOf(binding.scope()));
      if (translator.knownCount != ArgumentList.ANY_COUNT) {
        read.expectOneValue();
      }
      return read;
    }
    Integer index = argumentIndices.get(binding);
    if (index != null) {
      return uninitializedMessage == null
          ? argument(index)
          : throwing(Intrinsic.REFERENCE_ERROR_PROTOTYPE, uninitializedMessage);
    }
    if (uninitializedMessage != null) {
      checkedLocals.put(binding, true);
    }
    return new ReadLocalNode(localOf(binding), uninitializedMessage);
  }

  /** Whether this function can reach the binding's value. */
  boolean isStored(Binding binding) {
    return binding.isCaptured()
        || locals.containsKey(binding)
        || argumentIndices.containsKey(binding);
  }

  /** A read for a debugger, to which an uninitialised binding is undefined. */
  ExpressionNode peek(Binding binding) {
    return lazyLists.containsKey(binding) || mappedParameters.containsKey(binding)
        ? read(binding, Integer.MAX_VALUE)
        : readStorage(binding, null);
  }

  ExpressionNode initialize(Binding binding, ExpressionNode value) {
    // A parameter starts as the very value in the frame, which tells arguments that it is
    // unchanged.
    return store(binding, value, binding.isAssigned() && binding.kind() != Binding.Kind.PARAMETER);
  }

  ExpressionNode store(Binding binding, ExpressionNode value, boolean reassigns) {
    Integer index = mappedParameters.get(binding);
    if (index != null) {
      return new MappedParameters.Write(
          Objects.requireNonNull(mappingList), index, write(localOf(binding), value));
    }
    return binding.isCaptured()
        ? WriteCapturedNodeGen.create(
            environmentOf(binding.scope()),
            slotOf(binding),
            reassigns,
            translator.unit.soleEnvironmentOf(binding.scope()),
            value)
        : write(localOf(binding), value);
  }

  /** https://tc39.es/ecma262/#sec-resolvethisbinding */
  ExpressionNode readThis() {
    Scope function = translator.scope.thisScope();
    if (function != null) {
      boolean derived = Objects.requireNonNull(function.function()).kind().isDerivedConstructor();
      return readStorage(
          Objects.requireNonNull(function.get(Binding.THIS)), derived ? THIS_UNBOUND : null);
    }
    for (Scope scope = translator.scope; scope != null; scope = scope.parent()) {
      if (scope.kind() == Scope.Kind.MODULE) {
        return undefined();
      }
    }
    return new IntrinsicNode(Intrinsic.GLOBAL);
  }

  ExpressionNode readNewTarget() {
    return readInternal(Binding.NEW_TARGET, new FrameNodes.NewTarget());
  }

  /** The function that {@code super} belongs to. */
  ExpressionNode readActiveFunction() {
    return readInternal(Binding.FUNCTION, new FrameNodes.Callee());
  }

  private ExpressionNode readInternal(String name, ExpressionNode fromOwnFrame) {
    Binding binding = Objects.requireNonNull(translator.scope.thisScope()).get(name);
    return binding != null && binding.isCaptured() ? readStorage(binding, null) : fromOwnFrame;
  }
}
