package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.arraylike.ArrayLikeNode;
import org.ellipsisjs.nodes.arraylike.StoreKindProfile;
import org.ellipsisjs.nodes.iteration.IteratorResultNode;
import org.ellipsisjs.nodes.iteration.StepBuiltin;
import org.ellipsisjs.runtime.array.JsArrayIterator;
import org.ellipsisjs.runtime.array.StoreKind;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-%arrayiteratorprototype%.next */
@Builtin(owner = Intrinsic.ARRAY_ITERATOR_PROTOTYPE, name = "next")
final class ArrayIteratorNext extends JsNode implements StepBuiltin {
  @Child private ArrayLikeNode elements = new ArrayLikeNode();
  @Child private IteratorResultNode result = IteratorResultNode.create();
  private final ConditionProfile typed = ConditionProfile.create();
  private final ConditionProfile givesKeys = ConditionProfile.create();
  private final ConditionProfile givesValues = ConditionProfile.create();
  private final StoreKindProfile entryKinds = new StoreKindProfile();

  /** https://tc39.es/ecma262/#sec-%arrayiteratorprototype%-%symbol.tostringtag% */
  @Builtin(
      owner = Intrinsic.ARRAY_ITERATOR_PROTOTYPE,
      name = "@@toStringTag",
      kind = Builtin.Kind.VALUE)
  static String toStringTag() {
    return "Array Iterator";
  }

  Object execute(Object receiver) {
    return result.ofStep(stepValue(receiver));
  }

  @Override
  public @Nullable Object stepValue(Object receiver) {
    if (!(receiver instanceof JsArrayIterator iterator)) {
      CompilerDirectives.transferToInterpreter();
      throw Errors.typeError("next method called on incompatible receiver %s", receiver);
    }
    JsObject source = iterator.source();
    long index = iterator.index();
    if (source == null || index >= lengthOf(source)) {
      iterator.finish();
      return null;
    }
    iterator.setIndex(index + 1);
    return yielded(iterator.yields(), source, index);
  }

  private Object yielded(JsArrayIterator.Kind kind, JsObject source, long index) {
    if (givesKeys.profile(kind == JsArrayIterator.Kind.KEYS)) {
      return elements.toNumber(index);
    }
    Object value = elements.get(source, index);
    return givesValues.profile(kind == JsArrayIterator.Kind.VALUES)
        ? value
        : entry(elements.toNumber(index), value);
  }

  private long lengthOf(JsObject source) {
    return typed.profile(source instanceof JsTypedArray)
        ? JsTypedArray.validate(source, "Array Iterator.prototype.next").length()
        : elements.length(source);
  }

  private JsArray entry(Object key, Object value) {
    StoreKind kind =
        entryKinds.widen(
            key instanceof Integer && value instanceof Integer
                ? StoreKind.INTS
                : StoreKind.OBJECTS);
    Object store = kind.allocate(2);
    kind.write(store, 0, key);
    kind.write(store, 1, value);
    return new JsArray(intrinsic(Intrinsic.ARRAY_PROTOTYPE), store, 2);
  }
}
