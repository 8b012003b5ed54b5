package org.ellipsisjs.interop;

import static org.ellipsisjs.interop.ForeignErrors.guard;
import static org.ellipsisjs.interop.ForeignValues.INTEROP;
import static org.ellipsisjs.interop.ForeignValues.importValue;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.export.ForeignWrapper;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PropertyDescriptor;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** An object from Java or another language. Its members and elements are its own properties. */
public final class ForeignObject extends JsObject implements ForeignWrapper {
  private final Wrappers.Identity identity;
  private final boolean hasElements;

  ForeignObject(Wrappers.Identity identity) {
    super(ObjectKind.EXOTIC, Realm.current().intrinsic(prototypeFor(identity.foreign)));
    this.identity = identity;
    this.hasElements = INTEROP.hasArrayElements(identity.foreign);
    boolean constructs = INTEROP.isInstantiable(identity.foreign);
    setCallable(constructs || INTEROP.isExecutable(identity.foreign), constructs);
  }

  private static Intrinsic prototypeFor(Object foreign) {
    if (INTEROP.hasArrayElements(foreign)) {
      return Intrinsic.ARRAY_PROTOTYPE;
    }
    return INTEROP.isExecutable(foreign) || INTEROP.isInstantiable(foreign)
        ? Intrinsic.FUNCTION_PROTOTYPE
        : Intrinsic.OBJECT_PROTOTYPE;
  }

  @Override
  public Object foreign() {
    return identity.foreign;
  }

  public boolean hasElements() {
    return hasElements;
  }

  /** As its own language shows it. */
  public String displayString() {
    return guard("display", () -> INTEROP.asString(INTEROP.toDisplayString(foreign())));
  }

  private boolean isLength(Object key) {
    return hasElements && Keys.equal(key, Keys.LENGTH);
  }

  private long length() {
    return guard("measure", () -> INTEROP.getArraySize(foreign()));
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    if (key instanceof Symbol) {
      return key == Symbol.ITERATOR && !hasElements && ForeignIteration.supports(foreign())
          ? ForeignIteration.methodFor(foreign())
          : null;
    }
    if (isLength(key)) {
      return Numbers.of(length());
    }
    if (!has(key)) {
      return null;
    }
    return importValue(
        guard(
            "read from",
            () ->
                (hasElements && key instanceof Long index)
                    ? INTEROP.readArrayElement(foreign(), index)
                    : INTEROP.readMember(foreign(), key.toString())));
  }

  private boolean has(Object key) {
    return guard(
        "read from",
        () ->
            (hasElements && key instanceof Long index)
                ? INTEROP.isArrayElementReadable(foreign(), index)
                : INTEROP.isMemberReadable(foreign(), key.toString()));
  }

  private boolean isWritable(Object key) {
    return !(key instanceof Symbol)
        && guard(
            "write to",
            () ->
                (hasElements && key instanceof Long index)
                    ? INTEROP.isArrayElementWritable(foreign(), index)
                    : INTEROP.isMemberWritable(foreign(), key.toString()));
  }

  @Override
  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    Object value = peekOwn(key);
    if (value == null) {
      return null;
    }
    boolean listed = hasElements ? key instanceof Long : !(key instanceof Symbol);
    return PropertyDescriptor.data(
        value,
        Attributes.CONFIGURABLE
            | (listed ? Attributes.ENUMERABLE : 0)
            | (isWritable(key) ? Attributes.WRITABLE : 0));
  }

  @Override
  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    Object value = descriptor.value();
    // The other side has no way to keep an attribute off.
    return value != null && descriptor.attributes() == descriptor.present() && write(key, value);
  }

  @Override
  public boolean set(Object key, Object value, Object receiver) {
    return receiver == this ? write(key, value) : super.set(key, value, receiver);
  }

  private boolean write(Object key, Object value) {
    if (isLength(key)) {
      // Array methods store the length that their writes have already given it.
      return Conversions.toNumber(value) == (double) length();
    }
    return isWritable(key)
        && guard(
            "write to",
            () -> {
              if (hasElements && key instanceof Long index) {
                INTEROP.writeArrayElement(foreign(), index, Border.outward(value));
              } else {
                INTEROP.writeMember(foreign(), key.toString(), Border.outward(value));
              }
              return true;
            });
  }

  @Override
  public boolean delete(Object key) {
    return guard(
        "delete from",
        () -> {
          if (key instanceof Symbol || !INTEROP.isMemberRemovable(foreign(), key.toString())) {
            return peekOwn(key) == null;
          }
          INTEROP.removeMember(foreign(), key.toString());
          return true;
        });
  }

  @Override
  public List<Object> ownPropertyKeys() {
    Set<Object> keys = new LinkedHashSet<>();
    if (hasElements) {
      LongStream.range(0, length()).forEach(keys::add);
      keys.add(Keys.LENGTH);
    }
    if (INTEROP.hasMembers(foreign())) {
      keys.addAll(guard("list the members of", this::memberKeys));
    }
    return new ArrayList<>(keys);
  }

  private List<Object> memberKeys() throws InteropException {
    Object members = INTEROP.getMembers(foreign());
    List<Object> keys = new ArrayList<>();
    for (long i = 0, count = INTEROP.getArraySize(members); i < count; i++) {
      keys.add(Keys.of(INTEROP.asString(INTEROP.readArrayElement(members, i))));
    }
    return keys;
  }

  @Override
  public boolean setPrototypeOf(@Nullable JsObject newPrototype) {
    return newPrototype == prototype();
  }

  @Override
  public boolean preventExtensions() {
    return false;
  }

  @Override
  @TruffleBoundary
  public Object invoke(Object[] frame) {
    Object[] arguments = new Arguments(frame).from(0);
    Arrays.setAll(arguments, index -> Border.outward(arguments[index]));
    if (FrameLayout.newTarget(frame) == Undefined.INSTANCE) {
      return importValue(guard("call", () -> INTEROP.execute(foreign(), arguments)));
    }
    return Conversions.toObject(
        importValue(guard("construct", () -> INTEROP.instantiate(foreign(), arguments))));
  }
}
