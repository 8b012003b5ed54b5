package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** The prototypes that give foreign objects the protocols that their traits call for. */
final class ForeignPrototypes {
  private ForeignPrototypes() {}

  /** The intrinsic that will do, if these traits need no methods of their own. */
  static @Nullable Intrinsic sufficientFor(Set<Trait> traits) {
    return Set.of(Trait.LIST, Trait.MAP, Trait.FUNCTION, Trait.CONSTRUCTOR).containsAll(traits)
        ? standardFor(traits)
        : null;
  }

  @TruffleBoundary
  static JsObject of(Realm realm, ForeignType type) {
    return realm.stateIfAny(type) instanceof JsObject known
        ? known
        : realm.state(type, JsObject.class, () -> create(realm, type));
  }

  private static JsObject create(Realm realm, ForeignType type) {
    JsObject prototype = new PlainObject(realm.intrinsic(standardFor(type.traits())));
    if (type.has(Trait.QUANTITY)) {
      define(prototype, Symbol.TO_PRIMITIVE, (self, call) -> quantityOf(self, call.get(0)));
    } else if (type.has(Trait.REFUSED_QUANTITY)) {
      define(
          prototype,
          Symbol.TO_PRIMITIVE,
          (self, call) -> {
            throw self.type().refused().error("read", "the value");
          });
    }
    if (type.has(Trait.ITERABLE)) {
      define(prototype, Symbol.ITERATOR, (self, call) -> ForeignIteration.open(self));
    }
    if (type.has(Trait.COLLECTION)) {
      define(prototype, Keys.of("toJSON"), (self, call) -> ForeignIteration.toArray(self));
    }
    if (type.has(Trait.TEXTUAL)) {
      define(prototype, Keys.of("toJSON"), (self, call) -> textOf(self));
    }
    if (type.has(Trait.TYPE)) {
      define(prototype, Symbol.HAS_INSTANCE, (self, call) -> isInstance(self, call.get(0)));
      if (realm.agent().shared().dialect() != null && type.statics && type.javaClass != null) {
        Object text = Strings.of("[JavaClass " + type.javaClass.getName() + "]");
        define(prototype, Symbol.TO_PRIMITIVE, (self, call) -> text);
      }
    }
    if (type.has(Trait.CLOSEABLE)) {
      define(prototype, Symbol.DISPOSE, (self, call) -> Calls.invoke(self, Keys.of("close")));
    }
    if (type.has(Trait.FUTURE)) {
      for (String name : List.of("then", "catch", "finally")) {
        Object key = Keys.of(name);
        define(prototype, key, (self, call) -> Calls.invoke(promiseOf(self), key, call.from(0)));
      }
    }
    return prototype;
  }

  private static Intrinsic standardFor(Set<Trait> traits) {
    if (traits.contains(Trait.LIST)) {
      return Intrinsic.ARRAY_PROTOTYPE;
    }
    return traits.contains(Trait.FUNCTION) || traits.contains(Trait.CONSTRUCTOR)
        ? Intrinsic.FUNCTION_PROTOTYPE
        : Intrinsic.OBJECT_PROTOTYPE;
  }

  private static void define(
      JsObject prototype, Object key, BiFunction<ForeignObject, Arguments, Object> body) {
    String name = Keys.toFunctionName(key);
    NativeClosure.Body checked =
        call -> {
          if (!(call.receiver() instanceof ForeignObject self)) {
            throw Errors.incompatibleReceiver(name, call.receiver());
          }
          return body.apply(self, call);
        };
    prototype.define(key, NativeClosure.create(name, 0, checked), Attributes.NOT_ENUMERABLE);
  }

  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  private static Object textOf(ForeignObject value) {
    // The text of a java.util.Date would depend on the time zone.
    return value.host() instanceof Date date
        ? Strings.of(Instant.ofEpochMilli(date.getTime()).toString())
        : Calls.invoke(value, Keys.TO_STRING);
  }

  /** Only a hint of "number" gives one, so that text keeps every digit. */
  @SuppressWarnings("JavaUtilDate") // It is the embedder's.
  private static Object quantityOf(ForeignObject value, Object hint) {
    if (!value.type().has(Trait.QUANTITY)) {
      throw Errors.incompatibleReceiver("[Symbol.toPrimitive]", value);
    }
    if (!(hint instanceof TruffleString name && name.toString().equals("number"))) {
      return Calls.invoke(value, Keys.TO_STRING);
    }
    try {
      return Numbers.of(
          value.host() instanceof Date date
              ? (double) date.getTime()
              : ((Number) Objects.requireNonNull(value.host())).doubleValue());
    } catch (RuntimeException thrown) {
      throw ForeignErrors.fromJava(thrown, INTEROP);
    }
  }

  private static JsPromise promiseOf(ForeignObject future) {
    if (!future.type().has(Trait.FUTURE)) {
      throw Errors.incompatibleReceiver("then", future);
    }
    return ForeignFutures.current()
        .toPromise((CompletionStage<?>) Objects.requireNonNull(future.host()));
  }

  private static boolean isInstance(ForeignObject type, Object value) {
    Object thrown = ForeignErrors.originOf(value);
    if (type.host() != null
        && thrown == null
        && value instanceof JsObject
        && !(value instanceof ForeignObject)) {
      // Interop would say whether the object can be converted to the class.
      return false;
    }
    return ForeignErrors.guard(
        "use",
        "a foreign type",
        () ->
            INTEROP.isMetaInstance(
                type.foreign(), thrown != null ? thrown : ForeignValues.export(value)));
  }
}
