package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.arraylike.SetElementNode;
import org.ellipsisjs.nodes.arraylike.TypedWriteNode;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;

/** {@code base[key] = value} for any value, canonical key or private name. */
public abstract class SetKeyedNode extends KeyedNode {
  final WriteMode mode;

  SetKeyedNode(WriteMode mode) {
    this.mode = mode;
  }

  @NeverDefault
  public static SetKeyedNode create(WriteMode mode) {
    return SetKeyedNodeGen.create(mode);
  }

  public abstract void execute(Object base, Object key, Object value);

  @Specialization(guards = "index >= 0")
  static void ofArray(
      JsArray base,
      int index,
      Object value,
      @Shared @Cached("create(mode)") SetElementNode element) {
    element.execute(base, index, value);
  }

  @Specialization(guards = {"index >= 0", "assigns()"})
  static void ofTypedArray(
      JsTypedArray base, int index, Object value, @Cached TypedWriteNode write) {
    write.execute(base, index, value);
  }

  @Idempotent
  final boolean assigns() {
    return mode != WriteMode.DEFINE && fastPaths();
  }

  @Specialization(
      guards = "index >= 0",
      replaces = {"ofArray", "ofTypedArray"})
  static void element(
      JsObject base,
      int index,
      Object value,
      @Shared @Cached("create(mode)") SetElementNode element) {
    element.execute(base, index, value);
  }

  @Specialization(guards = "isIndex(index)")
  static void elementAtDouble(
      JsObject base,
      double index,
      Object value,
      @Shared @Cached("create(mode)") SetElementNode element) {
    element.execute(base, (long) index, value);
  }

  @Specialization(
      guards = {"key == name", "listedKeys(0) > 0", "isListed(name)"},
      limit = "LISTED_KEYS")
  static void listed(
      Object base,
      TruffleString key,
      Object value,
      @Cached("key") TruffleString name,
      @Cached("create(name, mode)") SetPropertyNode property) {
    property.set(base, value);
  }

  @Specialization(
      guards = {"isName(name)", "isSame(key, name, equal)"},
      limit = "KEYS",
      replaces = "listed")
  static void named(
      Object base,
      Object key,
      Object value,
      @Cached("key") Object name,
      @Cached TruffleString.EqualNode equal,
      @Cached("create(name, mode)") SetPropertyNode property) {
    property.set(base, value);
  }

  @Specialization(guards = "fastPaths()", replaces = "named")
  void anyName(
      JsObject base,
      TruffleString key,
      Object value,
      @Cached TruffleString.ReadCharUTF16Node read,
      @Cached TruffleString.HashCodeNode hash) {
    if (!isPlainName(key, read)
        || !QuickAccess.put(
            base, key, hash.execute(key, Strings.UTF_16), value, mode == WriteMode.DEFINE)) {
      general(base, key, value);
    }
  }

  @Specialization(
      guards = {"!isElement(base, key)", "!isNameOnObject(base, key)"},
      replaces = "named")
  void general(Object base, Object key, Object value) {
    mode.write(this, base, Null.isNullish(base) ? key : canonical(key), value);
  }
}
