package org.ellipsisjs.runtime.object;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.List;
import org.ellipsisjs.runtime.call.BoundFunction;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.PropertyErrors;
import org.ellipsisjs.runtime.export.ObjectExports;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Dialect;
import org.ellipsisjs.runtime.value.PrivateName;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.stack.Headroom;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary object:
 * https://tc39.es/ecma262/#sec-ordinary-object-internal-methods-and-internal-slots. Exotic objects
 * override the internal methods, which take canonical {@link Keys}. Those methods are the general
 * path: compiled code reaches them only through a boundary.
 *
 * <p>The prototype is a field and not part of the shape, so shapes and the caches that hold them
 * belong to no realm.
 */
@ExportLibrary(DynamicDispatchLibrary.class)
public class JsObject implements TruffleObject {
  static final Object[] NO_SLOTS = {};

  /** Told of each change to a named property, and with a null key of a new prototype. */
  public interface Watcher {
    void changed(@Nullable Object key);
  }

  /** https://tc39.es/ecma262/#sec-immutable-prototype-exotic-objects */
  public static final class ImmutablePrototype extends JsObject {
    public ImmutablePrototype() {
      super(null);
    }
  }

  Shape shape;
  Object[] slots = NO_SLOTS;

  // Compiled code is defined in this package, and reads these itself.
  @Nullable JsObject prototype;
  Object elements;
  int elementCount;

  protected JsObject(@Nullable JsObject prototype) {
    this(ObjectKind.ORDINARY, prototype);
  }

  public JsObject(ObjectKind kind, @Nullable JsObject prototype) {
    this(kind.root, prototype, hasVirtualElements(kind) ? Elements.VIRTUAL : Elements.EMPTY);
  }

  /** Quicker than {@link #setCallable}. */
  protected JsObject(ObjectKind kind, @Nullable JsObject prototype, boolean callable) {
    this(
        callable ? kind.callableRoot : kind.root,
        prototype,
        hasVirtualElements(kind) ? Elements.VIRTUAL : Elements.EMPTY);
  }

  JsObject(Shape root, @Nullable JsObject prototype, Object elements) {
    this.shape = root;
    this.prototype = prototype;
    this.elements = elements;
  }

  private static boolean hasVirtualElements(ObjectKind kind) {
    return kind == ObjectKind.EXOTIC
        || kind == ObjectKind.INTEGER_INDEXED
        || kind == ObjectKind.STRING
        || kind == ObjectKind.ARGUMENTS;
  }

  public final Shape shape() {
    return shape;
  }

  public final boolean hasShape(Shape expected) {
    return shape == expected;
  }

  public final ObjectKind kind() {
    return shape.kind;
  }

  protected final boolean hasRootShape(ObjectKind kind) {
    return shape == kind.root;
  }

  /** The stored prototype, which a proxy's trap does not affect. */
  public final @Nullable JsObject prototype() {
    return prototype;
  }

  /** See {@link Elements} for the kinds. */
  public final Object elements() {
    return elements;
  }

  public final int elementCount() {
    return elementCount;
  }

  public final void setElements(Object store, int count) {
    elements = store;
    elementCount = count;
  }

  public final void setElementCount(int count) {
    elementCount = count;
  }

  /** False says nothing: a store that has been emptied stays. */
  public final boolean hasNoElements() {
    return elements == Elements.EMPTY || elements == LockedElements.NONE;
  }

  /** Whether nothing on the prototype chain can show through a hole or intercept a new element. */
  public final boolean inheritsNoElements() {
    // Two levels are unrolled: that is the whole chain of an array.
    JsObject first = prototype;
    if (first == null) {
      return true;
    }
    if (!first.hasNoElements()) {
      return false;
    }
    JsObject second = first.prototype;
    if (second == null) {
      return true;
    }
    if (!second.hasNoElements()) {
      return false;
    }
    for (JsObject above = second.prototype; above != null; above = above.prototype) {
      if (!above.hasNoElements()) {
        return false;
      }
    }
    return true;
  }

  /** The usual case of {@link #inheritsNoElements}, as for an array: two prototypes, both empty. */
  public final boolean hasShortEmptyChain() {
    JsObject first = prototype;
    JsObject second = first == null || first.elements != Elements.EMPTY ? null : first.prototype;
    return second != null && second.elements == Elements.EMPTY && second.prototype == null;
  }

  /** How many named properties the shape holds. That is none for a lazy object or a dictionary. */
  public final int propertiesInShape() {
    return shape.count;
  }

