package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Map;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyCell;
import org.ellipsisjs.runtime.object.ScopedGlobal;
import org.ellipsisjs.runtime.operation.Operations;
import org.jspecify.annotations.Nullable;

/** https://tc39.es/ecma262/#sec-global-environment-records */
public final class GlobalEnvironment {
  /** The value of a lexical binding before its declaration has run. */
  public static final Object UNINITIALIZED = PropertyCell.UNINITIALIZED;

  private static final int FIRST_CACHE_SIZE = 16;

  private final Realm realm;
  private final CellObject lexicals;

  /** Each cell is at its name's number, modulo the size. It grows until none collide. */
  private @Nullable PropertyCell[] cache = new PropertyCell[FIRST_CACHE_SIZE];

  /** Names that were undeclared at that version, each at its number modulo the size. */
  private @Nullable GlobalName @Nullable [] undeclared;

  private int undeclaredVersion;

  GlobalEnvironment(Realm realm) {
    this.realm = realm;
    this.lexicals = new CellObject(realm, null, Map.of());
  }

  void abandon() {
    for (PropertyCell cell : cache) {
      if (cell != null) {
        cell.abandon();
      }
    }
    lexicals.abandon();
  }

  /** Top-level let, const and class, as properties; a const is read-only. */
  public CellObject lexicals() {
    return lexicals;
  }

  public void declareLexical(TruffleString name, boolean constant) {
    realm.globalObject().replaceCell(name);
    lexicals.define(
        name,
        UNINITIALIZED,
        constant ? Attributes.ENUMERABLE : Attributes.ENUMERABLE | Attributes.WRITABLE);
  }

  /** What {@link #resolve} last found for the name. A cell that is out of date has no value. */
  public @Nullable PropertyCell cached(GlobalName name) {
    @Nullable PropertyCell[] cells = cache;
    PropertyCell cell = cells[name.number() & (cells.length - 1)];
    return cell != null && cell.tag() == name ? cell : null;
  }

  /** The cell of the lexical binding, or else of the global object's own property. */
  @TruffleBoundary
  public @Nullable PropertyCell resolve(GlobalName name) {
    PropertyCell cell = cellOf(name.key());
    if (cell != null) {
      cell.setTag(name);
      remember(cell, name.number());
    }
    return cell;
  }

  /** The same without caching it. */
  public @Nullable PropertyCell cellOf(Object key) {
    PropertyCell cell = lexicals.cell(key);
    return cell != null ? cell : realm.globalObject().cell(key);
  }

  private void remember(PropertyCell cell, int number) {
    PropertyCell other = cache[number & (cache.length - 1)];
    while (other != null && other.tag() != cell.tag()) {
      @Nullable PropertyCell[] old = cache;
      cache = new PropertyCell[old.length * 2];
      for (PropertyCell moved : old) {
        if (moved != null && moved.tag() instanceof GlobalName name) {
          cache[name.number() & (cache.length - 1)] = moved;
        }
      }
      other = cache[number & (cache.length - 1)];
    }
    cache[number & (cache.length - 1)] = cell;
  }

  /** The short way to a variable that is only in the bindings of {@code javax.script}, or null. */
  @TruffleBoundary
  public @Nullable Object readOutside(GlobalName name) {
    if (!(realm.globalObject() instanceof ScopedGlobal global)) {
      return null;
    }
    int version = lexicals.version() + global.version();
    @Nullable GlobalName[] known = undeclared;
    if (known == null || version != undeclaredVersion) {
      known = new GlobalName[FIRST_CACHE_SIZE];
      undeclared = known;
      undeclaredVersion = version;
    }
    int place = name.number() & (known.length - 1);
    GlobalName there = known[place];
    if (there == null || there.number() != name.number()) {
      if (lexicals.attributesOf(name.key()) >= 0 || global.stores(name.key())) {
        return null;
      }
      known[place] = name;
    }
    return global.findOutside(name.text());
  }

  /** What a dialect has for a name that does not resolve, or null. */
  @TruffleBoundary
  public @Nullable Object lastResort(TruffleString name, Dialect.Use use) {
    Dialect dialect = realm.agent().shared().dialect();
    return dialect == null ? null : dialect.undeclared(realm, name.toString(), use);
  }

  /** https://tc39.es/ecma262/#sec-global-environment-records-hasbinding-n */
  @TruffleBoundary
  public boolean hasBinding(TruffleString name) {
    return lexicals.hasProperty(name) || realm.globalObject().hasProperty(name);
  }

  /** GetBindingValue, or null if there is no binding. */
  @TruffleBoundary
  public @Nullable Object getBindingValue(TruffleString name) {
    if (lexicals.hasProperty(name)) {
      return initialized(name);
    }
    JsObject global = realm.globalObject();
    return global.hasProperty(name) ? global.get(name) : null;
  }

  /** SetMutableBinding. Strict code also needs the name to have resolved before the value ran. */
  @TruffleBoundary
  public void setMutableBinding(
      TruffleString name, Object value, boolean strict, boolean resolved) {
    if (lexicals.hasProperty(name)) {
      initialized(name);
      if (!lexicals.set(name, value, lexicals)) {
        throw Errors.typeError("Assignment to constant variable.");
      }
    } else if (!strict || (resolved && realm.globalObject().hasProperty(name))) {
      Operations.putValue(realm.globalObject(), name, value, strict);
    } else {
      throw Errors.referenceError("%s is not defined", name);
    }
  }

  /** The error for reading a name that nothing declares. */
  @TruffleBoundary
  public JsException notDefined(TruffleString name) {
    String artifact = realm.agent().shared().services().artifactOfGlobal(name.toString());
    return artifact == null
        ? Errors.referenceError("%s is not defined", name)
        : Errors.referenceError("%s is not defined: it needs the artifact %s", name, artifact);
  }

  private Object initialized(TruffleString name) {
    Object value = lexicals.get(name);
    if (value == UNINITIALIZED) {
      throw Errors.referenceError("Cannot access '%s' before initialization", name);
    }
    return value;
  }
}
