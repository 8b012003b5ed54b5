package org.ellipsisjs.test262host;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.binary.SharedBlock;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.JsBigInt;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The methods of {@code $262.agent}. */
final class AgentMethods {
  private AgentMethods() {}

  static void defineOn(JsObject object) {
    action(object, "start", 1, call -> cluster().start(Conversions.toJavaString(call.get(0))));
    action(object, "broadcast", 2, call -> broadcast(call.get(0), call.get(1)));
    action(object, "receiveBroadcast", 1, call -> receive(Calls.requireCallable(call.get(0))));
    action(object, "report", 1, call -> cluster().report(Conversions.toJavaString(call.get(0))));
    action(object, "sleep", 1, call -> sleep(Conversions.toNumber(call.get(0))));
    // An agent's thread ends by itself, once its script and its jobs have run.
    action(object, "leaving", 0, call -> {});
    Test262Host.defineMethod(object, "getReport", 0, call -> nextReport());
    Test262Host.defineMethod(object, "monotonicNow", 0, call -> System.nanoTime() / 1e6);
  }

  private static void action(JsObject object, String name, int length, Consumer<Arguments> body) {
    Test262Host.defineMethod(
        object,
        name,
        length,
        call -> {
          body.accept(call);
          return Undefined.INSTANCE;
        });
  }

  private static AgentCluster cluster() {
    return AgentCluster.current();
  }

  private static void broadcast(Object value, Object number) {
    SharedBlock block = value instanceof JsArrayBuffer buffer ? buffer.block() : null;
    if (block == null) {
      throw Errors.typeError("%s is not a SharedArrayBuffer", value);
    }
    cluster().broadcast(block, number instanceof JsBigInt ? number : Conversions.toInt32(number));
  }

  private static void receive(JsObject callback) {
    AgentCluster.Broadcast broadcast = cluster().receive();
    JsObject prototype = Realm.current().intrinsic(Intrinsic.SHARED_ARRAY_BUFFER_PROTOTYPE);
    Calls.call(
        callback,
        Undefined.INSTANCE,
        new JsArrayBuffer(prototype, broadcast.block()),
        broadcast.number());
  }

  private static Object nextReport() {
    String report = cluster().nextReport();
    return report == null ? Null.INSTANCE : Strings.of(report);
  }

  private static void sleep(double milliseconds) {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos((long) Math.ceil(milliseconds));
    TruffleSafepoint.setBlockedThreadInterruptible(
        null, until -> TimeUnit.NANOSECONDS.sleep(until - System.nanoTime()), end);
  }
}
