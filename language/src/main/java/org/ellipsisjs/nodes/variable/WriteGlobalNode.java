package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.HasPropertyNode;
import org.ellipsisjs.nodes.property.HasPropertyNodeGen;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.GlobalEnvironment;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/** Assigns to a name that no enclosing scope declares. */
public final class WriteGlobalNode extends ExpressionNode {
  private final TruffleString name;
  @Child private ExpressionNode value;
  @Child private GetPropertyNode lexical;
  @Child private SetPropertyNode setLexical;
  @Child private SetPropertyNode setProperty;
  @Child private @Nullable HasPropertyNode exists;

  public WriteGlobalNode(TruffleString name, boolean strict, ExpressionNode value) {
    this.name = name;
    this.value = value;
    this.lexical = GetPropertyNode.create(name);
    this.setLexical = SetPropertyNode.create(name, WriteMode.STRICT);
    this.setProperty = SetPropertyNode.create(name, strict ? WriteMode.STRICT : WriteMode.SLOPPY);
    this.exists = strict ? HasPropertyNodeGen.create() : null;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Realm realm = realm();
    // Strict code resolves the name before the value could create it, and again when it stores.
    boolean resolved =
        exists == null
            || exists.execute(realm.globals().lexicals(), name)
            || exists.execute(realm.globalObject(), name);
    Object result = value.execute(frame);
    Object current = lexical.getIfPresent(realm.globals().lexicals());
    if (current != null) {
      writeLexical(realm.globals().lexicals(), current, result);
    } else if (exists == null || (resolved && exists.execute(realm.globalObject(), name))) {
      setProperty.set(realm.globalObject(), result);
    } else {
      CompilerDirectives.transferToInterpreter();
      throw Errors.referenceError("%s is not defined", name).locate(this);
    }
    return result;
  }

  private void writeLexical(JsObject lexicals, Object current, Object result) {
    if (current == GlobalEnvironment.UNINITIALIZED) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.referenceError("Cannot access '%s' before initialization", name).locate(this);
    }
    try {
      setLexical.set(lexicals, result);
    } catch (JsException readOnly) {
      throw Errors.typeError("Assignment to constant variable.").locate(this);
    }
  }
}
