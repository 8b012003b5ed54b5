package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Set;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** A call of a built-in that has no frame of its own, or a combinator that waits for a promise. */
public record BuiltinCall(
    @Nullable String typeName, String name, boolean isConstructing, int promiseIndex)
    implements TracedCall {
  /** Constructors that are mostly, or only, called without {@code new}. */
  private static final Set<String> CONVERSIONS =
      Set.of("BigInt", "Symbol", "Number", "String", "Boolean");

  static BuiltinCall of(BuiltinCode code) {
    boolean isOwnBody = code.definition().name().isEmpty() || code.owner() == Intrinsic.GLOBAL;
    return new BuiltinCall(
        isOwnBody ? null : typeNameOf(code),
        code.name(),
        code.isConstructor() && !CONVERSIONS.contains(code.name()),
        NO_INDEX);
  }

  /** The receiver is not kept, so this is the class that it usually has. */
  private static String typeNameOf(BuiltinCode code) {
    if (code.owner() == Intrinsic.NAMED) {
      String owner = code.ownerName().replace(".prototype", "");
      return owner.substring(owner.lastIndexOf('.') + 1);
    }
    return code.owner().typeName();
  }

  /** A trace leaves out the nameless, those that only pass a call on, and those that capture it. */
  static boolean isShown(BuiltinCode code) {
    return !code.name().isEmpty()
        && !passesOn(code)
        && code.owner() != Intrinsic.ERROR
        && code.owner() != Intrinsic.EVAL
        && !(code.isConstructor()
            && (code.name().endsWith("Error") || code.owner() == Intrinsic.ARRAY));
  }

  public static boolean passesOn(BuiltinCode code) {
    return code.is(Intrinsic.FUNCTION_PROTOTYPE, "call")
        || code.is(Intrinsic.FUNCTION_PROTOTYPE, "apply")
        || code.is(Intrinsic.REFLECT, "apply")
        || code.is(Intrinsic.REFLECT, "construct");
  }

  @Override
  public @Nullable String methodName() {
    return typeName == null ? null : name;
  }

  @Override
  public boolean isTopLevel() {
    return typeName == null && !isConstructing;
  }

  @Override
  public boolean isAsync() {
    return promiseIndex != NO_INDEX;
  }

  @Override
  public @Nullable SourceSection section() {
    return null;
  }
}
