package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.jspecify.annotations.Nullable;

/** Assigns to a name that no enclosing scope declares. */
public final class WriteGlobalNode extends GlobalNode {
  private final boolean strict;
  @Child private ExpressionNode value;
  @CompilationFinal private boolean needsLookups;

  public WriteGlobalNode(TruffleString name, boolean strict, ExpressionNode value) {
    super(name);
    this.strict = strict;
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    PropertyCell cell = knownCell();
    // Strict code resolves the name before the value could create it, and again when it stores.
    boolean resolved = !strict || isWritable(cell) || resolves();
    return store(cell, value.execute(frame), resolved);
  }

  private Object store(@Nullable PropertyCell cell, Object result, boolean resolved) {
    if (cell != null && cell.isWritable()) {
      cell.write(result);
    } else {
      expectLookups();
      write(result, resolved);
    }
    return result;
  }

  private static boolean isWritable(@Nullable PropertyCell cell) {
    return cell != null && cell.isWritable();
  }

  private boolean resolves() {
    expectLookups();
    return realm().globals().hasBinding(key);
  }

  private void expectLookups() {
    if (!needsLookups) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      if (!realm().globalObject().awaitsValue(key)) {
        lookUp();
      }
      needsLookups = !oneRealmPerEngine().isValid() || !isWritable(knownCell());
    }
  }

  @TruffleBoundary
  private void write(Object result, boolean resolved) {
    try {
      realm().globals().setMutableBinding(key, result, strict, resolved);
    } catch (JsException thrown) {
      throw thrown.locate(this);
    }
    lookUp();
  }

  @Override
  public int lower(Lowering out) {
    int resolved =
        strict
            ? out.step(Form.HAS_GLOBAL, key, (a, b, c) -> isWritable(knownCell()) || resolves())
            : out.constant(true);
    int result = out.value(value);
    out.step(
        Form.WRITE_GLOBAL,
        key,
        (given, found, c) -> store(knownCell(), given, (Boolean) found),
        result,
        resolved);
    return result;
  }
}
