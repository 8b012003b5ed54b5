package org.ellipsisjs.runtime.realm;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Objects;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.builtin.BuiltinCode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FrameLayout;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.object.Accessor;
import org.ellipsisjs.runtime.object.CellObject;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The language's methods, getters and globals as they were before a program could replace them. The
 * host's library shares its realm with the program, and has to go on working whatever that does.
 */
public final class StandardMembers {
  /** What an intrinsic was born with under one key. */
  public record Original(JsFunction function, boolean isGetter) {
    public Object get(Object receiver) {
      return isGetter ? Calls.call(function, receiver) : function;
    }
  }

  private StandardMembers() {}

  /** Whether a property's value, or its getter, is a function with this code. */
  public static boolean isOf(@Nullable Object stored, FunctionCode code) {
    return (stored instanceof Accessor pair ? pair.getter() : stored) instanceof JsFunction function
        && function.code() == code;
  }

  /** Null unless a search for the key would end at a standard method or getter of this realm. */
  @TruffleBoundary
  public static @Nullable Original find(JsObject start, Object key) {
    Realm realm = Realm.current();
    for (JsObject holder = start; holder != null; holder = holder.prototype()) {
      Intrinsic which = holder instanceof PlainObject ? null : realm.identify(holder);
      // What a program puts in the console is meant for the host too.
      if (which != null && which != Intrinsic.CONSOLE && which != Intrinsic.GLOBAL) {
        for (BuiltinCode member : realm.agent().shared().membersOf(which)) {
          if (Keys.equal(member.key(), key) && !member.definition().name().isEmpty()) {
            Original original = originalOf(realm, holder, member);
            if (original != null) {
              return original;
            }
          }
        }
      }
      // To ask a proxy would run its trap.
      if (holder.kind() == ObjectKind.EXOTIC
          || holder.kind() == ObjectKind.GLOBAL
          || holder.getOwnProperty(key) != null) {
        return null;
      }
    }
    return null;
  }

  private static @Nullable Original originalOf(Realm realm, JsObject owner, BuiltinCode member) {
    Builtin.Kind kind = member.definition().kind();
    // The name of an error is a value that is found through properties of the program.
    if (kind == Builtin.Kind.SETTER || Keys.equal(member.key(), Keys.NAME)) {
      return null;
    }
    Object value =
        realm.state(
            member,
            Object.class,
            () -> {
              JsFunction function = realm.createFunction(member);
              return kind == Builtin.Kind.VALUE
                  ? member.createBody().call(FrameLayout.call(function, owner))
                  : function;
            });
    return value instanceof JsFunction function && function.code() instanceof BuiltinCode
        ? new Original(function, kind == Builtin.Kind.GETTER)
        : null;
  }

  /** The constructor or namespace that a standard global names, if it is one. */
  public static @Nullable Intrinsic globalNamed(String name) {
    for (Intrinsic global : Intrinsic.values()) {
      if (global.isGlobal() && global != Intrinsic.CONSOLE && global.functionName().equals(name)) {
        return global;
      }
    }
    return null;
  }

  /** Whether it names one of the language's other globals, such as {@code parseInt}. */
  public static boolean isGlobalValue(SharedState shared, TruffleString name) {
    return shared.membersOf(Intrinsic.GLOBAL).stream()
        .anyMatch(member -> Keys.equal(member.key(), name));
  }

  public static Object globalValue(TruffleString name) {
    Realm realm = Realm.current();
    CellObject.Preset preset =
        Objects.requireNonNull(realm.agent().shared().globalPresets().get(name));
    return realm.state(preset, Object.class, () -> preset.create().apply(realm));
  }
}
