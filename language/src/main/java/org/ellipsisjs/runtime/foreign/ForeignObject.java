package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * An object from Java or another language. Its data members are its own properties. A Java method
 * is found after those and before the prototype, as if it were inherited.
 */
public class ForeignObject extends ForeignWrapper {
  /* Compiled code reads these. */
  public final @Nullable Object host;
  public final ForeignType type;

  final Agent agent;

  /** How interop shows it. A Java object that is only used directly never needs this. */
  private @Nullable Object foreign;

  public ForeignObject(
      Agent agent,
      JsObject prototype,
      @Nullable Object foreign,
      @Nullable Object host,
      ForeignType type) {
    super(ObjectKind.EXOTIC, prototype, type.isCallable);
    this.agent = agent;
    this.foreign = foreign;
    this.host = host;
    this.type = type;
    if (type.isConstructor) {
      makeConstructor();
    }
  }

  @TruffleBoundary
  private void makeConstructor() {
    setCallable(true, true);
  }

  @Override
  public final Object foreign() {
    agent.ensureEntered();
    Object known = foreign;
    if (known == null) {
      known = ForeignValues.boxForInterop(host, agent);
      foreign = known;
    }
    return known;
  }

  /** The Java object, or else this wrapper, which is then the only one: see {@link Wrappers}. */
  final Object identity() {
    return host == null || host instanceof Class ? this : host;
  }

  final boolean standsFor(ForeignObject other) {
    return identity() == other.identity();
  }

  @Override
  final ForeignObject subject() {
    return this;
  }

  /** Whether the value is a Java Number that has crossed by reference. */
  public static boolean isNumber(Object value) {
    return value instanceof ForeignObject object && object.host instanceof Number;
  }

  /** What a call of the member, or with none of the object, comes to. Null unless that is Java. */
  public final @Nullable Overloads overloadsOf(@Nullable ForeignMember member) {
    ForeignMember method = member != null ? member : type.function();
    return method == null || host == null ? null : method.overloads(this);
  }

  /** The Java object, if this is one. */
  public final @Nullable Object host() {
    return host;
  }

  public final ForeignType type() {
    return type;
  }

  /** How many arguments a call passes on, once the function has refused more. */
  public final int mostArguments() {
    return type.mostArguments;
  }

  /** As its own language shows it. */
  public final String displayString() {
    return ForeignErrors.guard(
        "display", "a foreign object", () -> INTEROP.asString(INTEROP.toDisplayString(foreign())));
  }

  /** The function that calls a member on this object. */
  public final ForeignMethod method(ForeignMember member) {
    return new ForeignMethod(
        this, member, agent.realm(null).intrinsic(Intrinsic.FUNCTION_PROTOTYPE));
  }

  /** A member of an object whose type is dynamic, still to be imported; null if there is none. */
  public final @Nullable Object readDynamic(InteropLibrary interop, String name) {
    try {
      return interop.isMemberReadable(foreign(), name) ? interop.readMember(foreign(), name) : null;
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", name, interop);
    }
  }

  /** Whether it has an own property, found without running a getter. */
  boolean hasOwn(Object key) {
    if (type.isDynamic()) {
      return !(key instanceof Symbol)
          && ask(key, () -> INTEROP.isMemberReadable(foreign(), key.toString()));
    }
    ForeignMember member = type.member(key);
    return member != null && !member.isMethod(false);
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    if (type.isDynamic()) {
      Object value = key instanceof Symbol ? null : readDynamic(INTEROP, key.toString());
      return value == null ? null : ForeignValues.importValue(value);
    }
    ForeignMember member = type.member(key);
    return member == null || member.isMethod(false) ? null : member.get(this, INTEROP);
  }

  private @Nullable ForeignMember findMethod(Object key) {
    ForeignMember member = type.member(key);
    if (member != null) {
      return member.isMethod(false) ? member : null;
    }
    String signature =
        host != null && isSignature(key) ? Signatures.find(this, key.toString()) : null;
    return signature == null ? null : type.overload(signature);
  }

  /** Whether the key may pick one overload, as {@code "append(char)"} does. */
  @TruffleBoundary
  public static boolean isSignature(Object key) {
    return key instanceof TruffleString && key.toString().endsWith(")");
  }

