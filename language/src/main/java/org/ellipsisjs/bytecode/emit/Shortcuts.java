package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.bytecode.Op;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.nodes.property.SetPropertyNode;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;

/** Hands each form of step to what knows its shortcuts. */
final class Shortcuts {
  private final Compilation c;
  private final OperatorCode operators;
  private final Conditions conditions;
  private final PropertyAccess properties;
  private final VariableAccess variables;
  private final JavaAccess java;

  Shortcuts(Compilation compilation) {
    c = compilation;
    operators = new OperatorCode(c);
    conditions = new Conditions(c);
    properties = new PropertyAccess(c);
    variables = new VariableAccess(c);
    java = new JavaAccess(c);
  }

  /** Whether the general path needs no activation, and can be done twice. */
  static boolean isQuiet(Form form) {
    return switch (form) {
      case QUIET,
          STRICTLY_EQUAL,
          TRUTHY,
          SAME,
          NULLISH,
          LOOSELY_NULL,
          HAS_TYPE,
          IS_A,
          IS_INTACT,
          IS_BUILTIN,
          IS_PLAIN_ARRAY,
          ENVIRONMENT_OF,
          LOAD,
          UNWRAP,
          PACK,
          SLICE,
          SELECT ->
          true;
      default -> false;
    };
  }

  /** False, having written nothing that matters, if only the general path will do. */
  boolean write(Op op) {
    if (!c.tools.fastPaths()) {
      return false;
    }
    if (java.write(op)) {
      return true;
    }
    return switch (op.form) {
      case OTHER, OTHER_PACKED, QUIET, FAIL -> false;
      case NUMERIC, TRUNCATED -> operators.numeric(op);
      case TO_NUMBER -> operators.toNumber();
      case TO_TEXT -> operators.toText();
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> conditions.order(op.form);
      case STRICTLY_EQUAL, LOOSELY_EQUAL -> conditions.equal(op.form == Form.STRICTLY_EQUAL);
      case TRUTHY -> conditions.truthy();
      case SAME -> conditions.same();
      case NULLISH, LOOSELY_NULL -> conditions.nullish(op.form == Form.LOOSELY_NULL);
      case HAS_TYPE -> conditions.hasType(op.detail(TruffleString.class));
      case IS_A -> conditions.isA(op);
      case IS_INTACT -> conditions.ask(Realm.class, "isIntact", c.realm(), op.detail);
      case IS_BUILTIN -> conditions.ask(Lowering.Member.class, "is", op.detail, c.in(0), c.realm());
      case IS_PLAIN_ARRAY -> conditions.plainArray();
      case INHERITS -> conditions.inherits();
      case GET_PROPERTY -> properties.get(op.detail(GetPropertyNode.class));
      case SET_PROPERTY -> properties.set(op.detail(SetPropertyNode.class));
      case GET_KEYED -> c.elements.get(op);
      case SET_KEYED -> c.elements.set(op);
      case HAS_ELEMENT -> c.elements.has(op);
      case LENGTH -> c.elements.length();
      case OBJECT -> c.allocation.object(op);
      case INSTANCE -> c.allocation.instance(op);
      case ARRAY -> c.allocation.array(op);
      case CLOSURE -> c.allocation.closure(op.detail(FunctionCode.class));
      case INTRINSIC -> c.give(c.allocation.intrinsic(op.detail(Intrinsic.class)));
      case NEW_ENVIRONMENT, ENVIRONMENT_OF, LOAD, UNWRAP, STORE, ASSIGN -> variables.captured(op);
      case READ_GLOBAL, WRITE_GLOBAL, HAS_GLOBAL -> variables.global(op);
      case PACK, SLICE, SELECT, SPREAD, LIST -> c.calling.lists.write(op);
      case CALL, CONSTRUCT -> c.calling.call(op);
    };
  }
}
