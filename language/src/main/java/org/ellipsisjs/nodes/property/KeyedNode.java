package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;

/** What the nodes for {@code base[key]} share: which keys are indices, and which can be cached. */
abstract class KeyedNode extends JsNode {
  static boolean isIndex(double key) {
    return key >= 0 && key <= Numbers.MAX_SAFE_INTEGER && (long) key == key;
  }

  static boolean isElement(Object base, Object key) {
    return base instanceof JsObject
        && (key instanceof Integer index
            ? index >= 0
            : key instanceof Double number && isIndex(number));
  }

  static boolean isCharacter(Object base, Object key) {
    return base instanceof TruffleString string
        && key instanceof Integer index
        && index >= 0
        && index < Strings.length(string);
  }

  @Idempotent
  static boolean isName(Object key) {
    return key instanceof Symbol
        || key instanceof PrivateName
        || (key instanceof TruffleString string && Keys.of(string) == key);
  }

  /** Whether it is the very string that shapes hold, and so that {@code for-in} gives. */
  @Idempotent
  static boolean isListed(TruffleString key) {
    return isName(key) && Keys.intern(key) == key;
  }

  /** How many keys to cache by identity. Compiled bytecode gains nothing from such a row. */
  @Idempotent
  @TruffleBoundary
  final int listedKeys(int usual) {
    if (SharedState.get(this).compilesToBytecode()) {
      return 0;
    }
    return getRootNode() instanceof FunctionRoot root && root.code().isVariadic()
        ? CacheLimits.LISTED_KEYS
        : usual;
  }

  static boolean isSame(Object key, Object cached, TruffleString.EqualNode equal) {
    return key == cached
        || (cached instanceof TruffleString name
            && key instanceof TruffleString string
            && equal.execute(string, name, Strings.UTF_16));
  }

  static Object canonical(Object key) {
    return key instanceof PrivateName || key instanceof Long ? key : Conversions.toPropertyKey(key);
  }

  /** Whether it cannot be an index. */
  static boolean isPlainName(TruffleString key, TruffleString.ReadCharUTF16Node read) {
    return !key.isEmpty() && (char) (read.execute(key, 0) - '0') > 9;
  }

  final boolean isNameOnObject(Object base, Object key) {
    return base instanceof JsObject && key instanceof TruffleString && fastPaths();
  }
}
