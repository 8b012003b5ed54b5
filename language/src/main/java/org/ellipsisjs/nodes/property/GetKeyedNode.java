package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.arraylike.GetElementNode;
import org.ellipsisjs.nodes.arraylike.TypedReadNode;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.operation.PrivateElements;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** {@code base[key]} for any value, canonical key or private name. */
public abstract class GetKeyedNode extends KeyedNode {
  @CompilationFinal private boolean seenMissing;

  public abstract Object execute(Object base, Object key);

  abstract Object executeAt(Object base, int key);

  @Specialization(guards = "index >= 0")
  static Object ofArray(JsArray base, int index, @Shared @Cached GetElementNode element) {
    return element.execute(base, index);
  }

  @Specialization(guards = {"index >= 0", "fastPaths()"})
  static Object ofTypedArray(JsTypedArray base, int index, @Cached TypedReadNode read) {
    return read.execute(base, index);
  }

  @Specialization(
      guards = "index >= 0",
      replaces = {"ofArray", "ofTypedArray"})
  static Object element(JsObject base, int index, @Shared @Cached GetElementNode element) {
    return element.execute(base, index);
  }

  @Specialization(guards = "isIndex(index)")
  static Object elementAtDouble(
      JsObject base, double index, @Shared @Cached GetElementNode element) {
    return element.execute(base, (long) index);
  }

  @Specialization(guards = "isCharacter(base, index)")
  static Object character(
      TruffleString base,
      int index,
      @Shared @Cached TruffleString.ReadCharUTF16Node read,
      @Cached TruffleString.FromCodePointNode create) {
    return create.execute(read.execute(base, index), Strings.UTF_16, true);
  }

  @Specialization(
      guards = {"key == name", "listedKeys(0) > 0", "isListed(name)"},
      limit = "LISTED_KEYS")
  static Object listed(
      Object base,
      TruffleString key,
      @Cached("key") TruffleString name,
      @Cached("create(name)") GetPropertyNode property) {
    return property.get(base);
  }

  @Specialization(
      guards = {"isName(name)", "isSame(key, name, equal)"},
      limit = "KEYS",
      replaces = "listed")
  Object named(
      Object base,
      Object key,
      @Cached("key") Object name,
      @Cached TruffleString.EqualNode equal,
      @Cached("create(name)") GetPropertyNode property) {
    return name instanceof PrivateName privateName
        ? requirePresent(property.getIfPresent(base), privateName)
        : property.get(base);
  }

  @Specialization(guards = "fastPaths()", replaces = "named")
  Object anyName(
      JsObject base,
      TruffleString key,
      @Shared @Cached TruffleString.ReadCharUTF16Node read,
      @Cached TruffleString.HashCodeNode hash) {
    Object value =
        isPlainName(key, read)
            ? QuickAccess.get(base, key, hash.execute(key, Strings.UTF_16))
            : null;
    return value != null ? value : general(base, key);
  }

  @Specialization(
      guards = {"!isElement(base, key)", "!isCharacter(base, key)", "!isNameOnObject(base, key)"},
      replaces = "named")
  @TruffleBoundary
  Object general(Object base, Object key) {
    if (Null.isNullish(base)) {
      throw PropertyErrors.cannotRead(base, key).locate(this);
    }
    if (key instanceof PrivateName name) {
      return requirePresent(PrivateElements.getIfPresent(Conversions.toObject(base), name), name);
    }
    return Operations.getV(base, canonical(key));
  }

  private Object requirePresent(@Nullable Object value, PrivateName name) {
    if (value == null) {
      if (!seenMissing) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        seenMissing = true;
      }
      throw PrivateElements.missing(name).locate(this);
    }
    return value;
  }

  public final int lower(Lowering out, int base, int key) {
    return out.step(Form.GET_KEYED, null, (value, name, c) -> execute(value, name), base, key);
  }
}
