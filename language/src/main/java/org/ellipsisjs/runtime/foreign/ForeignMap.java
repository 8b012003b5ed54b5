package org.ellipsisjs.runtime.foreign;

import static org.ellipsisjs.runtime.foreign.ForeignValues.INTEROP;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Set;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Symbol;
import org.jspecify.annotations.Nullable;

/** A Java Map, or anything else with entries. Those with a string or index key are properties. */
public final class ForeignMap extends ForeignObject {
  private static final String DESCRIPTION = "a Java map";

  ForeignMap(Object foreign, @Nullable Object host, ForeignType type) {
    super(foreign, host, type);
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

  /** The map's key for a property, if it has one. An index may be a string, an int or a long. */
  private @Nullable Object entryKey(Object key) {
    if (key instanceof Symbol) {
      return null;
    }
    List<Object> forms =
        key instanceof Long index
            ? List.of(index.toString(), Numbers.of(index), index)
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
    Object entryKey = key instanceof TruffleString ? key.toString() : entryKey(key);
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

  /** An index is a number only in a map whose keys already are. */
  private Object newKey(Object key) throws InteropException {
    if (key instanceof Long index && INTEROP.getHashSize(foreign()) > 0) {
      Object first = INTEROP.getIteratorNextElement(INTEROP.getHashKeysIterator(foreign()));
      if (INTEROP.isNumber(first)) {
        return ForeignValues.exportLike(Numbers.of(index), first);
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
      }
      TruffleSafepoint.poll(null);
    }
  }
}
