package org.ellipsisjs.runtime.export;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Variables of a paused frame, as a debugger sees them. They cannot be changed. */
@ExportLibrary(InteropLibrary.class)
public final class VariablesScope implements TruffleObject {
  public static final String RECEIVER = "this";

  private final String name;
  private final Map<String, Object> variables;
  private final @Nullable VariablesScope parent;

  public VariablesScope(
      String name, Map<String, Object> variables, @Nullable VariablesScope parent) {
    this.name = name;
    this.variables = variables;
    this.parent = parent;
  }

  /** An object for a {@code with} statement, with a constant for each variable in sight. */
  @TruffleBoundary
  public JsObject toObject() {
    JsObject object = new PlainObject(null);
    Map<String, Object> visible = new LinkedHashMap<>();
    for (VariablesScope scope = this; scope != null; scope = scope.parent) {
      scope.variables.forEach(visible::putIfAbsent);
    }
    visible.forEach((key, value) -> object.define(Keys.of(key), value, Attributes.ENUMERABLE));
    return object;
  }

  @ExportMessage
  boolean isScope() {
    return true;
  }

  @ExportMessage
  boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  Class<? extends TruffleLanguage<?>> getLanguage() {
    return SharedState.languageClass();
  }

  @ExportMessage
  Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return name;
  }

  @ExportMessage
  boolean hasScopeParent() {
    return parent != null;
  }

  @ExportMessage
  Object getScopeParent() throws UnsupportedMessageException {
    if (parent == null) {
      throw UnsupportedMessageException.create();
    }
    return parent;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  /** Truffle wants the names of the enclosing scopes too, after this one's. */
  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    List<Object> names = new ArrayList<>();
    for (VariablesScope scope = this; scope != null; scope = scope.parent) {
      scope.variables.keySet().forEach(key -> names.add(Strings.of(key)));
    }
    return JsArray.of(names.toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return variables.containsKey(member) || (parent != null && parent.isMemberReadable(member));
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Object value = variables.get(member);
    if (value != null) {
      return Border.outward(value);
    } else if (parent == null) {
      throw UnknownIdentifierException.create(member);
    }
    return parent.readMember(member);
  }
}
