package org.ellipsisjs.nodes.arraylike;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedBranchProfile;
import org.ellipsisjs.nodes.foreign.ForeignListNode;
import org.ellipsisjs.nodes.property.WriteMode;
import org.ellipsisjs.runtime.binary.JsTypedArray;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.number.Numbers;
import org.ellipsisjs.runtime.object.Elements;
import org.ellipsisjs.runtime.object.HoleyInts;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.LockedElements;
import org.ellipsisjs.runtime.value.Keys;

/** Set or CreateDataPropertyOrThrow, for an index. */
public abstract class SetElementNode extends ElementNode {
  private final WriteMode mode;
  @CompilationFinal private boolean copies;

  SetElementNode(WriteMode mode) {
    this.mode = mode;
  }

  @NeverDefault
  public static SetElementNode create(WriteMode mode) {
    return SetElementNodeGen.create(mode);
  }

  @NeverDefault
  public static SetElementNode createStrict() {
    return create(WriteMode.STRICT);
  }

  @NeverDefault
  public static SetElementNode createDefining() {
    return create(WriteMode.DEFINE);
  }

  public abstract void execute(JsObject object, long index, Object value);

  @Specialization(guards = "!fastPaths()")
  void forced(JsObject object, long index, Object value) {
    general(object, index, value);
  }

  @Specialization(guards = {"hasInts(object)", "isStored(object, index)"})
  static void replaceInt(JsObject object, long index, int value) {
    ints(object)[(int) index] = value;
  }

  @Specialization(guards = {"hasDoubles(object)", "isStored(object, index)"})
  static void replaceDouble(JsObject object, long index, double value) {
    doubles(object)[(int) index] = value;
  }

  @Specialization(guards = {"hasInts(object)", "isStored(object, index)", "isWhole(value)"})
  static void replaceWhole(JsObject object, long index, double value) {
    ints(object)[(int) index] = (int) value;
  }

  @Specialization(guards = {"peekHoley(object, index) != HOLE", "value != HOLE"})
  static void replaceHoleyInt(JsArray object, long index, int value) {
    ((HoleyInts) object.elements()).replace(index, value);
  }

  @Specialization(guards = {"leavesHoles(object, index)", "mayAdd(object)"})
  void addHoleyInt(JsArray object, long index, int value) {
    if (!HoleyInts.put(object, index, value)) {
      general(object, index, value);
    }
  }

  static boolean leavesHoles(JsArray array, long index) {
    return array.elements() instanceof HoleyInts
        || (hasInts(array) && index > array.elementCount());
  }

  static boolean isWhole(double value) {
    return Numbers.isInt(value);
  }

  @Specialization(guards = {"isStoredObject(object, index)"})
  static void replaceObject(JsObject object, long index, Object value) {
    objects(object)[(int) index] = value;
  }

  @Specialization(
      guards = {
        "hasObjects(object)",
        "isStored(object, index)",
        "!isStoredObject(object, index)",
        "mayAdd(object)"
      })
  static void fillHole(JsObject object, long index, Object value) {
    objects(object)[(int) index] = value;
  }

  @Specialization(guards = {"hasInts(object)", "mayAppend(object, index)"})
  void appendInt(
      JsObject object, long index, int value, @Shared @Cached InlinedBranchProfile grows) {
    int[] store = ints(object);
    if (index == store.length) {
      grows.enter(this);
      store = moved(store, new int[Elements.grownCapacity(object, store.length + 1)], store.length);
    }
    store[(int) index] = value;
    extend(object, store, (int) index + 1);
  }

  @Specialization(guards = {"hasDoubles(object)", "mayAppend(object, index)"})
  void appendDouble(
      JsObject object, long index, double value, @Shared @Cached InlinedBranchProfile grows) {
    double[] store = doubles(object);
    if (index == store.length) {
      grows.enter(this);
      store =
          moved(store, new double[Elements.grownCapacity(object, store.length + 1)], store.length);
    }
    store[(int) index] = value;
    extend(object, store, (int) index + 1);
  }

  @Specialization(guards = {"hasObjects(object)", "mayAppend(object, index)"})
  void appendObject(
      JsObject object, long index, Object value, @Shared @Cached InlinedBranchProfile grows) {
    Object[] store = objects(object);
    if (index == store.length) {
      grows.enter(this);
      store =
          moved(store, new Object[Elements.grownCapacity(object, store.length + 1)], store.length);
    }
    store[(int) index] = value;
    extend(object, store, (int) index + 1);
  }

  @Specialization(guards = {"startsObjects(object, index, value)", "mayAppend(object, index)"})
  static void appendFirstObject(JsObject object, long index, Object value) {
    Object[] store = new Object[Math.max(ints(object).length, Elements.grownCapacity(object, 1))];
    store[0] = value;
    extend(object, store, 1);
  }

  @Specialization(guards = {"!defines()", "lockedAccepts(object, index, value)"})
  static void replaceLocked(JsObject object, long index, Object value) {
    locked(object).replace(index, value);
  }

  static boolean lockedAccepts(JsObject object, long index, Object value) {
    return object.elements() instanceof LockedElements locked && locked.accepts(index, value);
  }

  // Only a definition fails outside the array.
  @Specialization(guards = "!defines() || object.isValidIndex(index)")
  static void ofTypedArray(
      JsTypedArray object, long index, Object value, @Cached TypedWriteNode write) {
    write.execute(object, index, value);
  }

  @Specialization
  static void ofForeign(
      ForeignList object, long index, Object value, @Cached("new()") ForeignListNode list) {
    list.set(object, index, value);
  }

  @Fallback
  void general(JsObject object, long index, Object value) {
    mode.write(this, object, Keys.of(index), value);
  }

  /** Less code than {@code Arrays.copyOf}, and no copy while the site has only started arrays. */
  private <T> T moved(T from, T to, int count) {
    if (count > 0) {
      if (!copies) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        copies = true;
      }
      System.arraycopy(from, 0, to, 0, count);
    }
    return to;
  }

  static boolean startsObjects(JsObject object, long index, Object value) {
    return index == 0 && hasInts(object) && !Numbers.isNumber(value);
  }

  @Idempotent
  final boolean defines() {
    return mode == WriteMode.DEFINE;
  }

  final boolean mayAdd(JsObject object) {
    return defines() || inheritsNoElements(object);
  }

  final boolean mayAppend(JsObject object, long index) {
    return index == object.elementCount() && index < Elements.MAX_DENSE && mayAdd(object);
  }

  private static void extend(JsObject object, Object store, int count) {
    object.setElements(store, count);
    if (object instanceof JsArray array && array.length() < count) {
      array.setLength(count);
    }
  }
}
