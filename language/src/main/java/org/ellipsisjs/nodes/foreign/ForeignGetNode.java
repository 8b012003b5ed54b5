package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.foreign.ForeignList;
import org.ellipsisjs.runtime.foreign.ForeignMap;
import org.ellipsisjs.runtime.foreign.ForeignMember;
import org.ellipsisjs.runtime.foreign.ForeignObject;
import org.ellipsisjs.runtime.foreign.ForeignType;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.jspecify.annotations.Nullable;

/** Get with a constant key that is not an index, on a foreign object. */
public abstract class ForeignGetNode extends ForeignNode {
  final Object key;
  private final @Nullable String name;
  private final boolean forCall;
  private final boolean isLength;
  private final boolean isSignature;
  private final BranchProfile absent = BranchProfile.create();
  @Child private GetPropertyNode inherited;

  /** {@code forCall} says that the site is {@code object.key(...)}. */
  ForeignGetNode(Object key, boolean forCall) {
    this.key = key;
    this.name = key instanceof TruffleString text ? Strings.toJava(text) : null;
    this.forCall = forCall;
    this.isLength = Keys.equal(key, Keys.LENGTH);
    this.isSignature = ForeignObject.isSignature(key);
    this.inherited = GetPropertyNode.create(key);
  }

  public abstract Object execute(ForeignObject object);

  @Specialization(
      guards = {"isCacheable()", "object.type() == type"},
      limit = "SHAPES")
  Object cached(
      ForeignObject object,
      @Cached("object.type()") ForeignType type,
      @Cached("type.member(key)") @Nullable ForeignMember member,
      @Cached("object.getClass()") Class<? extends ForeignObject> kind) {
    ForeignObject exact = CompilerDirectives.castExact(object, kind);
    if (isLength && exact instanceof ForeignList list) {
      return imported.execute(list.size(interop));
    }
    boolean isMethod = member != null && member.isMethod(forCall);
    Object own = null;
    if (name != null && exact instanceof ForeignMap map && !(forCall && isMethod)) {
      own = map.read(interop, name);
    }
    if (own == null && member != null) {
      if (isMethod) {
        return exact.method(member);
      }
      own = member.read(interop, exact.foreign());
    } else if (own == null && name != null && type.isDynamic()) {
      own = exact.readDynamic(interop, name);
    }
    if (own != null) {
      return imported.execute(own);
    }
    absent.enter();
    return inherited.get(exact.inherited(), exact);
  }

  @Specialization(replaces = "cached")
  Object general(ForeignObject object) {
    return forCall ? object.getForCall(key) : object.get(key);
  }

  @Idempotent
  final boolean isCacheable() {
    return fastPaths() && !isSignature;
  }
}
