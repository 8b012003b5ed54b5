package org.ellipsisjs.node.vm;

import com.oracle.truffle.api.source.Source;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.Services;
import org.ellipsisjs.runtime.value.Undefined;
import org.ellipsisjs.spi.BindingCall;
import org.ellipsisjs.spi.HostBinding;
import org.ellipsisjs.spi.HostValues;

/** {@code binding:vm} */
public final class VmBinding {
  private VmBinding() {}

  public static void install(HostBinding binding) {
    Agent agent = Agent.current();
    Services services = agent.shared().services();
    binding.function("createRealm", call -> HostValues.opaque(createRealm(call)));
    binding.function(
        "compileScript", call -> HostValues.opaque(services.compileScript(source(call))));
    binding.function("runScript", call -> inRealm(call, 1, () -> runWithin(call)));
    binding.function(
        "compileFunction",
        call -> inRealm(call, 3, () -> services.compileFunction(source(call), call.strings(2))));
  }

  private static Source source(BindingCall call) {
    return Source.newBuilder("ellipsis", call.string(0), call.string(1)).cached(false).build();
  }

  private static Realm createRealm(BindingCall call) {
    Realm realm = Agent.current().createRealm(call.has(0) ? call.object(0) : null);
    realm.isBare = true;
    realm.refusesEval = call.flag(1);
    return realm;
  }

  private static Object runWithin(BindingCall call) {
    FunctionCode script = call.opaque(0, FunctionCode.class);
    Supplier<Object> work =
        call.flag(4)
            ? () -> Agent.current().jobs().runWithOwnJobs(() -> run(script))
            : () -> run(script);
    Supplier<Object> timed =
        call.has(2) ? () -> ScriptStop.afterTime((long) call.number(2), work) : work;
    return call.flag(3) ? ScriptStop.onInterrupt(timed) : timed.get();
  }

  private static Object run(FunctionCode script) {
    return Calls.call(Realm.current().createFunction(script), Undefined.INSTANCE);
  }

  private static Object inRealm(BindingCall call, int index, Supplier<Object> action) {
    Agent agent = Agent.current();
    Realm previous =
        agent.enter(call.has(index) ? call.opaque(index, Realm.class) : Realm.current());
    try {
      return action.get();
    } finally {
      agent.enter(previous);
    }
  }
}
