package org.ellipsisjs.runtime.foreign;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.error.JsException;

/**
 * The members that a class has and a {@code Script} did not grant. To use one is an error, where
 * undefined would pass for an empty object.
 */
public record Refused(
    String className, Set<String> properties, Set<String> methods, boolean isOpaque) {
  static final Refused NOTHING = new Refused("", Set.of(), Set.of(), false);

  /** Promises and JSON ask any object for these. */
  private static final Set<String> PROBED = Set.of("then", "toJSON", "class");

  static Refused of(Class<?> type, boolean statics, Map<String, ForeignMember> granted) {
    Set<String> properties = new HashSet<>();
    Set<String> methods = new HashSet<>();
    for (ForeignMember member : JavaMembers.all(type, statics)) {
      if (!granted.containsKey(member.name()) && !PROBED.contains(member.name())) {
        (member.isMethod(false) ? methods : properties).add(member.name());
      }
    }
    boolean opaque =
        !properties.isEmpty()
            && type.getClassLoader() != null
            && !statics
            && granted.values().stream().noneMatch(ForeignMember::enumerable);
    return new Refused(type.getName(), properties, methods, opaque);
  }

  /** A method that is only read stays undefined, so that a script can test for it. */
  @TruffleBoundary
  public boolean covers(Object key, boolean forCall) {
    return key instanceof TruffleString
        && (properties.contains(key.toString()) || (forCall && methods.contains(key.toString())));
  }

  /** The verb and its object complete "Cannot ...". */
  JsException error(String verb, Object what) {
    return Errors.typeError(
        "Cannot %s %s of %s: it was not granted. Pass the class to ScriptBuilder.dataClasses or ScriptBuilder.allow",
        verb, what, className);
  }
}
