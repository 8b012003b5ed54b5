package org.ellipsisjs.builtins.string;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.iteration.IteratorResultNode;
import org.ellipsisjs.nodes.iteration.StepBuiltin;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-string-iterator-objects */
final class StringIterator extends JsObject {
  private final TruffleString string;
  private int position;

  private StringIterator(TruffleString string) {
    super(Realm.current().intrinsic(Intrinsic.STRING_ITERATOR_PROTOTYPE));
    this.string = string;
  }

  /** https://tc39.es/ecma262/#sec-string.prototype-%symbol.iterator% */
  @Builtin(owner = Intrinsic.STRING_PROTOTYPE, name = "@@iterator")
  static Object create(Object receiver) {
    return new StringIterator(ThisString.of(receiver, "[Symbol.iterator]"));
  }

  /** https://tc39.es/ecma262/#sec-%stringiteratorprototype%.next */
  @Builtin(owner = Intrinsic.STRING_ITERATOR_PROTOTYPE, name = "next")
  static final class Next extends JsNode implements StepBuiltin {
    @Child private IteratorResultNode result = IteratorResultNode.create();

    @Child
    private TruffleString.CodePointAtByteIndexNode read =
        TruffleString.CodePointAtByteIndexNode.create();

    @Child
    private TruffleString.FromCodePointNode create = TruffleString.FromCodePointNode.create();

    Object execute(Object receiver) {
      return result.ofStep(stepValue(receiver));
    }

    @Override
    public @Nullable Object stepValue(Object receiver) {
      if (!(receiver instanceof StringIterator iterator)) {
        throw Errors.incompatibleReceiver("String Iterator.prototype.next", receiver);
      }
      if (iterator.position == Strings.length(iterator.string)) {
        return null;
      }
      int codePoint = read.execute(iterator.string, iterator.position << 1, Strings.UTF_16);
      iterator.position += Character.charCount(codePoint);
      return create.execute(codePoint, Strings.UTF_16, true);
    }
  }

  /** https://tc39.es/ecma262/#sec-%stringiteratorprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.STRING_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "String Iterator";
  }
}