  /** Whether its shape says nothing of its named properties. */
  public final boolean isDictionary() {
    return shape.has(Shape.DICTIONARY);
  }

  /** Whether the object still lacks the properties that it was born with. */
  public final boolean isLazy() {
    return shape.has(Shape.LAZY);
  }

  /**
   * Leaves the object's first properties to an initializer that runs when they are first needed.
   */
  @TruffleBoundary
  public final void defer(Runnable initializer) {
    // Not the root shape, which says that a function has nothing but what its code gives it.
    shape = shape.root.withFlags(shape.flags | Shape.LAZY | Shape.DEFERRED);
    slots = new Object[] {initializer};
  }

  public final void ensurePopulated() {
    if (isLazy()) {
      populateNow();
    }
  }

  @TruffleBoundary
  private void populateNow() {
    Headroom.require();
    Object[] deferred = slots;
    Shape lazy = shape;
    NamedProperties.reset(this, shape.flags & ~(Shape.LAZY | Shape.DEFERRED));
    try {
      populate();
      if (deferred.length > 0) {
        ((Runnable) deferred[0]).run();
      }
    } catch (StackOverflowError overflow) {
      // Half an object must not stay behind; the next use starts again.
      shape = lazy;
      slots = deferred;
      throw overflow;
    }
  }

  /** Lets go of its values without allocating, for a program that can never run again. */
  public void abandon() {
    shape = shape.root;
    slots = NO_SLOTS;
    elements = elements == Elements.VIRTUAL ? elements : Elements.EMPTY;
    elementCount = 0;
  }

  /** Adds the properties that a lazy object was born with. */
  protected void populate() {}

  @TruffleBoundary
  public final void watch(Watcher watcher) {
    NamedProperties.put(this, NamedProperties.WATCHER, watcher, Attributes.NONE);
    NamedProperties.setFlag(this, Shape.WATCHED);
  }

  public @Nullable JsObject getPrototypeOf() {
    return prototype;
  }

  public boolean setPrototypeOf(@Nullable JsObject newPrototype) {
    if (newPrototype == prototype) {
      return true;
    }

    if (!isExtensible() || this instanceof ImmutablePrototype) {
      return false;
    }
    for (JsObject above = newPrototype; above != null; above = above.prototype) {
      if (above == this) {
        return false;
      }
    }
    ensurePopulated();
    prototype = newPrototype;
    NamedProperties.notifyWatcher(this, null);
    return true;
  }

  public boolean isExtensible() {
    return !shape.has(Shape.NOT_EXTENSIBLE);
  }

  public boolean preventExtensions() {
    ensurePopulated();
    NamedProperties.setFlag(this, Shape.NOT_EXTENSIBLE);
    Elements.lock(this);
    return true;
  }

  public @Nullable PropertyDescriptor getOwnProperty(Object key) {
    ensurePopulated();
    return key instanceof Long index
        ? Elements.describe(this, index)
        : NamedProperties.describe(this, key);
  }

  /** The value or {@link Accessor} of an own property: getOwnProperty without the descriptor. */
  protected @Nullable Object peekOwn(Object key) {
    ensurePopulated();
    return key instanceof Long index ? Elements.peek(this, index) : NamedProperties.peek(this, key);
  }

  public boolean defineOwnProperty(Object key, PropertyDescriptor descriptor) {
    PropertyDescriptor current = getOwnProperty(key);
    if (!descriptor.isCompatible(isExtensible(), current)) {
      return false;
    }
    PropertyDescriptor result = descriptor.appliedTo(current);
    define(key, result.stored(), result.attributes());
    return true;
  }

  public boolean hasProperty(Object key) {
    for (JsObject holder = this; ; ) {
      if (holder.peekOwn(key) != null) {
        return true;
      }
      holder = holder.prototype;
      if (holder == null) {
        return false;
      }
      if (holder.interceptsAccess()) {
        return holder.hasProperty(key);
      }
    }
  }

  public Object get(Object key, Object receiver) {
    for (JsObject holder = this; ; ) {
      Object stored = holder.peekOwn(key);
      if (stored != null) {
        return stored instanceof Accessor accessor ? accessor.get(receiver) : stored;
      }
      holder = holder.prototype;
      if (holder == null) {
        return mayHaveHook() ? askDialect(key, receiver) : Undefined.INSTANCE;
      }
      if (holder.interceptsAccess()) {
        return holder.get(key, receiver);
      }
    }
  }

  /** False if nothing on the prototype chain has {@code __noSuchProperty__}. */
  public final boolean mayHaveHook() {
    int flags = 0;
    for (JsObject holder = this; holder != null; holder = holder.prototype) {
      flags |= holder.shape.flags;
    }
    return (flags & Shape.HOOKED) != 0;
  }

