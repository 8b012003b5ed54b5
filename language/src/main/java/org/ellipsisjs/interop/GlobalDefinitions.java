package org.ellipsisjs.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Map;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Undefined;
import org.jspecify.annotations.Nullable;

/** Executing it defines globals, with a copy of any that is data. */
@ExportLibrary(InteropLibrary.class)
public final class GlobalDefinitions implements TruffleObject {
  private final Map<String, @Nullable Object> globals;

  public GlobalDefinitions(Map<String, @Nullable Object> globals) {
    this.globals = globals;
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  /** Gives undefined, or what was wrong with a value. */
  @ExportMessage
  @TruffleBoundary
  Object execute(Object[] arguments) {
    JsObject global = Realm.current().globalObject();
    try {
      globals.forEach((name, value) -> global.setOrThrow(Keys.of(name), JavaData.copy(value)));
    } catch (IllegalArgumentException unfit) {
      return Agent.current().env().asGuestValue(unfit);
    }
    return Undefined.INSTANCE;
  }
}
