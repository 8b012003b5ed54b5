package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** Writes a field, a bean property or an entry, or the length that a list already has. */
public abstract class ForeignSetNode extends ForeignNode {
  final Object key;
  private final @Nullable String name;
  private final boolean isLength;

  ForeignSetNode(Object key) {
    this.key = key;
    this.name = ForeignMap.isName(key) ? key.toString() : null;
    this.isLength = Keys.equal(key, Keys.LENGTH);
  }

  /** If false, it did nothing and the general path has to decide. */
  public abstract boolean execute(ForeignObject object, Object value);

  @Specialization(guards = "object.type() == type", limit = "SHAPES")
  boolean cached(
      ForeignObject object,
      Object value,
      @Cached("object.type()") ForeignType type,
      @Cached("type.member(key)") @Nullable ForeignMember member,
      @Cached("createSetter(member)") @Nullable ForeignCallNode setter) {
    if (isLength && object instanceof ForeignList list) {
      return value instanceof Integer length && length == list.size(interop);
    }
    if (object instanceof ForeignMap map) {
      return type.isDirect && name != null && map.putDirectly(name, value, this);
    }
    if (setter != null) {
      setter.call(object, FrameLayout.call(object, object, value));
      return true;
    }
    if (member == null
        || member.kind() != ForeignMember.Kind.FIELD
        || !member.isWritable(interop, object)) {
      return false;
    }
    member.writeField(interop, object, value);
    return true;
  }

  static @Nullable ForeignCallNode createSetter(@Nullable ForeignMember member) {
    ForeignMember setter = member == null ? null : member.setter();
    return setter == null ? null : new ForeignCallNode(setter);
  }

  @Specialization(replaces = "cached")
  static boolean general(ForeignObject object, Object value) {
    return false;
  }
}
