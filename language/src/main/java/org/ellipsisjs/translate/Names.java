package org.ellipsisjs.translate;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.RuntimeCallNode;
import org.ellipsisjs.nodes.literal.IntrinsicNode;
import org.ellipsisjs.nodes.property.MemberNodes;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.nodes.variable.Local;
import org.ellipsisjs.nodes.variable.ReadGlobalNode;
import org.ellipsisjs.nodes.variable.WriteGlobalNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.DynamicBindings;
import org.ellipsisjs.runtime.operation.GlobalDeclarations;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.StandardMembers;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.syntax.scope.Binding;
import org.ellipsisjs.syntax.scope.Scope;
import org.ellipsisjs.syntax.tree.Expression;
import org.ellipsisjs.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Resolves identifiers: to a binding, to a global, or at run time through {@code with} and eval.
 */
final class Names extends TranslatorPart {
  /** The objects to search first, innermost first, and then the binding, or null for a global. */
  record Resolution(List<Binding> objects, @Nullable Binding binding) {}

  Names(Translator translator) {
    super(translator);
  }

  Resolution resolve(String name) {
    List<Binding> objects = new ArrayList<>(0);
    for (Scope scope = translator.scope; scope != null; scope = scope.parent()) {
      Binding binding = scope.get(name);
      Binding object =
          scope.get(scope.kind() == Scope.Kind.WITH ? Binding.WITH_OBJECT : Binding.EVAL_VARIABLES);
      if (object != null && (binding == null || binding.kind() == Binding.Kind.FUNCTION_NAME)) {
        objects.add(object);
      }
      if (binding != null) {
        return new Resolution(objects, binding);
      }
    }
    return new Resolution(objects, null);
  }

  /** The argument list that the expression surely names, if that still needs no object. */
  Variables.@Nullable LazyList lazyList(Expression syntax) {
    if (!(syntax instanceof Expression.Identifier identifier)) {
      return null;
    }
    Resolution found = resolve(identifier.name());
    Binding binding = found.binding;
    boolean certain =
        binding != null
            && found.objects.isEmpty()
            && !translator.variables.needsCheck(binding, identifier.start());
    return certain && binding != null
        ? translator.variables.lazyList(binding, identifier.start())
        : null;
  }

  /** Whether the expression is the global {@code undefined}, which nothing can change. */
  boolean isUndefined(Expression syntax) {
    if (syntax instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.VOID
          && unary.operand() instanceof Expression.NumberLiteral;
    }
    if (!(syntax instanceof Expression.Identifier identifier)
        || !identifier.name().equals("undefined")) {
      return false;
    }
    Resolution found = resolve(identifier.name());
    return found.binding == null && found.objects.isEmpty();
  }

  /** Only {@code typeof} does not require the name to exist. */
  ExpressionNode read(Expression.Identifier identifier, boolean required) {
    List<ExpressionNode> effects = new ArrayList<>(0);
    return sequence(effects, reference(identifier, effects, required).get());
  }

  Reference reference(
      Expression.Identifier identifier, List<ExpressionNode> effects, boolean required) {
    Resolution found = resolve(identifier.name());
    Reference fixed =
        found.binding == null
            ? new Global(identifier, required)
            : new Declared(identifier, found.binding);
    return found.objects.isEmpty() ? fixed : dynamic(identifier, found, effects, fixed);
  }

  private Dynamic dynamic(
      Expression.Identifier identifier,
      Resolution found,
      List<ExpressionNode> effects,
      Reference otherwise) {
    TruffleString name = Strings.of(identifier.name());
    ExpressionNode search = undefined();
    Local receiver = save(effects, undefined());
    for (int i = found.objects.size() - 1; i >= 0; i--) {
      Binding object = found.objects.get(i);
      boolean isWith = object.name().equals(Binding.WITH_OBJECT);
      boolean asksHook =
          isWith
              && i == found.objects.size() - 1
              && found.binding == null
              && translator.unit.dialect != null;
      ExpressionNode has =
          runtime(
              in ->
                  DynamicBindings.hasBinding((JsObject) in[0], name, isWith)
                      || (asksHook && DynamicBindings.isHooked((JsObject) in[0], name)),
              translator.variables.readStorage(object, null));
      ExpressionNode holder = translator.variables.readStorage(object, null);
      search = choose(has, isWith ? write(receiver, holder) : holder, search);
    }
    return new Dynamic(name, save(effects, search), receiver, otherwise);
  }

  ExpressionNode delete(Expression.Identifier identifier) {
    Resolution found = resolve(identifier.name());
    TruffleString name = Strings.of(identifier.name());
    ExpressionNode fixed =
        found.binding != null
            ? constant(false)
            : runtime(unused -> DynamicBindings.deleteGlobal(name));
    if (found.objects.isEmpty()) {
      return fixed;
    }
    List<ExpressionNode> effects = new ArrayList<>();
    Local holder = dynamic(identifier, found, effects, new Global(identifier, false)).holder;
    return sequence(
        effects,
        choose(
            is(read(holder), Undefined.INSTANCE),
            fixed,
            runtime(in -> ((JsObject) in[0]).delete(name), read(holder))));
  }

  /** Runs the declaration of a let, a const, a class or a parameter. */
  ExpressionNode initialize(String name, ExpressionNode value) {
    Binding binding = resolve(name).binding;
    if (binding != null) {
      return translator.variables.initialize(binding, value);
    }
    return runtime(
        in -> GlobalDeclarations.initializeLexical(in[0], in[1]),
        constant(Strings.of(name)),
        value);
  }

