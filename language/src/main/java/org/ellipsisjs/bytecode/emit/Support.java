package org.ellipsisjs.bytecode.emit;

import com.oracle.truffle.api.strings.TruffleString;
import java.lang.invoke.MethodHandles;
import org.ellipsisjs.nodes.iteration.IteratorMethodNode;
import org.ellipsisjs.runtime.array.Slice;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Activation;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Entry;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.call.Ladder;
import org.ellipsisjs.runtime.limit.HeapGuard;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.HtmlDda;
import org.ellipsisjs.runtime.object.JsArguments;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.QuickElements;
import org.ellipsisjs.runtime.operation.Comparisons;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.proxy.JsProxy;
import org.ellipsisjs.runtime.realm.GlobalName;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JavaNumber;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/**
 * Small methods that compiled code calls. None runs JavaScript: one that cannot answer without that
 * gives null, false or a negative number.
 */
public final class Support {
  private static final int UNKNOWN = -1;

  private Support() {}

  public static Object[] constantsOf(MethodHandles.Lookup compiled) throws IllegalAccessException {
    return MethodHandles.classData(compiled, "_", Object[].class);
  }

  /** True if the loop has to return to the interpreter: see {@code Vigil}. */
  public static boolean poll(Realm realm) {
    if (HeapGuard.isAlarmed()) {
      HeapGuard.awaitSummons(realm.agent());
    }
    if (realm.agent().summoned) {
      return true;
    }
    Safepoint.poll(null);
    return false;
  }

  public static void enterIfWorthwhile(Realm realm) {
    realm.agent().enterIfWorthwhile();
  }

  public static void ensureEntered(Realm realm) {
    realm.agent().ensureEntered();
  }

  public static void publish(Activation activation, Realm realm) {
    realm.agent().enterIfWorthwhile();
    publishForJava(activation, realm);
  }

  /** Java code needs no context. */
  public static void publishForJava(Activation activation, Realm realm) {
    realm.agent().calls().publish(activation);
  }

  public static StackOverflowError unwind(
      StackOverflowError overflow, Activation from, Realm realm) {
    realm.agent().calls().noteOverflow(from, null);
    return overflow;
  }

  public static @Nullable Entry entry(Object callee, Realm realm) {
    Ladder ladder =
        callee instanceof JsFunction function && function.realm == realm
            ? function.code.ladder
            : null;
    return ladder == null ? null : ladder.entry;
  }

  public static @Nullable Entry constructorEntry(Object callee, Realm realm) {
    return callee instanceof JsFunction function && function.code.isConstructor()
        ? entry(callee, realm)
        : null;
  }

  public static boolean hasClass(@Nullable Object value, Class<?> type) {
    return value != null && value.getClass() == type;
  }

  public static boolean isBound(Object callee, int count) {
    return callee instanceof BoundFunction bound && bound.boundArguments().length == count;
  }

  public static PlainObject instance(JsFunction newTarget, JsObject prototype) {
    return new PlainObject(newTarget.code.instanceRoot(), prototype);
  }

  public static Object valueAt(Slice slice, int index) {
    return Undefined.ifAbsent(Elements.read(slice.store(), slice.offset() + index));
  }

  /** The int that a {@code switch} compares, or else the one that no case has. */
  public static int labelOf(Object given, int absent) {
    Object value = JavaNumber.plain(given);
    if (value instanceof Integer whole) {
      return whole;
    }
    return value instanceof Double number && number.intValue() == number
        ? number.intValue()
        : absent;
  }

  /** Whether the product is not negative zero. */
  public static boolean keepsSignOfZero(int left, int right) {
    return (left | right) >= 0 || (left != 0 && right != 0);
  }

  public static boolean hasIntRemainder(int left, int right) {
    return right != 0 && (left >= 0 || left % right != 0);
  }

  public static double unsigned(int bits) {
    return (double) Integer.toUnsignedLong(bits);
  }

  public static boolean isNumberLike(Object value) {
    return Numbers.isNumber(value) || value instanceof Boolean || Null.isNullish(value);
  }

  public static int toInt32(Object numberLike) {
    return numberLike instanceof Integer whole ? whole : Conversions.toInt32(numberLike);
  }

  public static boolean isNumber(Object given, double expected) {
    Object value = JavaNumber.plain(given);
    return value instanceof Integer whole
        ? whole == expected
        : value instanceof Double number && number == expected;
  }

  public static boolean isStrictlyEqual(Object left, Object right) {
    if (left instanceof TruffleString text) {
      return Texts.equals(text, right);
    }
    return left instanceof JsObject
        ? Comparisons.isSameObject(left, right)
        : Comparisons.isStrictlyEqual(left, right);
  }

  /** One if they are loosely equal, and zero if not. */
  public static int compareLoosely(Object left, Object right) {
    boolean equal;
    if (Null.isNullish(left) || Null.isNullish(right)) {
      equal = Comparisons.isLooselyNull(left) && Comparisons.isLooselyNull(right);
    } else if (left instanceof JsObject != right instanceof JsObject) {
      return UNKNOWN;
    } else if (left instanceof JsObject || left.getClass() == right.getClass()) {
      equal = isStrictlyEqual(left, right);
    } else {
      equal = Comparisons.isLooselyEqual(left, right);
    }
    return equal ? 1 : 0;
  }

