package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.LinkedHashSet;
import java.util.Set;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.GlobalEnvironment;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;

/** A context's bindings: top-level let, const and class, and behind them the global object. */
@ExportLibrary(InteropLibrary.class)
public final class GlobalScope implements TruffleObject {
  private final Realm realm;

  public GlobalScope(Realm realm) {
    this.realm = realm;
  }

  @TruffleBoundary
  private JsObject holderOf(String name) {
    JsObject lexicals = realm.globals().lexicals();
    return Border.look(() -> lexicals.hasProperty(Keys.of(name)) ? lexicals : realm.globalObject());
  }

  /** A declaration that has not run, or that threw, can be neither read nor written. */
  @TruffleBoundary
  private boolean isUninitialized(String name) {
    return Border.look(() -> realm.globals().lexicals().get(Keys.of(name)))
        == GlobalEnvironment.UNINITIALIZED;
  }

  private JsObject initializedHolderOf(String name) throws UnknownIdentifierException {
    if (isUninitialized(name)) {
      throw UnknownIdentifierException.create(name);
    }
    return holderOf(name);
  }

  @ExportMessage(name = "isScope")
  @ExportMessage(name = "hasMembers")
  @ExportMessage(name = "hasLanguage")
  boolean isLanguageScope() {
    return true;
  }

  @ExportMessage
  Class<? extends TruffleLanguage<?>> getLanguage() {
    return SharedState.languageClass();
  }

  @ExportMessage
  Object toDisplayString(boolean allowSideEffects) {
    return "global";
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(boolean includeInternal) {
    return Border.look(() -> names(includeInternal));
  }

  private JsArray names(boolean includeInternal) {
    Set<Object> names =
        new LinkedHashSet<>(PolyglotMembers.names(realm.globals().lexicals(), true));
    PolyglotMembers.names(realm.globalObject(), includeInternal).stream()
        .filter(name -> includeInternal || !realm.globalObject().isAsBorn(Keys.of(name.toString())))
        .forEach(names::add);
    names.removeIf(name -> isUninitialized(name.toString()));
    return JsArray.of(names.toArray());
  }

  @ExportMessage
  boolean isMemberReadable(String name) {
    return !isUninitialized(name) && ObjectExports.isMemberReadable(holderOf(name), name);
  }

  @ExportMessage
  boolean isMemberModifiable(String name) {
    return !isUninitialized(name) && ObjectExports.isMemberModifiable(holderOf(name), name);
  }

  @ExportMessage
  boolean isMemberInsertable(String name) {
    return ObjectExports.isMemberInsertable(holderOf(name), name);
  }

  @ExportMessage
  boolean isMemberRemovable(String name) {
    return holderOf(name) == realm.globalObject()
        && ObjectExports.isMemberRemovable(realm.globalObject(), name);
  }

  @ExportMessage
  boolean isMemberInvocable(String name) {
    return ObjectExports.isMemberInvocable(holderOf(name), name);
  }

  @ExportMessage(name = "hasMemberReadSideEffects")
  @ExportMessage(name = "hasMemberWriteSideEffects")
  boolean isMemberComputed(String name) {
    return ObjectExports.isMemberComputed(holderOf(name), name);
  }

  @ExportMessage
  Object readMember(String name) throws UnknownIdentifierException {
    return ObjectExports.readMember(initializedHolderOf(name), name);
  }

  @ExportMessage
  void writeMember(String name, Object value) throws UnknownIdentifierException {
    ObjectExports.writeMember(initializedHolderOf(name), name, value);
  }

  @ExportMessage
  void removeMember(String name) throws UnknownIdentifierException {
    if (!isMemberRemovable(name)) {
      throw UnknownIdentifierException.create(name);
    }
    ObjectExports.removeMember(realm.globalObject(), name);
  }

  @ExportMessage
  @TruffleBoundary
  Object invokeMember(String name, Object[] arguments) throws UnknownIdentifierException {
    if (!(Border.look(() -> holderOf(name).get(Keys.of(name))) instanceof JsObject function)
        || !function.isCallable()) {
      throw UnknownIdentifierException.create(name);
    }
    return FunctionExports.execute(function, arguments);
  }
}
