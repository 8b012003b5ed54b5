package org.ellipsisjs.builtins.symbol;

import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.PrimitiveWrapper;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-properties-of-the-symbol-prototype-object */
final class SymbolPrototype {
  private SymbolPrototype() {}

  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    return thisSymbolValue(receiver, ".toString").toString();
  }

  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "valueOf")
  static Object valueOf(Object receiver) {
    return thisSymbolValue(receiver, ".valueOf");
  }

  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "description", kind = Builtin.Kind.GETTER)
  static Object description(Object receiver) {
    return Undefined.ifAbsent(thisSymbolValue(receiver, ".description").description());
  }

  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Symbol";
  }

  @Builtin(
      owner = Intrinsic.SYMBOL_PROTOTYPE,
      name = "@@toPrimitive",
      length = 1,
      attributes = Attributes.CONFIGURABLE)
  static Object toPrimitive(Object receiver) {
    return thisSymbolValue(receiver, " [ @@toPrimitive ]");
  }

  private static Symbol thisSymbolValue(Object receiver, String member) {
    if ((receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver)
        instanceof Symbol symbol) {
      return symbol;
    }
    throw Errors.typeError("Symbol.prototype%s requires that 'this' be a Symbol", member);
  }
}