  private Object askDialect(Object key, Object receiver) {
    Dialect dialect = Agent.current().shared().dialect();
    return dialect == null ? Undefined.INSTANCE : dialect.noSuchProperty(this, key, receiver);
  }

  public boolean set(Object key, Object value, Object receiver) {
    JsObject holder = this;
    PropertyDescriptor found = getOwnProperty(key);
    while (found == null && holder.prototype != null) {
      holder = holder.prototype;
      if (holder.interceptsAccess()) {
        return holder.set(key, value, receiver);
      }
      found = holder.getOwnProperty(key);
    }
    if (found != null && found.isAccessor()) {
      if (found.setter() == Undefined.INSTANCE) {
        return false;
      }
      Calls.call(found.setterOrUndefined(), receiver, value);
      return true;
    }
    if ((found != null && !found.isWritable()) || !(receiver instanceof JsObject target)) {
      return false;
    }
    PropertyDescriptor own = target == this && holder == this ? found : target.getOwnProperty(key);
    if (own == null) {
      return target.defineOwnProperty(key, PropertyDescriptor.data(value, Attributes.ALL));
    }
    return own.isWritable() && target.defineOwnProperty(key, PropertyDescriptor.valueOnly(value));
  }

  public boolean delete(Object key) {
    PropertyDescriptor current = getOwnProperty(key);
    if (current == null || !current.isConfigurable()) {
      return current == null;
    }
    if (key instanceof Long index) {
      Elements.remove(this, index);
    } else {
      NamedProperties.remove(this, key);
    }
    return true;
  }

  /** A fresh list of canonical keys. */
  public List<Object> ownPropertyKeys() {
    ensurePopulated();
    List<Object> keys = new ArrayList<>();
    Elements.addKeys(this, keys);
    NamedProperties.addKeys(this, keys);
    return keys;
  }

  /** A fresh list of the stored keys that are not indices. It costs nothing for each element. */
  public final List<Object> storedNamedKeys() {
    ensurePopulated();
    List<Object> keys = new ArrayList<>();
    NamedProperties.addKeys(this, keys);
    return keys;
  }

  @ExportMessage
  final Class<?> dispatch() {
    return ObjectExports.of(this);
  }

  // Neither is virtual: such a call would stop the compiler from reusing what it has read.
  public final boolean isCallable() {
    return shape.has(Shape.CALLABLE);
  }

  public final boolean isConstructor() {
    if (this instanceof JsFunction function) {
      return function.code().isConstructor();
    }
    return this instanceof BoundFunction bound ? bound.constructs() : shape.has(Shape.CONSTRUCTS);
  }

  /** For the constructor of a class that overrides {@link #invoke}. */
  protected final void setCallable(boolean hasCall, boolean hasConstruct) {
    NamedProperties.setFlag(
        this, (hasCall ? Shape.CALLABLE : 0) | (hasConstruct ? Shape.CONSTRUCTS : 0));
  }

  /** [[Call]] or [[Construct]], on a frame laid out by {@link FrameLayout}. */
  public Object invoke(Object[] frame) {
    throw Errors.notAFunction(this);
  }

  private boolean interceptsAccess() {
    return elements == Elements.VIRTUAL
        && (kind() == ObjectKind.EXOTIC || kind() == ObjectKind.INTEGER_INDEXED);
  }

  /** https://tc39.es/ecma262/#sec-get-o-p */
  @TruffleBoundary
  public final Object get(Object key) {
    return get(key, this);
  }

  /** https://tc39.es/ecma262/#sec-set-o-p-v-throw, throwing on failure. */
  @TruffleBoundary
  public final void setOrThrow(Object key, Object value) {
    if (!set(key, value, this)) {
      throw PropertyErrors.cannotSet(this, key);
    }
  }

  /**
   * Stores a value or an {@link Accessor} with no checks: for objects that no program has seen yet,
   * and for a {@link PrivateName}.
   */
  @TruffleBoundary
  public final void define(Object key, Object stored, int attributes) {
    ensurePopulated();
    if (key instanceof Long index) {
      Elements.put(this, index, stored, attributes);
    } else {
      NamedProperties.put(this, key, stored, attributes);
    }
  }

  /** A private element or internal slot. Proxies do not intercept these. */
  @TruffleBoundary
  public final @Nullable PropertyDescriptor getPrivate(PrivateName name) {
    ensurePopulated();
    return NamedProperties.describe(this, name);
  }
}
