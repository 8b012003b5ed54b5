package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ellipsisjs.nodes.CacheLimits;
import org.ellipsisjs.nodes.JsTypesGen;
import org.ellipsisjs.nodes.call.CallNode;
import org.ellipsisjs.nodes.foreign.ForeignGetNode;
import org.ellipsisjs.nodes.foreign.ForeignGetNodeGen;
import org.ellipsisjs.nodes.lower.Form;
import org.ellipsisjs.nodes.lower.Lowering;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Encapsulation;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.FunctionRoot;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.Property;
import org.ellipsisjs.runtime.object.PropertyLookup;
import org.ellipsisjs.runtime.object.QuickAccess;
import org.ellipsisjs.runtime.object.Shape;
import org.ellipsisjs.runtime.operation.PrivateElements;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.realm.StandardMembers;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** GetV with a constant key that is not an index. */
public final class GetPropertyNode extends ReceiverProfile {
  private static final Entry[] NO_ENTRIES = {};

  private final Object key;
  private final boolean forCall;

  /** Asked for a method that is absent, which is therefore never cached. */
  private final @Nullable Dialect dialect;

  /** The first entry again, while that is own data: the commonest case takes the fewest loads. */
  @CompilationFinal private @Nullable Own own;

  @Children private Entry[] entries = NO_ENTRIES;
  @Child private @Nullable LookupStartNode primitive;
  @Child private @Nullable ForeignGetNode foreign;
  @CompilationFinal private boolean general;
  @CompilationFinal private boolean seenUnprepared;
  private byte misses;

  /** Whether the only entry is for one constructor. Shapes take over when there is another. */
  private boolean pinsConstructor;

  /** Whether it is a read that the source names, which in the host's library ignores patches. */
  private final boolean isNamedBySource;

  /** Whether it is in the host's library, and has led to a standard method or getter. */
  @CompilationFinal private boolean readsStandard;

  private record Own(Shape shape, Property property) {}

  private GetPropertyNode(
      Object key, boolean forCall, @Nullable Dialect dialect, boolean isNamedBySource) {
    this.isNamedBySource = isNamedBySource;
    this.dialect = dialect;
    this.key = Keys.intern(key);
    this.forCall = forCall;
  }

  @NeverDefault
  public static GetPropertyNode create(Object key) {
    return new GetPropertyNode(key, false, null, false);
  }

  /** For {@code object.key}, and for what a piece of syntax reads, as {@code for-of} does. */
  @NeverDefault
  public static GetPropertyNode createForSyntax(Object key) {
    return new GetPropertyNode(key, false, null, true);
  }

  /** For {@code object.key(...)}, where a Java method hides a property of the same name. */
  public static GetPropertyNode createForCall(Object key, @Nullable Dialect dialect) {
    return new GetPropertyNode(key, true, dialect, true);
  }

  /** Whether an absent property may yet have a value. */
  public boolean asksDialect() {
    return dialect != null;
  }

  /** Whether the site is {@code object.key(...)}. */
  public boolean isForCall() {
    return forCall;
  }

  /** Whether the value may be another than the object has: see {@link StandardMembers}. */
  public boolean mayReadStandard() {
    return readsStandard || (misses == 0 && !general && isInLibrary());
  }

  public Object key() {
    return key;
  }

  public int lower(Lowering out, int base) {
    return out.step(Form.GET_PROPERTY, this, (value, b, c) -> get(value), base);
  }

