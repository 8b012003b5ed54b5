package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.ellipsisjs.runtime.limit.Safepoint;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** A Java Map, or anything else with entries. Those with a string or index key are properties. */
public final class ForeignMap extends ForeignObject {
  private static final String DESCRIPTION = "a Java map";

  /** An id that is too large for an index. */
  private static final Pattern LONG = Pattern.compile("-?[1-9]\\d{0,17}");

  private static final JavaParameter ANY = JavaParameter.of(Object.class);

  public ForeignMap(
      Agent agent,
      JsObject prototype,
      @Nullable Object foreign,
      @Nullable Object host,
      ForeignType type) {
    super(agent, prototype, foreign, host, type);
  }

  /**
   * The JavaScript value of an entry, without interop; null if there is none. The type is direct.
   */
  @TruffleBoundary
  public @Nullable Object getDirectly(String name, Node site) {
    Object value;
    try {
      Map<?, ?> map = (Map<?, ?>) Objects.requireNonNull(host);
      value = map.get(name);
      if (value == null && !map.containsKey(name)) {
        return null;
      }
    } catch (ClassCastException ofOtherKeys) {
      return null;
    } catch (RuntimeException | Error thrown) {
      throw ForeignErrors.fromJava(thrown, site);
    }
    return ForeignValues.importJava(value, agent);
  }

  /** Writes an entry without interop. False, having done nothing, unless the value is simple. */
  @TruffleBoundary
  @SuppressWarnings("unchecked") // As interop does, it trusts the script with the element types.
  public boolean putDirectly(String name, Object value, Node site) {
    Map<Object, @Nullable Object> map =
        (Map<Object, @Nullable Object>) Objects.requireNonNull(host);
    Object converted = ANY.convert(value);
    try {
      Object old = converted == JavaParameter.UNFIT ? null : map.get(name);
      if (converted == JavaParameter.UNFIT
          || old instanceof Character
          || old instanceof Float
          || old instanceof BigInteger) {
        return false;
      }
      boolean isOtherNumber =
          Numbers.isNumber(value)
              && old != null
              && converted != null
              && old.getClass() != converted.getClass();
      JavaParameter.Sort sort = isOtherNumber ? Erasure.sortOf(old) : null;
      Object like = sort == null ? null : JavaParameter.box(sort, Numbers.doubleValue(value));
      if (like == null && sort == JavaParameter.Sort.LONG) {
        return false;
      }
      map.put(name, like != null ? like : converted);
      return true;
    } catch (ClassCastException refused) {
      return false;
    } catch (RuntimeException | Error thrown) {
      throw ForeignErrors.translateChange(
          ForeignErrors.asInteropThrows(thrown, site), DESCRIPTION, site);
    }
  }

  /** The value under a key of the map's own kind, still to be imported; null if there is none. */
  public @Nullable Object read(InteropLibrary interop, Object key) {
    try {
      return interop.readHashValue(foreign(), key);
    } catch (UnknownKeyException absent) {
      return null;
    } catch (InteropException | AbstractTruffleException failure) {
      // A sorted map throws when it is asked for a key of another class.
      if (ForeignErrors.isJava(failure, ClassCastException.class)) {
        return null;
      }
      throw ForeignErrors.translate(failure, "read", DESCRIPTION, interop);
    }
  }

  /** Whether the key can only be a string to the map. */
  public static boolean isName(Object key) {
    char first =
        key instanceof TruffleString text ? (text.isEmpty() ? ' ' : Strings.charAt(text, 0)) : '0';
    return first != '-' && (first < '0' || first > '9');
  }

  /** The map's key for a property, if it has one. An index may be a string, an int or a long. */
  private @Nullable Object entryKey(Object key) {
    if (key instanceof Symbol) {
      return null;
    }
    List<Object> forms =
        key instanceof Long index
            ? List.of(index.toString(), Numbers.of(index), index)
            : LONG.matcher(key.toString()).matches()
                ? List.of(key.toString(), Long.parseLong(key.toString()))
                : List.of(key.toString());
    for (Object form : forms) {
      if (read(INTEROP, form) != null) {
        return form;
      }
    }
    return null;
  }

  @Override
  boolean hasOwn(Object key) {
    return entryKey(key) != null || super.hasOwn(key);
  }

  @Override
  protected @Nullable Object peekOwn(Object key) {
    if (type.isDirect && isName(key)) {
      Object value = getDirectly(key.toString(), INTEROP);
      return value == null ? super.peekOwn(key) : value;
    }
    Object entryKey = isName(key) ? key.toString() : entryKey(key);
    Object value = entryKey == null ? null : read(INTEROP, entryKey);
    return value == null ? super.peekOwn(key) : ForeignValues.importValue(value);
  }

  @Override
  boolean isEnumerable(Object key) {
    return entryKey(key) != null;
  }

  @Override
  boolean isWritable(Object key) {
    return !(key instanceof Symbol);
  }

  @Override
  boolean write(Object key, Object value) {
    if (key instanceof Symbol) {
      return false;
    }
    if (type.isDirect && isName(key) && putDirectly(key.toString(), value, INTEROP)) {
      return true;
    }
    try {
      Object known = entryKey(key);
      INTEROP.writeHashEntry(
          foreign(),
          known == null ? newKey(key) : known,
          ForeignValues.exportLike(value, known == null ? null : read(INTEROP, known)));
      return true;
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translateChange(failure, DESCRIPTION, INTEROP);
    }
  }

  /** A key is a number only in a map whose keys already are. */
  private Object newKey(Object key) throws InteropException {
    if ((key instanceof Long || LONG.matcher(key.toString()).matches())
        && INTEROP.getHashSize(foreign()) > 0) {
      Object first = INTEROP.getIteratorNextElement(INTEROP.getHashKeysIterator(foreign()));
      if (INTEROP.isNumber(first)) {
        return ForeignValues.exportLike(
            ForeignValues.importLong(Long.parseLong(key.toString())), first);
      }
    }
    return key.toString();
  }

  @Override
  public boolean delete(Object key) {
    Object known = entryKey(key);
    if (known == null) {
      return super.delete(key);
    }
    try {
      INTEROP.removeHashEntry(foreign(), known);
      return true;
    } catch (InteropException | AbstractTruffleException failure) {
      throw ForeignErrors.translateChange(failure, DESCRIPTION, INTEROP);
    }
  }

  @Override
  void addKeys(Set<Object> keys) {
    Object iterator =
        ForeignErrors.guard("list", DESCRIPTION, () -> INTEROP.getHashKeysIterator(foreign()));
    for (Object key = ForeignIteration.step(iterator);
        key != null;
        key = ForeignIteration.step(iterator)) {
      if (key instanceof TruffleString name) {
        keys.add(Keys.of(name));
      } else if (key instanceof Integer index && index >= 0) {
        keys.add((long) index);
      } else if (key instanceof Double large && large >= 0 && large % 1 == 0) {
        keys.add(Conversions.toPropertyKey(large));
      }
      Safepoint.poll(null);
    }
  }
}
