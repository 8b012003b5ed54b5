package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.MethodHandle;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** A named property of a Java class. */
public final class ForeignMember {
  /** What stands behind the name. */
  public enum Kind {
    FIELD,
    METHOD,
    /** A bean's getter, setter or both. */
    PROPERTY,
    /** A record component: a property when it is read, and a method when it is called. */
    COMPONENT
  }

  private final String name;
  private final Kind kind;
  private final @Nullable ForeignMember getter;
  private final @Nullable ForeignMember setter;
  private final boolean enumerable;

  /* Both are found on first use. Threads race on them harmlessly. */
  private @Nullable Overloads overloads;
  private @Nullable JavaField field;

  ForeignMember(
      String name,
      Kind kind,
      @Nullable ForeignMember getter,
      @Nullable ForeignMember setter,
      boolean enumerable) {
    this.name = name;
    this.kind = kind;
    this.getter = getter;
    this.setter = setter;
    this.enumerable = enumerable;
  }

  static ForeignMember method(String name) {
    return new ForeignMember(name, Kind.METHOD, null, null, false);
  }

  static ForeignMember field(String name, boolean enumerable) {
    return new ForeignMember(name, Kind.FIELD, null, null, enumerable);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The method that reads a property or a component. */
  public @Nullable ForeignMember getter() {
    return getter;
  }

  /** The method that writes a property. */
  public @Nullable ForeignMember setter() {
    return setter;
  }

  boolean enumerable() {
    return enumerable;
  }

  /** Whether the name gives a function, to an access that does or does not call it at once. */
  public boolean isMethod(boolean forCall) {
    return kind == Kind.METHOD || (forCall && kind == Kind.COMPONENT);
  }

  Overloads overloads(ForeignObject owner) {
    Overloads known = overloads;
    if (known == null) {
      known = Overloads.ofMethod(owner, name);
      overloads = known;
    }
    return known;
  }

  private JavaField field(ForeignObject owner) {
    JavaField known = field;
    if (known == null) {
      known = JavaField.of(owner, name);
      field = known;
    }
    return known;
  }

  /** The one method that a call with so many arguments comes to, if it has been called directly. */
  public @Nullable Overload soleOverload(int count) {
    return overloads == null ? null : overloads.sole(count);
  }

  /** Takes the object and gives the value, if the member has been read directly. */
  public @Nullable MethodHandle reader() {
    Overload method = getter == null ? null : getter.soleOverload(0);
    return method != null ? method.handle() : field == null ? null : field.reader();
  }

  /** The JavaScript value. This is not a method. */
  @TruffleBoundary
  public Object get(ForeignObject owner, Node site) {
    Object value = null;
    if (owner.type().isDirect && getter != null) {
      Overload method = getter.overloads(owner).sole(0);
      value = method == null ? null : method.invoke(owner, Overload.NO_ARGUMENTS, site);
    } else if (owner.type().isDirect && kind == Kind.FIELD) {
      value = field(owner).read(owner);
    }
    return value != null ? value : ForeignValues.importValue(read(INTEROP, owner.foreign()));
  }

  /** The same by interop, and still to be imported. */
  public Object read(InteropLibrary interop, Object foreign) {
    try {
      if (kind == Kind.FIELD) {
        return interop.readMember(foreign, name);
      }
      return getter == null ? Undefined.INSTANCE : interop.invokeMember(foreign, getter.name);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", name, interop);
    }
  }

  public boolean isWritable(InteropLibrary interop, ForeignObject owner) {
    return kind == Kind.FIELD ? interop.isMemberModifiable(owner.foreign(), name) : setter != null;
  }

  /** Writes a JavaScript value to a member that is writable. */
  void write(ForeignObject owner, Object value) {
    if (setter != null) {
      JavaCalls.invoke(owner, setter, FrameLayout.call(owner, owner, value), INTEROP);
    } else {
      writeField(INTEROP, owner, value);
    }
  }

  public void writeField(InteropLibrary interop, ForeignObject owner, Object value) {
    try {
      interop.writeMember(owner.foreign(), name, ForeignValues.export(value));
    } catch (UnsupportedTypeException unfit) {
      writeNarrowed(owner, value, interop);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "set", name, interop);
    }
  }

  @TruffleBoundary
  private void writeNarrowed(ForeignObject owner, Object value, Node site) {
    Class<?> wanted = field(owner).type();
    try {
      INTEROP.writeMember(
          owner.foreign(), name, Narrowing.forStore(Narrowing.fit(value, wanted), wanted));
    } catch (UnsupportedTypeException unfit) {
      throw Mismatches.ofValue("set " + name, value, wanted).locate(site);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "set", name, site);
    }
  }
}
