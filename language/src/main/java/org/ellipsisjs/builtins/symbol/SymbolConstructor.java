package org.ellipsisjs.builtins.symbol;

import static org.ellipsisjs.runtime.builtin.Builtin.Kind.VALUE;
import static org.ellipsisjs.runtime.object.Attributes.NONE;

import java.util.Objects;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.SymbolRegistry;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-symbol-constructor */
final class SymbolConstructor {
  private SymbolConstructor() {}

  /** https://tc39.es/ecma262/#sec-symbol-description */
  @Builtin(owner = Intrinsic.SYMBOL, kind = Builtin.Kind.CONSTRUCTOR)
  static Object construct(Object newTarget, Object description) {
    if (newTarget != Undefined.INSTANCE) {
      throw Errors.typeError("Symbol is not a constructor");
    }
    return new Symbol(
        description == Undefined.INSTANCE ? null : Conversions.toString(description), false);
  }

  /** https://tc39.es/ecma262/#sec-symbol.for */
  @Builtin(owner = Intrinsic.SYMBOL, name = "for", length = 1)
  static Object forKey(Object receiver, Object key) {
    return SymbolRegistry.symbolFor(Conversions.toString(key));
  }

  /** https://tc39.es/ecma262/#sec-symbol.keyfor */
  @Builtin(owner = Intrinsic.SYMBOL, name = "keyFor", length = 1)
  static Object keyFor(Object receiver, Object value) {
    if (!(value instanceof Symbol symbol)) {
      throw Errors.typeError("%s is not a symbol", value);
    }
    return Undefined.ifAbsent(symbol.isRegistered() ? symbol.description() : null);
  }

  /** https://tc39.es/ecma262/#sec-symbol.asyncdispose */
  @Builtin(owner = Intrinsic.SYMBOL, name = "asyncDispose", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "asyncIterator", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "dispose", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "hasInstance", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "isConcatSpreadable", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "iterator", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "match", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "matchAll", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "replace", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "search", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "species", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "split", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "toPrimitive", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "toStringTag", kind = VALUE, attributes = NONE)
  @Builtin(owner = Intrinsic.SYMBOL, name = "unscopables", kind = VALUE, attributes = NONE)
  static Object wellKnown(Arguments call) {
    return Objects.requireNonNull(Symbol.wellKnown().get(call.callee().initialName()));
  }
}
