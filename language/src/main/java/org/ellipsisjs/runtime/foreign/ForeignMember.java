package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * A named property of a Java class.
 *
 * @param getter the method that reads a property or a component
 * @param setter the method that writes a property
 */
public record ForeignMember(
    String name, Kind kind, @Nullable String getter, @Nullable String setter, boolean enumerable) {
  /** What stands behind the name. */
  public enum Kind {
    FIELD,
    METHOD,
    /** A bean's getter, setter or both. */
    PROPERTY,
    /** A record component: a property when it is read, and a method when it is called. */
    COMPONENT
  }

  static ForeignMember method(String name) {
    return new ForeignMember(name, Kind.METHOD, null, null, false);
  }

  /** Whether the name gives a function, to an access that does or does not call it at once. */
  public boolean isMethod(boolean forCall) {
    return kind == Kind.METHOD || (forCall && kind == Kind.COMPONENT);
  }

  /** The value, still to be imported. This is not a method. */
  public Object read(InteropLibrary interop, Object foreign) {
    try {
      if (kind == Kind.FIELD) {
        return interop.readMember(foreign, name);
      }
      return getter == null ? Undefined.INSTANCE : interop.invokeMember(foreign, getter);
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "read", name, interop);
    }
  }

  public boolean isWritable(InteropLibrary interop, Object foreign) {
    return kind == Kind.FIELD ? interop.isMemberModifiable(foreign, name) : setter != null;
  }

  /** Writes a JavaScript value to a member that is writable. */
  public void write(InteropLibrary interop, Object foreign, Object value) {
    try {
      if (setter == null) {
        interop.writeMember(foreign, name, ForeignValues.export(value));
      } else {
        interop.invokeMember(foreign, setter, ForeignValues.export(value));
      }
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translate(failure, "set", name, interop);
    }
  }
}