  public static boolean isTruthyNumber(double value) {
    return value > 0 || value < 0;
  }

  /** ToBoolean, for a value that is likely to be an object or nullish. */
  public static boolean isTruthyObject(Object value) {
    if (value instanceof JsObject) {
      return !(value instanceof HtmlDda);
    }
    return !Null.isNullish(value) && Conversions.toBoolean(value);
  }

  public static boolean isFunction(Object value) {
    return Calls.isCallable(value) && !(value instanceof HtmlDda);
  }

  /** Whether {@code typeof} gives "object". */
  public static boolean isObject(Object value) {
    return value instanceof JsObject object ? !object.isCallable() : value == Null.INSTANCE;
  }

  public static boolean isPlainArray(Object value, Realm realm) {
    return value instanceof JsArray array && IteratorMethodNode.isPlainArray(array, realm);
  }

  public static int isArray(Object value) {
    if (value instanceof JsObject object && object.kind() == ObjectKind.EXOTIC) {
      return UNKNOWN;
    }
    return value instanceof JsArray ? 1 : 0;
  }

  public static int inherits(JsObject object, Object prototype) {
    for (JsObject at = object; prototype instanceof JsObject && !(at instanceof JsProxy); ) {
      at = at.prototype();
      if (at == prototype || at == null) {
        return at == null ? 0 : 1;
      }
    }
    return UNKNOWN;
  }

  public static @Nullable Object global(Realm realm, GlobalName name) {
    PropertyCell cell = realm.globals().cached(name);
    return cell == null ? null : cell.value();
  }

  public static @Nullable PropertyCell writableGlobal(Realm realm, GlobalName name) {
    PropertyCell cell = realm.globals().cached(name);
    return cell != null && cell.isWritable() ? cell : null;
  }

  public static int length(Object value) {
    if (value instanceof JsArray array) {
      return (int) array.length();
    } else if (value instanceof TruffleString text) {
      return Strings.length(text);
    } else if (value instanceof JsArguments arguments && arguments.isLazy()) {
      return FrameLayout.count(arguments.frame());
    }
    return value instanceof JsObject object ? lengthProperty(object) : UNKNOWN;
  }

  private static int lengthProperty(JsObject object) {
    if (object instanceof JsTypedArray array) {
      return QuickAccess.storedAlong(array, Keys.LENGTH) instanceof Accessor accessor
              && accessor.getter() instanceof JsFunction getter
              && getter.code instanceof BuiltinCode code
              && code.is(Intrinsic.TYPED_ARRAY_PROTOTYPE, "length")
          ? array.length()
          : UNKNOWN;
    }
    return QuickAccess.get(object, Keys.LENGTH, Keys.LENGTH.hashCode()) instanceof Integer length
        ? length
        : UNKNOWN;
  }

  /** The length that an array or a lazy object has outside its shape. */
  public static Object builtInLength(JsObject holder) {
    return holder instanceof JsArray array
        ? Numbers.of(array.length())
        : PropertyLookup.bornLength(holder);
  }

  public static boolean isFilled(JsArray array, int storedIndex) {
    return !(array.elements() instanceof Object[] store) || store[storedIndex] != null;
  }

  public static @Nullable Object property(Object base, Object key, int hash, Realm realm) {
    if (base instanceof JsObject object) {
      return QuickAccess.get(object, key, hash);
    }
    return base instanceof TruffleString && key != Keys.LENGTH
        ? QuickAccess.get(realm.intrinsic(Intrinsic.STRING_PROTOTYPE), key, hash)
        : null;
  }

  public static @Nullable Object definedProperty(Object base, Object key, int hash, Realm realm) {
    Object value = property(base, key, hash, realm);
    return value == Undefined.INSTANCE ? null : value;
  }

  public static @Nullable Object keyed(Object base, Object key) {
    if (base instanceof JsObject object) {
      if (key instanceof Integer index && index >= 0) {
        return QuickElements.get(object, index);
      }
      Object name = nameOf(key);
      if (name == Keys.LENGTH && object instanceof JsArray array) {
        return Numbers.of(array.length());
      }
      return name == null ? null : QuickAccess.get(object, name, name.hashCode());
    }
    return base instanceof TruffleString text && key instanceof Integer index
        ? Texts.characterAt(text, index)
        : null;
  }

  public static boolean putKeyed(Object base, Object key, Object value, boolean defines) {
    if (!(base instanceof JsObject object)) {
      return false;
    }
    if (key instanceof Integer index && index >= 0) {
      return QuickElements.put(object, index, value, defines);
    }
    Object name = nameOf(key);
    return name != null && QuickAccess.put(object, name, name.hashCode(), value, defines);
  }

  /** Null for an index, and for what has to be converted. */
  private static @Nullable Object nameOf(Object key) {
    return key instanceof Integer negative ? Keys.of(negative) : isName(key) ? key : null;
  }

  public static int hasOwn(Object base, Object key) {
    int attributes =
        base instanceof JsObject object && isName(key)
            ? QuickAccess.ownAttributes(object, key)
            : QuickAccess.UNKNOWN;
    return attributes == QuickAccess.UNKNOWN ? UNKNOWN : attributes == QuickAccess.ABSENT ? 0 : 1;
  }

  private static boolean isName(Object key) {
    return key instanceof TruffleString text ? Texts.isName(text) : key instanceof Symbol;
  }
}
