package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.foreign.ForeignSetNode;
import org.ellipsisjs.nodes.foreign.ForeignSetNodeGen;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.PropertyWriter;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Writes or defines a property with a constant key that is not an index. */
public final class SetPropertyNode extends ReceiverProfile {
  private static final Entry[] NO_ENTRIES = {};

  private final Object key;
  private final WriteMode mode;

  @Children private Entry[] entries = NO_ENTRIES;
  @Child private @Nullable ForeignSetNode foreign;
  @CompilationFinal private boolean general;
  @CompilationFinal private boolean seenUnprepared;
  @CompilationFinal private boolean quick;
  private byte misses;

  private SetPropertyNode(Object key, WriteMode mode) {
    this.key = Keys.intern(key);
    this.mode = mode;
  }

  @NeverDefault
  public static SetPropertyNode create(Object key, WriteMode mode) {
    return new SetPropertyNode(key, mode);
  }

  public void set(Object target, Object value) {
    Object base = profile(target);
    if (base instanceof JsObject object && setCached(object, value)) {
      return;
    }
    if (base instanceof ForeignObject object && fastPaths() && setForeign(object, value)) {
      return;
    }
    // A closure is lazy until it gets a property, and then fits the cache.
    if (seenUnprepared
        && base instanceof JsObject object
        && (!general || object.isLazy())
        && prepare(object)) {
      if (setCached(object, value)) {
        return;
      }
    } else if (!general) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      noteReceiver(base);
      specialize(base, value);
    }
    setUncached(base, value);
  }

  @ExplodeLoop
  private boolean setCached(JsObject object, Object value) {
    for (Entry entry : entries) {
      if (entry instanceof Store store
          ? store.tryWrite(object, value)
          : entry.tryWrite(object, value)) {
        return true;
      }
    }
    return false;
  }

  /** One case of the cache. With no writer, the lookup finds an accessor. */
  public record Case(@Nullable PropertyLookup lookup, @Nullable PropertyWriter writer) {}

  void lower(Lowering out, int base, int value) {
    out.step(
        Form.SET_PROPERTY,
        this,
        (target, given, c) -> {
          set(target, given);
          return given;
        },
        base,
        value);
  }

  /** What the cache holds now. */
  public List<Case> cases() {
    List<Case> all = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry instanceof Store store) {
        all.add(new Case(store.inherited, store.writer));
      } else if (entry instanceof Setter setter) {
        all.add(new Case(setter.lookup, null));
      }
    }
    return all;
  }

  /** Grows whenever the cache changes. */
  public int changes() {
    return misses + (isGeneral() ? 1 : 0);
  }

  /** Whether the site has met objects that the cache does not serve. */
  public boolean isGeneral() {
    return general || foreign != null;
  }

  public Object key() {
    return key;
  }

  public WriteMode mode() {
    return mode;
  }

  @TruffleBoundary
  private void setUncached(Object base, Object value) {
    if (!(quick
        && base instanceof JsObject object
        && QuickAccess.put(object, key, key.hashCode(), value, mode == WriteMode.DEFINE))) {
      mode.write(this, base, key, value);
    }
  }

  private boolean setForeign(ForeignObject object, Object value) {
    if (foreign == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      foreign = insert(ForeignSetNodeGen.create(key));
    }
    return foreign.execute(object, value);
  }

  @TruffleBoundary
  private boolean prepare(JsObject object) {
    boolean wasLazy = object.isLazy();
    object.ensurePopulated();
    return PropertyLookup.prepare(object, key) || wasLazy;
  }

  private void specialize(Object base, Object value) {
    Entry created = null;
    quick = fastPaths() && !(key instanceof PrivateName);
    if (fastPaths() && base instanceof JsObject object) {
      if (prepare(object) && Arrays.stream(entries).anyMatch(entry -> entry.accepts(object))) {
        seenUnprepared = true;
        return;
      }
      created = createEntry(object, value);
    }
    Entry[] grown = created == null ? entries : withEntry(entries, created, Entry::isObsolete);
    general = created == null || grown.length > CacheLimits.SHAPES || ++misses > CacheLimits.MISSES;
    entries = grown;
  }

  private @Nullable Entry createEntry(JsObject object, Object value) {
    boolean isPrivate = key instanceof PrivateName;
    if (mode == WriteMode.DEFINE && !isPrivate) {
      PropertyWriter writer = PropertyWriter.of(object, key, value, true);
      return writer == null ? null : new Store(null, writer);
    }
    if (object instanceof JsArray array && Keys.equal(key, Keys.LENGTH)) {
      return value instanceof Integer length && length >= 0 && Elements.isDense(array.elements())
          ? new Length()
          : null;
    }
    PropertyLookup lookup = PropertyLookup.of(object, key);
    if (lookup == null || (isPrivate && lookup.isAbsent() != (mode == WriteMode.DEFINE))) {
      return null;
    }
    if (lookup.isAccessor()) {
      return new Setter(lookup);
    }
    PropertyWriter writer =
        lookup.isAbsent() || lookup.isWritable()
            ? PropertyWriter.of(object, key, value, false)
            : null;
    return writer == null ? null : new Store(lookup.isOwn() ? null : lookup, writer);
  }

  private abstract static class Entry extends Node {
    abstract boolean accepts(JsObject object);

    abstract boolean tryWrite(JsObject object, Object value);

    abstract boolean isObsolete();
  }

  private static final class Store extends Entry {
    /** Shows that nothing inherited stands in the way of a new property. */
    private final @Nullable PropertyLookup inherited;

    private final PropertyWriter writer;

    Store(@Nullable PropertyLookup inherited, PropertyWriter writer) {
      this.inherited = inherited;
      this.writer = writer;
    }

    @Override
    boolean accepts(JsObject object) {
      return writer.accepts(object) && (inherited == null || inherited.holds(object));
    }

    @Override
    boolean tryWrite(JsObject object, Object value) {
      return accepts(object) && writer.write(object, value);
    }

    @Override
    boolean isObsolete() {
      return writer.isObsolete() || (inherited != null && inherited.isObsolete());
    }
  }

  private static final class Length extends Entry {
    @Override
    boolean accepts(JsObject object) {
      return object instanceof JsArray;
    }

    @Override
    boolean tryWrite(JsObject object, Object value) {
      return object instanceof JsArray array
          && value instanceof Integer length
          && array.resize(length);
    }

    @Override
    boolean isObsolete() {
      return false;
    }
  }

  private final class Setter extends Entry {
    private final PropertyLookup lookup;
    @Child private CallNode call = CallNode.create();

    Setter(PropertyLookup lookup) {
      this.lookup = lookup;
    }

    @Override
    boolean accepts(JsObject object) {
      return lookup.holds(object);
    }

    @Override
    boolean tryWrite(JsObject object, Object value) {
      if (!lookup.holds(object)) {
        return false;
      }
      if (lookup.read(object) instanceof Accessor accessor
          && accessor.setter() != Undefined.INSTANCE) {
        call.call(accessor.setter(), object, value);
      } else {
        mode.write(this, object, key, value);
      }
      return true;
    }

    @Override
    boolean isObsolete() {
      return lookup.isObsolete();
    }
  }
}
