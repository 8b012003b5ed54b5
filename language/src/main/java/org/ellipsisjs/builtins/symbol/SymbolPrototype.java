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

  /** https://tc39.es/ecma262/#sec-symbol.prototype.tostring */
  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "toString")
  static String toString(Object receiver) {
    return thisSymbolValue(receiver, ".toString").toString();
  }

  /** https://tc39.es/ecma262/#sec-symbol.prototype.valueof */
  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "valueOf")
  static Object valueOf(Object receiver) {
    return thisSymbolValue(receiver, ".valueOf");
  }

  /** https://tc39.es/ecma262/#sec-symbol.prototype.description */
  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "description", kind = Builtin.Kind.GETTER)
  static Object description(Object receiver) {
    return Undefined.ifAbsent(thisSymbolValue(receiver, ".description").description());
  }

  /** https://tc39.es/ecma262/#sec-symbol.prototype-%symbol.tostringtag% */
  @Builtin(owner = Intrinsic.SYMBOL_PROTOTYPE, name = "@@toStringTag", kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Symbol";
  }

  /** https://tc39.es/ecma262/#sec-symbol.prototype-%symbol.toprimitive% */
  @Builtin(
      owner = Intrinsic.SYMBOL_PROTOTYPE,
      name = "@@toPrimitive",
      length = 1,
      attributes = Attributes.CONFIGURABLE)
  static Object toPrimitive(Object receiver) {
    return thisSymbolValue(receiver, " [ @@toPrimitive ]");
  }

  /** https://tc39.es/ecma262/#sec-thissymbolvalue */
  private static Symbol thisSymbolValue(Object receiver, String member) {
    if ((receiver instanceof PrimitiveWrapper wrapper ? wrapper.value() : receiver)
        instanceof Symbol symbol) {
      return symbol;
    }
    throw Errors.typeError("Symbol.prototype%s requires that 'this' be a Symbol", member);
  }
}
