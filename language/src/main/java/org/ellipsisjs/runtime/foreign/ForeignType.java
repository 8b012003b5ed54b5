package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of one Java class have in common. An object of another language, or a polyglot
 * proxy, has a dynamic type: only the object can tell its members.
 */
public final class ForeignType {
  private final Set<Trait> traits;
  private final @Nullable Map<String, ForeignMember> members;

  ForeignType(Set<Trait> traits, @Nullable Map<String, ForeignMember> members) {
    this.traits = traits;
    this.members = members;
  }

  Set<Trait> traits() {
    return traits;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isDynamic() {
    return members == null;
  }

  @TruffleBoundary
  public @Nullable ForeignMember member(Object key) {
    return members == null || !(key instanceof TruffleString) ? null : members.get(key.toString());
  }

  Collection<ForeignMember> members() {
    return members == null ? List.of() : members.values();
  }
}
