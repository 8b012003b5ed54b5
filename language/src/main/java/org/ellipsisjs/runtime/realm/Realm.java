package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.explain.Ledger;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-code-realms. Each intrinsic is created when it is first needed. */
public final class Realm {
  private static final int INTRINSIC_COUNT = Intrinsic.values().length;

  private final Agent agent;

  @CompilationFinal(dimensions = 1)
  private final @Nullable JsObject[] intrinsics = new JsObject[INTRINSIC_COUNT];

  private final GlobalEnvironment globals = new GlobalEnvironment(this);
  private final Map<Object, Object> states = new HashMap<>();
  private int brokenProtectors;
  @Nullable JsObject sandbox;

  /** Whether it has the language's globals alone. To be set before they are first used. */
  public boolean isBare;

  /** Set by the {@code codeGeneration} of a context of {@code node:vm}. */
  public boolean refusesEval;

  /* For compiled bytecode, to which a field is less code and no branch. Null in other engines. */
  public final @Nullable JsObject objectPrototype;
  public final @Nullable JsObject functionPrototype;
  public final @Nullable JsObject arrayPrototype;

  Realm(Agent agent, boolean fastPaths) {
    this.agent = agent;
    this.brokenProtectors = fastPaths ? 0 : -1;
    boolean compiles = agent.shared().compilesToBytecode();
    objectPrototype = compiles ? intrinsic(Intrinsic.OBJECT_PROTOTYPE) : null;
    functionPrototype = compiles ? intrinsic(Intrinsic.FUNCTION_PROTOTYPE) : null;
    arrayPrototype = compiles ? intrinsic(Intrinsic.ARRAY_PROTOTYPE) : null;
  }

  /** The current realm, for a node. */
  public static Realm get(@Nullable Node node) {
    return Agent.get(node).realm(node);
  }

  /** The current realm, for a general path. */
  public static Realm current() {
    return get(null);
  }

  /** https://tc39.es/ecma262/#sec-hostensurecancompilestrings */
  public void ensureCanCompileStrings() {
    if (refusesEval) {
      throw Errors.create(
          Intrinsic.EVAL_ERROR_PROTOTYPE,
          "Code generation from strings disallowed for this context");
    }
  }

  /** See {@link Agent#abandon}. */
  void abandon() {
    globals.abandon();
    for (JsObject intrinsic : intrinsics) {
      if (intrinsic != null) {
        intrinsic.abandon();
      }
    }
    states.clear();
  }

  public Agent agent() {
    return agent;
  }

  public CellObject globalObject() {
    return (CellObject) intrinsic(Intrinsic.GLOBAL);
  }

  public GlobalEnvironment globals() {
    return globals;
  }

  public JsObject intrinsic(Intrinsic which) {
    JsObject object = intrinsics[which.ordinal()];
    if (object != null) {
      return object;
    }
    if (CompilerDirectives.isPartialEvaluationConstant(object)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    return createIntrinsic(which);
  }

  @TruffleBoundary
  private JsObject createIntrinsic(Intrinsic which) {
    JsObject object = intrinsics[which.ordinal()];
    if (object == null) {
      object = IntrinsicBuilder.create(this, which);
      intrinsics[which.ordinal()] = object;
    }
    return object;
  }

  /** An object of an extension's: see {@link NamedIntrinsics}. */
  @TruffleBoundary
  public JsObject namedIntrinsic(String name) {
    return state(NamedIntrinsics.class, NamedIntrinsics.class, () -> new NamedIntrinsics(this))
        .get(name);
  }

  /** Which intrinsic the object is, if it is one. */
  public @Nullable Intrinsic identify(JsObject object) {
    int index = Arrays.asList(intrinsics).indexOf(object);
    return index < 0 ? null : Intrinsic.values()[index];
  }

  public JsFunction createFunction(FunctionCode code) {
    return new JsFunction(intrinsic(Intrinsic.FUNCTION_PROTOTYPE), code, this, Environment.NONE);
  }

  /** A new function that does what a built-in method did before any program could replace it. */
  @TruffleBoundary
  public JsFunction original(Intrinsic owner, String name) {
    for (BuiltinCode member : agent.shared().membersOf(owner)) {
      if (member.definition().name().equals(name)) {
        return createFunction(member);
      }
    }
    throw new IllegalArgumentException(owner + " has no " + name);
  }

  /** State kept for each realm under a key that is compared by {@code equals}. */
  @TruffleBoundary
  public <T> T state(Object key, Class<T> type, Supplier<T> create) {
    Object state = states.get(key);
    if (state == null) {
      state = create.get();
      states.put(key, state);
    }
    return type.cast(state);
  }

  @TruffleBoundary
  public @Nullable Object stateIfAny(Object key) {
    return states.get(key);
  }

  public boolean isIntact(Protector protector) {
    return (brokenProtectors & (1 << protector.ordinal())) == 0;
  }

  void intrinsicChanged(Intrinsic owner, @Nullable Object key) {
    for (Protector protector : Protector.values()) {
      if (protector.covers(owner, key) && isIntact(protector)) {
        brokenProtectors |= 1 << protector.ordinal();
        agent.shared().assumption(protector).invalidate();
        if (agent.shared().explains()) {
          Ledger.of(agent).patched(protector, owner, key);
        }
      }
    }
  }
}
