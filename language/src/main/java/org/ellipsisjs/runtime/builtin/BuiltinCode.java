package org.ellipsisjs.runtime.builtin;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import java.util.Objects;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/** The code of a built-in. A call site usually holds its own body and never needs the target. */
public final class BuiltinCode extends FunctionCode {
  private final SharedState shared;
  private final BuiltinDefinition definition;
  private final Intrinsic owner;
  private final String ownerName;
  private final Object key;
  private final Object identity;

  private BuiltinCode(
      SharedState shared,
      Intrinsic owner,
      String ownerName,
      BuiltinDefinition definition,
      Object key,
      String name) {
    super(
        name,
        definition.length(),
        definition.kind() == Builtin.Kind.CONSTRUCTOR ? Form.BUILTIN_CONSTRUCTOR : Form.METHOD);
    this.shared = shared;
    this.owner = owner;
    this.ownerName = ownerName;
    this.definition = definition;
    this.key = Keys.intern(key);
    this.identity = definition.name();
  }

  public static BuiltinCode of(SharedState shared, Intrinsic owner, BuiltinDefinition definition) {
    return of(shared, owner, owner.functionName(), definition);
  }

  public static BuiltinCode of(
      SharedState shared, Intrinsic owner, String ownerName, BuiltinDefinition definition) {
    // The function Intl.Collator is named Collator.
    String declared =
        definition.name().isEmpty()
            ? ownerName.substring(ownerName.lastIndexOf('.') + 1)
            : definition.name();
    Object key =
        declared.startsWith("@@")
            ? Objects.requireNonNull(Symbol.wellKnown().get(declared.substring(2)))
            : Keys.of(declared);
    String prefix =
        switch (definition.kind()) {
          case GETTER -> "get ";
          case SETTER -> "set ";
          default -> "";
        };
    return new BuiltinCode(
        shared, owner, ownerName, definition, key, prefix.concat(Keys.toFunctionName(key)));
  }

  /** The code that all {@link NativeClosure}s share. */
  public static BuiltinCode ofNativeClosures(SharedState shared) {
    return of(
        shared,
        Intrinsic.FUNCTION_PROTOTYPE,
        new BuiltinDefinition(Builtin.Kind.METHOD, "", 0, -1, id -> new ClosureBody(), 0));
  }

  public BuiltinDefinition definition() {
    return definition;
  }

  public Intrinsic owner() {
    return owner;
  }

  /** For an extension's built-in, what {@code @Builtin(of = ...)} says. */
  public String ownerName() {
    return ownerName;
  }

  public Object key() {
    return key;
  }

  /** Whether this is that member. Both names are literals, so they compare by identity. */
  public boolean is(Intrinsic memberOf, String member) {
    return owner == memberOf && identity == member;
  }

  /** A new copy of this built-in's node, if it is a node with that extra way to be called. */
  public @Nullable Node createNode(Class<?> ability) {
    for (Node child : createBody().getChildren()) {
      if (ability.isInstance(child)) {
        return child;
      }
    }
    return null;
  }

  @TruffleBoundary
  public BuiltinBody createBody() {
    Headroom.require();
    BuiltinBody body = definition.factory().create(definition.id());
    body.code = this;
    return body;
  }

  @Override
  protected CallTarget createTarget() {
    return new Root(shared, this).getCallTarget();
  }

  private static final class Root extends FunctionRoot {
    @Child private BuiltinBody body;

    Root(SharedState shared, BuiltinCode code) {
      super(shared, null, code);
      body = code.createBody();
    }

    @Override
    protected Object run(VirtualFrame frame) {
      return body.call(frame.getArguments());
    }

    @Override
    public boolean isInternal() {
      return true;
    }
  }

  private static final class ClosureBody extends BoundaryBody {
    @Override
    protected Object run(Object[] frame) {
      Arguments arguments = new Arguments(frame);
      return ((NativeClosure) Objects.requireNonNull(arguments.callee().data()))
          .body()
          .call(arguments);
    }
  }
}
