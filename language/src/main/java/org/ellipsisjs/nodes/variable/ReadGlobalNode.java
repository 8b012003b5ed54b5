package org.ellipsisjs.nodes.variable;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.ExpressionNode;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.realm.GlobalEnvironment;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Undefined;

/** Reads a name that no enclosing scope declares. */
public final class ReadGlobalNode extends ExpressionNode {
  private final boolean required;
  @Child private GetPropertyNode lexical;
  @Child private GetPropertyNode property;
  private final BranchProfile missing = BranchProfile.create();

  /** Only {@code typeof} does not require the name to exist. */
  public ReadGlobalNode(TruffleString name, boolean required) {
    this.required = required;
    this.lexical = GetPropertyNode.create(name);
    this.property = GetPropertyNode.create(name);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Realm realm = realm();
    Object value = lexical.getIfPresent(realm.globals().lexicals());
    if (value == GlobalEnvironment.UNINITIALIZED) {
      missing.enter();
      throw Errors.referenceError("Cannot access '%s' before initialization", lexical.key())
          .locate(this);
    }
    if (value == null) {
      value = property.getIfPresent(realm.globalObject());
    }
    if (value != null) {
      return value;
    }
    missing.enter();
    if (required) {
      throw Errors.referenceError("%s is not defined", lexical.key()).locate(this);
    }
    return Undefined.INSTANCE;
  }
}
