package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of one Java class have in common. An object of another language, or a polyglot
 * proxy, has a dynamic type: only the object can tell its members.
 */
public final class ForeignType {
  /** The class whose members these are; null for a dynamic type. */
  final @Nullable Class<?> javaClass;

  final boolean statics;

  /** Its objects cross by value, if this says how. */
  final @Nullable UnaryOperator<Object> copier;

  /** Whether its members are called without interop: see {@link ForeignTypes#bindDirectly}. */
  public final boolean isDirect;

  /** Whether {@link #wrap} is all that crossing takes. */
  final boolean hasSimpleWrapper;

  /** The prototype, if it needs none of its own. */
  private final @Nullable Intrinsic standard;

  private final Set<Trait> traits;
  private final @Nullable Map<String, ForeignMember> members;
  private final Map<String, ForeignMember> bySignature = new ConcurrentHashMap<>(0);
  private final Refused refused;
  private final @Nullable ForeignMember function;
  private final boolean isList;
  private final boolean isMap;
  final boolean isCallable;
  final boolean isConstructor;

  /** How many arguments a call passes on, once the function has refused more. */
  int mostArguments = Integer.MAX_VALUE;

  @Nullable Overloads constructors;

  /** What there is to know of a Java class. */
  record Description(
      Class<?> javaClass,
      boolean statics,
      Map<String, ForeignMember> members,
      Refused refused,
      boolean isDirect,
      @Nullable UnaryOperator<Object> copier) {}

  ForeignType(Set<Trait> traits, @Nullable Description java) {
    this.traits = traits;
    javaClass = java == null ? null : java.javaClass;
    statics = java != null && java.statics;
    members = java == null ? null : java.members;
    refused = java == null ? Refused.NOTHING : java.refused;
    isDirect = java != null && java.isDirect;
    copier = java == null ? null : java.copier;
    standard = ForeignPrototypes.sufficientFor(traits);
    isList = traits.contains(Trait.LIST);
    isMap = traits.contains(Trait.MAP);
    isConstructor = traits.contains(Trait.CONSTRUCTOR);
    isCallable = isConstructor || traits.contains(Trait.FUNCTION);
    hasSimpleWrapper = !isCallable && copier == null;
    function =
        java == null || !traits.contains(Trait.FUNCTION)
            ? null
            : java.members.get(JavaMembers.functionNameOf(java.javaClass));
  }

  /** The box is how interop shows the object, if that is at hand. */
  ForeignObject wrap(Agent agent, @Nullable Object host, @Nullable Object box) {
    JsObject prototype = prototypeIn(agent);
    if (isList) {
      return new ForeignList(agent, prototype, box, host, this);
    }
    return isMap
        ? new ForeignMap(agent, prototype, box, host, this)
        : new ForeignObject(agent, prototype, box, host, this);
  }

  /** For a wrapper that is about to be made. */
  public JsObject prototypeIn(Agent agent) {
    agent.noteForeignObject();
    Realm realm = agent.realm(null);
    return standard != null ? realm.intrinsic(standard) : ForeignPrototypes.of(realm, this);
  }

  /** Null unless its objects are no more than a {@link ForeignObject} with this prototype. */
  public @Nullable Intrinsic plainPrototype() {
    return isList || isMap || isCallable || copier != null ? null : standard;
  }

  /** Null unless each object of the class has this type. */
  public @Nullable Class<?> instanceClass() {
    // Whether a proxy stands for a script's own object depends on its handler.
    return statics
            || javaClass == null
            || javaClass == Class.class
            || Proxy.class.isAssignableFrom(javaClass)
            || Adapter.class.isAssignableFrom(javaClass)
        ? null
        : javaClass;
  }

  /** What to throw for what one of its methods threw in a direct call. */
  public RuntimeException failure(Throwable thrown, Node site) {
    return isList
        ? ForeignErrors.translateChange(
            ForeignErrors.asInteropThrows(thrown, site), "a Java list", site)
        : ForeignErrors.fromJava(thrown, site);
  }

  public boolean isList() {
    return isList;
  }

  public boolean isMap() {
    return isMap;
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

  /** The one overload that a key such as {@code "append(char)"} names. */
  ForeignMember overload(String signature) {
    return bySignature.computeIfAbsent(signature, ForeignMember::method);
  }

  /** The method that a call of the object itself comes to. */
  @Nullable ForeignMember function() {
    return function;
  }

  public Refused refused() {
    return refused;
  }

  public Collection<ForeignMember> members() {
    return members == null ? List.of() : members.values();
  }
}