  /** What the cache holds now. */
  public List<PropertyLookup> lookups() {
    List<PropertyLookup> all = new ArrayList<>();
    for (Entry entry : entries) {
      all.add(entry.lookup);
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

  public Object get(Object value) {
    Object base = profile(value);
    Own first = own;
    if (HostCompilerDirectives.inInterpreterFastPath()
        && first != null
        && base instanceof JsObject object
        && object.hasShape(first.shape)) {
      return first.property.read(object);
    }
    return lookUp(base, base, false);
  }

  public int getInt(Object base) throws UnexpectedResultException {
    Own first = own;
    if (HostCompilerDirectives.inInterpreterFastPath()
        && first != null
        && first.property.holdsInts()
        && base instanceof JsObject object
        && object.hasShape(first.shape)) {
      return first.property.readInt(object);
    }
    return JsTypesGen.expectInteger(get(base));
  }

  public double getDouble(Object base) throws UnexpectedResultException {
    Own first = own;
    if (HostCompilerDirectives.inInterpreterFastPath()
        && first != null
        && first.property.holdsDoubles()
        && base instanceof JsObject object
        && object.hasShape(first.shape)) {
      return first.property.readDouble(object);
    }
    return JsTypesGen.expectDouble(get(base));
  }

  /** As for {@code super.key}: the search starts at one object, and a getter sees another. */
  public Object get(JsObject start, Object receiver) {
    return lookUp(start, receiver, false);
  }

  /** HasProperty and then Get: null if there is no such property. */
  public @Nullable Object getIfPresent(Object base) {
    return lookUp(base, base, true);
  }

  // Null only if it asks first. A test of the result would be in every compiled read.
  @ExplodeLoop
  @SuppressWarnings("NullAway")
  private Object lookUp(Object base, Object receiver, boolean askFirst) {
    JsObject start;
    if (base instanceof JsObject object) {
      start = object;
    } else {
      LookupStartNode node = primitive;
      if (node == null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        node = insert(LookupStartNodeGen.create(key));
        primitive = node;
        noteReceiver(base);
      }
      if (node.readsLength() && base instanceof TruffleString string) {
        return Strings.length(string);
      }
      start = node.execute(base);
    }
    for (Entry entry : entries) {
      if (entry.lookup.holds(start)) {
        return entry.read(start, receiver, askFirst);
      }
    }
    if (start instanceof ForeignObject object
        && start == receiver
        && !askFirst
        && !(key instanceof PrivateName)) {
      return getForeign(object);
    }
    // Each new context brings lazy intrinsics, which must not invalidate shared code again.
    if (!general && !(seenUnprepared && PropertyLookup.prepare(start, key))) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      noteReceiver(base);
      Entry entry = specialize(start);
      if (entry != null && entry.lookup.holds(start)) {
        return entry.read(start, receiver, askFirst);
      }
    }
    return getUncached(start, receiver, askFirst);
  }

  private Object getForeign(ForeignObject object) {
    if (foreign == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      foreign = insert(ForeignGetNodeGen.create(key, forCall));
    }
    return foreign.execute(object);
  }

  /** The entry that now serves the object. The general path would populate a lazy one. */
  private @Nullable Entry specialize(JsObject start) {
    if (pinsConstructor) {
      pinsConstructor = false;
      entries = NO_ENTRIES;
    }
    StandardMembers.Original standard = isInLibrary() ? StandardMembers.find(start, key) : null;
    // Without fast paths this is the only look, and other objects may come.
    readsStandard |= standard != null || (!fastPaths() && isInLibrary());
    PropertyLookup lookup = fastPaths() ? lookupFor(start) : null;
    for (Entry entry : entries) {
      if (entry.lookup.holds(start)) {
        seenUnprepared = true;
        return entry;
      }
    }
    Entry created =
        lookup == null || (dialect != null && lookup.isAbsent())
            ? null
            : new Entry(lookup, standard == null ? null : standard.function().code());
    Entry[] grown =
        created == null ? entries : withEntry(entries, created, entry -> entry.lookup.isObsolete());
    boolean megamorphic = grown.length > CacheLimits.SHAPES;
    general = created == null || megamorphic || ++misses > CacheLimits.MISSES;
    if (megamorphic) {
      // A search finds own data as quickly as a row of misses would.
      grown =
          Arrays.stream(grown)
              .filter(entry -> entry.lookup.ownData() == null)
              .toArray(Entry[]::new);
    }
    entries = grown;
    Property data = grown.length == 0 || readsStandard ? null : grown[0].lookup.ownData();
    own = data == null ? null : new Own(grown[0].lookup.shape(), data);
    return created;
  }

  private boolean isInLibrary() {
    SourceSection place =
        isNamedBySource
                && !(key instanceof PrivateName)
                && getRootNode() instanceof FunctionRoot root
            ? root.code().sourceSection()
            : null;
    return place != null && place.getSource().isInternal();
  }

  private @Nullable PropertyLookup lookupFor(JsObject start) {
    PropertyLookup constant =
        misses == 0 && key == Keys.PROTOTYPE && start instanceof JsFunction constructor
            ? PropertyLookup.ofPrototype(constructor)
            : null;
    pinsConstructor = constant != null;
    return constant != null ? constant : PropertyLookup.of(start, key);
  }

  @TruffleBoundary
  private @Nullable Object getUncached(JsObject start, Object receiver, boolean askFirst) {
    if (key instanceof PrivateName name) {
      Object value = PrivateElements.getIfPresent(start, name);
      return askFirst ? value : Undefined.ifAbsent(value);
    }
    Object quick = misses > 0 && !askFirst ? QuickAccess.get(start, key, key.hashCode()) : null;
    if (readsStandard
        && !(quick instanceof JsFunction function
            && function.code() instanceof BuiltinCode builtin
            && builtin.key() == key)) {
      StandardMembers.Original standard = StandardMembers.find(start, key);
      if (standard != null) {
        return standard.get(receiver);
      }
    }
    if (quick != null && (dialect == null || quick != Undefined.INSTANCE)) {
      return quick;
    }
    Encapsulation inside = Encapsulation.enter(this);
    try {
      if (dialect != null) {
        return dialect.getMethod(start, key, receiver);
      }
      return askFirst && !start.hasProperty(key) ? null : start.get(key, receiver);
    } finally {
      inside.leave();
    }
  }

  private final class Entry extends Node {
    final PropertyLookup lookup;
    @Child private @Nullable CallNode call;
    @CompilationFinal private boolean seenNoGetter;

    /** The code of the method or getter that the library expects here. */
    private final @Nullable FunctionCode standard;

    @CompilationFinal private boolean seenReplaced;

    Entry(PropertyLookup lookup, @Nullable FunctionCode standard) {
      this.standard = standard;
      this.lookup = lookup;
      this.call = lookup.isAccessor() ? CallNode.create() : null;
    }

    @Nullable Object read(JsObject start, Object receiver, boolean askFirst) {
      if (standard != null && !StandardMembers.isOf(lookup.read(start), standard)) {
        if (!seenReplaced) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          seenReplaced = true;
        }
        return getUncached(start, receiver, askFirst);
      }
      if (lookup.isAbsent()) {
        return askFirst ? null : Undefined.INSTANCE;
      }
      Object stored = lookup.read(start);
      if (call == null) {
        return stored;
      }
      Object getter = ((Accessor) Objects.requireNonNull(stored)).getter();
      if (getter != Undefined.INSTANCE) {
        return call.call(getter, receiver);
      }
      // Unprofiled, this outcome would merge with the getter's and keep a number boxed.
      if (!seenNoGetter) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        seenNoGetter = true;
      }
      return key instanceof PrivateName ? getUncached(start, receiver, askFirst) : getter;
    }
  }
}
