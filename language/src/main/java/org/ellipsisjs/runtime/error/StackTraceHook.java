package org.ellipsisjs.runtime.error;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Operations;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.jspecify.annotations.Nullable;

/** Lets {@code Error.prepareStackTrace} decide the value of {@code stack}. */
public final class StackTraceHook {
  private static final TruffleString PREPARE_STACK_TRACE = Keys.name("prepareStackTrace");

  /** Errors that the hook itself creates get the ordinary text. */
  private boolean running;

  private StackTraceHook() {}

  /** What the hook returns, or null if there is none to call. */
  @TruffleBoundary
  public static @Nullable Object prepare(JsObject holder, CapturedStack stack) {
    JsObject constructor = Realm.current().intrinsic(Intrinsic.ERROR);
    Object function = Operations.getWithoutEffects(constructor, PREPARE_STACK_TRACE);
    if (!Calls.isCallable(function) || !stack.isEnabled()) {
      return null;
    }
    StackTraceHook hook = Agent.current().state(StackTraceHook.class, StackTraceHook::new);
    if (hook.running) {
      return null;
    }
    hook.running = true;
    try {
      JsArray sites = JsArray.of();
      stack.calls().forEach(site -> sites.append(new JsCallSite(site)));
      return Calls.call(function, constructor, holder, sites);
    } finally {
      hook.running = false;
    }
  }
}
