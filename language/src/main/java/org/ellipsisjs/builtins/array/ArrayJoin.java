package org.ellipsisjs.builtins.array;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashSet;
import java.util.Set;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/**
 * https://tc39.es/ecma262/#sec-array.prototype.join and {@code toLocaleString}. As in every other
 * engine, an array that is met again while it is being joined gives the empty string.
 */
abstract class ArrayJoin extends ArrayMethod {
  private static final TruffleString TO_LOCALE_STRING = Keys.name("toLocaleString");

  private record InProgress(Set<JsObject> arrays) {
    InProgress() {
      this(new HashSet<>());
    }
  }

  private final boolean localized;

  ArrayJoin(Intrinsic owner, String name) {
    super(owner, name);
    this.localized = name.equals("toLocaleString");
  }

  /** To {@code toLocaleString}, the two arguments are the locales and the options. */
  @TruffleBoundary
  final Object execute(Object receiver, Object separator, Object options) {
    JsObject object = thisObject(receiver);
    long length = lengthOf(object);
    String between =
        localized || separator == Undefined.INSTANCE ? "," : Conversions.toJavaString(separator);
    Set<JsObject> inProgress = Agent.get(this).state(InProgress.class, InProgress::new).arrays();
    if (length == 0 || !inProgress.add(object)) {
      return Strings.EMPTY;
    }
    Encapsulation inside = Encapsulation.enter(this);
    try {
      return join(object, length, between, separator, options);
    } finally {
      inside.leave();
      inProgress.remove(object);
    }
  }

  private TruffleString join(
      JsObject object, long length, String separator, Object locales, Object options) {
    Strings.checkLength(Math.min(length - 1, Integer.MAX_VALUE) * separator.length());
    StringBuilder text = new StringBuilder();
    for (long index = 0; index < length; index++) {
      if (index > 0) {
        text.append(separator);
      }
      Object element = elements.get(object, index);
      if (!localized && element instanceof Integer whole) {
        text.append(whole.intValue());
      } else if (!Null.isNullish(element)) {
        String piece =
            Conversions.toJavaString(
                localized ? Calls.invoke(element, TO_LOCALE_STRING, locales, options) : element);
        Strings.checkLength((long) text.length() + piece.length());
        text.append(piece);
      }
      Strings.checkLength(text.length());
      Safepoint.poll(this);
    }
    return Strings.of(text.toString());
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.join */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "join", length = 1)
  static final class Join extends ArrayJoin {
    Join() {
      super(Intrinsic.ARRAY_PROTOTYPE, "join");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.join */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "join", length = 1)
  static final class TypedJoin extends ArrayJoin {
    TypedJoin() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "join");
    }
  }

  /** https://tc39.es/ecma262/#sec-array.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.ARRAY_PROTOTYPE, name = "toLocaleString")
  static final class ToLocaleString extends ArrayJoin {
    ToLocaleString() {
      super(Intrinsic.ARRAY_PROTOTYPE, "toLocaleString");
    }
  }

  /** https://tc39.es/ecma262/#sec-%typedarray%.prototype.tolocalestring */
  @Builtin(owner = Intrinsic.TYPED_ARRAY_PROTOTYPE, name = "toLocaleString")
  static final class TypedToLocaleString extends ArrayJoin {
    TypedToLocaleString() {
      super(Intrinsic.TYPED_ARRAY_PROTOTYPE, "toLocaleString");
    }
  }
}
