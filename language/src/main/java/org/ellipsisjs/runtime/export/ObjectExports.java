package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.collection.JsMap;
import org.ellipsisjs.runtime.date.JavaTimeValue;
import org.ellipsisjs.runtime.date.JsDate;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsError;
import org.ellipsisjs.runtime.foreign.Bytes;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.IteratorRecord;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.promise.JsPromise;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;

/** What every object answers. A subclass adds the messages of each special kind. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
public class ObjectExports {
  ObjectExports() {}

  /** The class that answers for this object. It never changes. */
  public static Class<?> of(JsObject object) {
    if (hasElements(object)) {
      return ArrayExports.class;
    } else if (Bytes.has(object)) {
      return BufferExports.class;
    } else if (Calls.isCallable(object)) {
      return FunctionExports.class;
    } else if (object instanceof JsMap) {
      return MapExports.class;
    } else if (object instanceof JsPromise) {
      return PromiseExports.class;
    } else if (object instanceof JsDate) {
      return DateExports.class;
    } else if (object instanceof JavaTimeValue) {
      return TimeExports.class;
    }
    return object instanceof JsError ? ErrorExports.class : ObjectExports.class;
  }

  public static boolean hasElements(JsObject object) {
    JsObject target = object;
    while (target instanceof JsProxy proxy) {
      target = proxy.target();
    }
    return target instanceof JsArray
        || target instanceof JsTypedArray
        || target instanceof JsArguments;
  }

  @ExportMessage
  static boolean hasMembers(JsObject object) {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  static Object getMembers(JsObject object, boolean includeInternal) {
    return Border.run(() -> JsArray.fromList(PolyglotMembers.names(object, includeInternal)));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberReadable(JsObject object, String name) {
    return Border.look(() -> object.hasProperty(Keys.of(name)));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberModifiable(JsObject object, String name) {
    return Border.look(() -> PolyglotMembers.isModifiable(object, Keys.of(name)));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberInsertable(JsObject object, String name) {
    return Border.look(object::isExtensible) && !isMemberReadable(object, name);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberRemovable(JsObject object, String name) {
    return Border.look(() -> PolyglotMembers.isRemovable(object, Keys.of(name)));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberInvocable(JsObject object, String name) {
    return Border.look(() -> PolyglotMembers.isInvocable(object, Keys.of(name)));
  }

  @ExportMessage(name = "hasMemberReadSideEffects")
  @ExportMessage(name = "hasMemberWriteSideEffects")
  @TruffleBoundary
  static boolean isMemberComputed(JsObject object, String name) {
    return Border.look(() -> PolyglotMembers.isComputed(object, Keys.of(name)));
  }

  @ExportMessage
  @TruffleBoundary
  static Object readMember(JsObject object, String name) throws UnknownIdentifierException {
    if (!isMemberReadable(object, name)) {
      throw UnknownIdentifierException.create(name);
    }
    return Border.run(() -> object.get(Keys.of(name)));
  }

  @ExportMessage
  @TruffleBoundary
  static void writeMember(JsObject object, String name, Object value)
      throws UnknownIdentifierException {
    if (!PolyglotMembers.write(object, Keys.of(name), value)) {
      throw UnknownIdentifierException.create(name);
    }
  }

  @ExportMessage
  @TruffleBoundary
  static void removeMember(JsObject object, String name) throws UnknownIdentifierException {
    if (!isMemberRemovable(object, name) || !Border.test(() -> object.delete(Keys.of(name)))) {
      throw UnknownIdentifierException.create(name);
    }
  }

  @ExportMessage
  @TruffleBoundary
  static Object invokeMember(JsObject object, String name, Object[] arguments)
      throws UnknownIdentifierException,
          UnsupportedMessageException,
          UnsupportedTypeException,
          ArityException {
    Object method = Border.look(() -> object.get(Keys.of(name)));
    if (!Calls.isCallable(method)) {
      throw UnknownIdentifierException.create(name);
    }
    Agent.current().noteCalled(object);
    return Border.run(() -> Calls.call(method, object, Border.inward(arguments)));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean hasIterator(JsObject object) {
    return Calls.isCallable(Border.look(() -> object.get(Symbol.ITERATOR)));
  }

  @ExportMessage
  @TruffleBoundary
  static Object getIterator(JsObject object) throws UnsupportedMessageException {
    if (!hasIterator(object)) {
      throw UnsupportedMessageException.create();
    }
    return Border.run(() -> new ExportedIterator(IteratorRecord.getIterator(object)::stepValue));
  }

  @ExportMessage
  @TruffleBoundary
  static boolean hasMetaObject(JsObject object) {
    return Operations.getWithoutEffects(object, Keys.CONSTRUCTOR) instanceof JsFunction constructor
        && constructor.isConstructor()
        && FunctionExports.isInstance(constructor, object);
  }

  @ExportMessage
  @TruffleBoundary
  static Object getMetaObject(JsObject object) throws UnsupportedMessageException {
    if (!hasMetaObject(object)) {
      throw UnsupportedMessageException.create();
    }
    return Operations.getWithoutEffects(object, Keys.CONSTRUCTOR);
  }

  @ExportMessage
  static TriState isIdenticalOrUndefined(JsObject object, Object other) {
    return other instanceof JsObject ? TriState.valueOf(object == other) : TriState.UNDEFINED;
  }

  @ExportMessage
  @TruffleBoundary
  static int identityHashCode(JsObject object) {
    return System.identityHashCode(object);
  }

  @ExportMessage
  static boolean hasLanguage(JsObject object) {
    return true;
  }

  @ExportMessage
  static Class<? extends TruffleLanguage<?>> getLanguage(JsObject object) {
    return SharedState.languageClass();
  }

  @ExportMessage
  @TruffleBoundary
  static Object toDisplayString(JsObject object, boolean allowSideEffects) {
    return allowSideEffects
        ? Border.look(() -> Agent.current().shared().services().inspect(object))
        : Errors.describe(object);
  }
}
