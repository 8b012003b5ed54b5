package org.ellipsisjs.nodes.foreign;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.nodes.property.GetPropertyNode;
import org.ellipsisjs.runtime.error.JsException;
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

  /** Whether the key may name an overload, or be a number to a map. */
  private final boolean isSpecial;

  private final BranchProfile absent = BranchProfile.create();
  @Child private GetPropertyNode inherited;

  /** {@code forCall} says that the site is {@code object.key(...)}. */
  ForeignGetNode(Object key, boolean forCall) {
    this.key = key;
    this.name = key instanceof TruffleString text ? Strings.toJava(text) : null;
    this.forCall = forCall;
    this.isLength = Keys.equal(key, Keys.LENGTH);
    this.isSpecial = ForeignObject.isSignature(key) || (name != null && !ForeignMap.isName(key));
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
      @Cached("object.getClass()") Class<? extends ForeignObject> kind,
      @Cached("isRefused(type)") boolean refused) {
    ForeignObject exact = CompilerDirectives.castExact(object, kind);
    if (isLength && exact instanceof ForeignList list) {
      return type.isDirect
          ? (Object) list.sizeDirectly(this)
          : imported.execute(list.size(interop));
    }
    boolean isMethod = member != null && member.isMethod(forCall);
    if (name != null && exact instanceof ForeignMap map && !(forCall && isMethod)) {
      Object entry = type.isDirect ? map.getDirectly(name, this) : map.read(interop, name);
      if (entry != null) {
        return type.isDirect ? entry : imported.execute(entry);
      }
    }
    if (member != null) {
      if (isMethod) {
        return exact.method(member);
      }
      return type.isDirect
          ? member.get(exact, this)
          : imported.execute(member.read(interop, exact.foreign()));
    }
    Object own = name != null && type.isDynamic() ? exact.readDynamic(interop, name) : null;
    if (own != null) {
      return imported.execute(own);
    }
    absent.enter();
    return refused ? general(exact) : inherited.get(exact.inherited(), exact);
  }

  final boolean isRefused(ForeignType type) {
    return type.refused().covers(key, forCall);
  }

  @Specialization(replaces = "cached")
  Object general(ForeignObject object) {
    try {
      return forCall ? object.getForCall(key) : object.get(key);
    } catch (JsException failure) {
      throw failure.locate(this);
    }
  }

  @Idempotent
  final boolean isCacheable() {
    return fastPaths() && !isSpecial;
  }
}
