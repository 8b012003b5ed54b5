package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.Undefined;

/** Reads a name that no enclosing scope declares. */
public final class ReadGlobalNode extends GlobalNode {
  private Dialect.Use use;
  @CompilationFinal private boolean needsLookups;
  @CompilationFinal private Assumption unchanged = Assumption.NEVER_VALID;
  @CompilationFinal private Object constant = Undefined.INSTANCE;

  /** Only {@code typeof} does not require the name to exist. */
  public ReadGlobalNode(TruffleString name, boolean required) {
    super(name);
    use = required ? Dialect.Use.READ : Dialect.Use.PROBE;
  }

  /** For the translator to say that the value is called at once. */
  public void markAsCallee() {
    use = Dialect.Use.CALL;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (unchanged.isValid() && oneRealmPerEngine().isValid()) {
      return constant;
    }
    PropertyCell cell = knownCell();
    Object value = cell == null ? null : cell.value();
    if (value != null) {
      if (CompilerDirectives.inInterpreter() && unchanged != Assumption.NEVER_VALID) {
        assumeUnchanged();
      }
      return value;
    }
    if (!needsLookups) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      lookUp();
      needsLookups = !assumeUnchanged();
    }
    return read();
  }

  /** Whether the cell will do from now on, with no lookup. */
  private boolean assumeUnchanged() {
    if (!oneRealmPerEngine().isValid()) {
      return false;
    }
    PropertyCell cell = knownCell();
    Object value = cell == null ? null : cell.value();
    Assumption assumption = cell == null || value == null ? null : cell.unchanged();
    constant = value == null || assumption == null ? Undefined.INSTANCE : value;
    unchanged = assumption == null ? Assumption.NEVER_VALID : assumption;
    return value != null;
  }

  @TruffleBoundary
  private Object read() {
    Object value;
    try {
      value = readOutside();
      if (value != null) {
        return value;
      }
      lookUp();
      assumeUnchanged();
      value = realm().globals().getBindingValue(key);
      value = value != null ? value : realm().globals().lastResort(key, use);
    } catch (JsException thrown) {
      throw thrown.locate(this);
    }
    if (value == null && use != Dialect.Use.PROBE) {
      throw realm().globals().notDefined(key).locate(this);
    }
    return value == null ? Undefined.INSTANCE : value;
  }

  @Override
  public int lower(Lowering out) {
    return out.step(
        Form.READ_GLOBAL,
        key,
        (a, b, c) -> {
          PropertyCell cell = knownCell();
          Object value = cell == null ? null : cell.value();
          return value != null ? value : read();
        });
  }
}