  /** The key that a private name stands for. A class's own names are hidden from its heritage. */
  ExpressionNode privateName(Expression.PrivateName name) {
    for (Scope scope = translator.scope; ; scope = Objects.requireNonNull(scope.parent())) {
      Binding binding = scope.get(name.name());
      if (binding != null && !translator.unit.isInHeritage(scope, name)) {
        return translator.variables.readStorage(binding, null);
      }
    }
  }

  /** Writes a function to the var of its name in the place where an eval's vars go. */
  ExpressionNode assignHoisted(String name, ExpressionNode function) {
    Scope target = translator.scope.evalVarScope();
    TruffleString key = Strings.of(name);
    if (target == null) {
      return runtime(in -> GlobalDeclarations.assignBlockFunction(key, in[0]), function);
    }
    Binding binding = target.get(name);
    if (binding != null && binding.kind() != Binding.Kind.FUNCTION_NAME) {
      return translator.variables.store(binding, function, false);
    }
    return new MemberNodes.Write(evalVariables(target), key, function, WriteMode.SLOPPY);
  }

  ExpressionNode evalVariables(Scope target) {
    return translator.variables.readStorage(
        Objects.requireNonNull(target.get(Binding.EVAL_VARIABLES)), null);
  }

  private final class Declared implements Reference {
    private final Expression.Identifier identifier;
    private final Binding binding;
    private boolean checked;

    Declared(Expression.Identifier identifier, Binding binding) {
      this.identifier = identifier;
      this.binding = binding;
    }

    @Override
    public ExpressionNode get() {
      checked = true;
      return at(
          identifier.start(),
          identifier.end(),
          translator.variables.read(binding, identifier.start()));
    }

    @Override
    public ExpressionNode put(ExpressionNode value) {
      Binding.Kind kind = binding.kind();
      if (kind == Binding.Kind.FUNCTION_NAME && !isStrict()) {
        return value;
      }
      boolean constant =
          kind == Binding.Kind.CONST
              || kind == Binding.Kind.IMPORT
              || kind == Binding.Kind.FUNCTION_NAME;
      boolean check =
          !checked
              && kind != Binding.Kind.IMPORT
              && translator.variables.needsCheck(binding, identifier.start());
      if (!constant && !check) {
        return translator.variables.store(binding, value, true);
      }
      List<ExpressionNode> effects = new ArrayList<>();
      Local saved = save(effects, value);
      if (check) {
        effects.add(get());
      }
      return sequence(
          effects,
          constant
              ? throwing(Intrinsic.TYPE_ERROR_PROTOTYPE, "Assignment to constant variable.")
              : translator.variables.store(binding, read(saved), true));
    }
  }

  private final class Global implements Reference {
    private final Expression.Identifier identifier;
    private final boolean required;

    Global(Expression.Identifier identifier, boolean required) {
      this.identifier = identifier;
      this.required = required;
    }

    @Override
    public ExpressionNode get() {
      return switch (identifier.name()) {
        case "undefined" -> undefined();
        case "NaN" -> constant(Double.NaN);
        case "Infinity" -> constant(Double.POSITIVE_INFINITY);
        default -> at(identifier.start(), identifier.end(), read(Strings.of(identifier.name())));
      };
    }

    /** The host's library gets the language's own, whatever a program has put in their place. */
    private ExpressionNode read(TruffleString name) {
      if (translator.unit.source.isInternal()) {
        Intrinsic intrinsic = StandardMembers.globalNamed(identifier.name());
        if (intrinsic != null) {
          return new IntrinsicNode(intrinsic);
        } else if (StandardMembers.isGlobalValue(translator.unit.shared, name)
            && !identifier.name().equals("eval")) {
          return new RuntimeCallNode(none -> StandardMembers.globalValue(name));
        }
      }
      return new ReadGlobalNode(name, required);
    }

    @Override
    public ExpressionNode getForCall() {
      ExpressionNode function = get();
      if (function instanceof ReadGlobalNode global) {
        global.markAsCallee();
      }
      return function;
    }

    @Override
    public ExpressionNode put(ExpressionNode value) {
      return new WriteGlobalNode(Strings.of(identifier.name()), isStrict(), value);
    }
  }

  private final class Dynamic implements Reference {
    private final TruffleString name;

    /** The object that has the name, or undefined. */
    private final Local holder;

    private final Local receiver;
    private final Reference otherwise;

    Dynamic(TruffleString name, Local holder, Local receiver, Reference otherwise) {
      this.name = name;
      this.holder = holder;
      this.receiver = receiver;
      this.otherwise = otherwise;
    }

    @Override
    public ExpressionNode get() {
      boolean strict = isStrict();
      return choose(
          is(read(holder), Undefined.INSTANCE),
          otherwise.get(),
          runtime(
              in -> DynamicBindings.getBindingValue((JsObject) in[0], in[1], strict),
              read(holder),
              constant(name)));
    }

    @Override
    public ExpressionNode put(ExpressionNode value) {
      boolean strict = isStrict();
      List<ExpressionNode> effects = new ArrayList<>();
      Local saved = save(effects, value);
      return sequence(
          effects,
          choose(
              is(read(holder), Undefined.INSTANCE),
              otherwise.put(read(saved)),
              runtime(
                  in -> DynamicBindings.setMutableBinding((JsObject) in[0], in[1], in[2], strict),
                  read(holder),
                  constant(name),
                  read(saved))));
    }

    @Override
    public ExpressionNode receiver() {
      return read(receiver);
    }
  }
}