  @Override
  public final Object get(Object key, Object receiver) {
    Object own = peekOwn(key);
    if (own != null) {
      return own;
    }
    JsObject constructor = isSignature(key) ? Signatures.constructor(this, key.toString()) : null;
    if (constructor != null) {
      return constructor;
    }
    ForeignMember member = findMethod(key);
    return member != null ? method(member) : getInherited(key, receiver, false);
  }

  /** For a key that no member has. */
  @TruffleBoundary
  public final Object getInherited(Object key, Object receiver, boolean forCall) {
    if (type.refused().covers(key, forCall) && !inherited().hasProperty(key)) {
      throw type.refused().error(forCall ? "call" : "read", key);
    }
    return inherited().get(key, receiver);
  }

  /** As {@code get}, for {@code object.key(...)}: there a Java method comes before all else. */
  @TruffleBoundary
  public final Object getForCall(Object key) {
    ForeignMember member = type.member(key);
    if (member != null && member.isMethod(true)) {
      return method(member);
    }
    Object value = get(key, this);
    return value == Undefined.INSTANCE && member == null ? getInherited(key, this, true) : value;
  }

  @Override
  public final boolean hasProperty(Object key) {
    return hasOwn(key) || findMethod(key) != null || inherited().hasProperty(key);
  }

  /** The prototype, which it always has. */
  public final JsObject inherited() {
    return Objects.requireNonNull(prototype());
  }

  boolean isEnumerable(Object key) {
    ForeignMember member = type.member(key);
    return member == null || member.enumerable();
  }

  boolean isWritable(Object key) {
    if (type.isDynamic()) {
      return !(key instanceof Symbol)
          && ask(key, () -> INTEROP.isMemberWritable(foreign(), key.toString()));
    }
    ForeignMember member = type.member(key);
    return member != null && member.isWritable(INTEROP, this);
  }

  @Override
  public final @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Object value = peekOwn(key);
    if (value == null) {
      return null;
    }
    return PropertyDescriptor.data(
        value,
        Attributes.CONFIGURABLE
            | (isEnumerable(key) ? Attributes.ENUMERABLE : 0)
            | (isWritable(key) ? Attributes.WRITABLE : 0));
  }

  @Override
  public final boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    Object value = descriptor.value();
    // The other side has no way to keep an attribute off.
    return value != null && descriptor.attributes() == descriptor.present() && write(key, value);
  }

  @Override
  public final boolean set(Object key, Object value, Object receiver) {
    return isSame(receiver) ? write(key, value) : super.set(key, value, receiver);
  }

  boolean write(Object key, Object value) {
    if (type.refused().covers(key, false)) {
      throw type.refused().error("set", key);
    }
    if (!isWritable(key)) {
      return false;
    }
    ForeignMember member = type.member(key);
    if (member == null) {
      member = ForeignMember.field(key.toString(), true);
    }
    member.write(this, value);
    return true;
  }

  @Override
  public boolean delete(Object key) {
    if (key instanceof Symbol
        || !ask(key, () -> INTEROP.isMemberRemovable(foreign(), key.toString()))) {
      return !hasOwn(key);
    }
    return ForeignErrors.guard(
        "delete",
        key.toString(),
        () -> {
          INTEROP.removeMember(foreign(), key.toString());
          return true;
        });
  }

  private static boolean ask(Object key, ForeignErrors.Action<Boolean> question) {
    return ForeignErrors.guard("find", key.toString(), question);
  }

  @Override
  public final List<Object> ownPropertyKeys() {
    Set<Object> keys = new LinkedHashSet<>();
    addKeys(keys);
    return new ArrayList<>(keys);
  }

  void addKeys(Set<Object> keys) {
    if (type.refused().isOpaque()) {
      throw type.refused().error("list", "the properties");
    }
    if (type.isDynamic()) {
      ForeignErrors.guard("list", "the members", () -> ForeignValues.memberNames(foreign()))
          .forEach(name -> keys.add(Keys.of(name)));
    }
    for (ForeignMember member : type.members()) {
      if (member.enumerable()) {
        keys.add(Keys.of(member.name()));
      }
    }
  }

  @Override
  public final boolean setPrototypeOf(@Nullable JsObject newPrototype) {
    return newPrototype == prototype();
  }

  @Override
  public final boolean preventExtensions() {
    return false;
  }

  @Override
  @TruffleBoundary
  public final Object invoke(Object[] frame) {
    return FrameLayout.newTarget(frame) == Undefined.INSTANCE
        ? JavaCalls.invoke(this, null, frame, INTEROP)
        : JavaCalls.construct(this, frame);
  }
}
