package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** https://tc39.es/ecma262/#sec-string-iterator-objects */
final class StringIterator extends JsObject {
  private final TruffleString string;
  private int position;

  private StringIterator(TruffleString string) {
    super(Realm.current().intrinsic(Intrinsic.STRING_ITERATOR_PROTOTYPE));
    this.string = string;
  }

  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "@@iterator")
  static Object create(Object receiver) {
    return new StringIterator(ThisString.of(receiver, "[Symbol.iterator]"));
  }

  @Builtin(owner = Intrinsic.STRING_ITERATOR_PROTOTYPE, name = "next")
  static Object next(Object receiver) {
    if (!(receiver instanceof StringIterator iterator)) {
      throw Errors.incompatibleReceiver("String Iterator.prototype.next", receiver);
    }
    int start = iterator.position;
    if (start == Strings.length(iterator.string)) {
      return IteratorRecord.createResult(Undefined.INSTANCE, true);
    }
    iterator.position += Strings.codePointLengthAt(iterator.string, start);
    return IteratorRecord.createResult(
        Strings.substring(iterator.string, start, iterator.position), false);
  }

  @Builtin(
      owner = Intrinsic.STRING_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "String Iterator";
  }
}
