package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** Writes a field or a bean property of a Java object, or the length that a list already has. */
public abstract class ForeignSetNode extends ForeignNode {
  final Object key;
  private final boolean isLength;

  ForeignSetNode(Object key) {
    this.key = key;
    this.isLength = Keys.equal(key, Keys.LENGTH);
  }

  /** If false, it did nothing and the general path has to decide. */
  public abstract boolean execute(ForeignObject object, Object value);

  @Specialization(guards = "object.type() == type", limit = "SHAPES")
  boolean cached(
      ForeignObject object,
      Object value,
      @Cached("object.type()") ForeignType type,
      @Cached("type.member(key)") @Nullable ForeignMember member) {
    if (isLength && object instanceof ForeignList list) {
      return value instanceof Integer length && length == list.size(interop);
    }
    if (member == null
        || object instanceof ForeignMap
        || !member.isWritable(interop, object.foreign())) {
      return false;
    }
    member.write(interop, object.foreign(), value);
    return true;
  }

  @Specialization(replaces = "cached")
  static boolean general(ForeignObject object, Object value) {
    return false;
  }
}
