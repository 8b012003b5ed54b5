package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Constructors;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** Functions can be executed. A constructor is also the meta object of its instances. */
@ExportLibrary(value = InteropLibrary.class, receiverType = JsObject.class)
final class FunctionExports extends ObjectExports {
  private FunctionExports() {}

  @ExportMessage
  static boolean isExecutable(JsObject function) {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  static Object execute(JsObject function, Object[] arguments) {
    Agent.current().noteCalled(function);
    return Border.run(() -> Calls.call(function, Undefined.INSTANCE, Border.inward(arguments)));
  }

  @ExportMessage(name = "isInstantiable")
  @ExportMessage(name = "isMetaObject")
  static boolean isConstructor(JsObject function) {
    return Calls.isConstructor(function);
  }

  @ExportMessage
  @TruffleBoundary
  static Object instantiate(JsObject function, Object[] arguments)
      throws UnsupportedMessageException {
    requireConstructor(function);
    return Border.run(() -> Calls.construct(function, function, Border.inward(arguments)));
  }

  @ExportMessage
  static boolean hasExecutableName(JsObject function) {
    return true;
  }

  @ExportMessage
  static Object getExecutableName(JsObject function) {
    return Operations.getWithoutEffects(function, Keys.NAME) instanceof TruffleString name
        ? name
        : Strings.EMPTY;
  }

  @ExportMessage(name = "getMetaSimpleName")
  @ExportMessage(name = "getMetaQualifiedName")
  static Object getMetaName(JsObject function) throws UnsupportedMessageException {
    requireConstructor(function);
    return getExecutableName(function);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMetaInstance(JsObject function, Object instance)
      throws UnsupportedMessageException {
    requireConstructor(function);
    return isInstance(function, instance instanceof JsException thrown ? thrown.value() : instance);
  }

  static boolean isInstance(JsObject constructor, Object value) {
    return value instanceof JsObject object
        && Operations.getWithoutEffects(constructor, Keys.PROTOTYPE) instanceof JsObject prototype
        && Constructors.inherits(object, prototype);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean hasSourceLocation(JsObject function) {
    return function instanceof JsFunction closure && closure.code().sourceSection() != null;
  }

  @ExportMessage
  @TruffleBoundary
  static SourceSection getSourceLocation(JsObject function) throws UnsupportedMessageException {
    SourceSection section =
        function instanceof JsFunction closure ? closure.code().sourceSection() : null;
    if (section == null) {
      throw UnsupportedMessageException.create();
    }
    return section;
  }

  private static void requireConstructor(JsObject function) throws UnsupportedMessageException {
    if (!isConstructor(function)) {
      throw UnsupportedMessageException.create();
    }
  }
}
