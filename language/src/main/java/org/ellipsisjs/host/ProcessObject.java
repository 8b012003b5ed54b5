package org.ellipsisjs.host;

import static org.ellipsisjs.runtime.builtin.Builtin.Kind.VALUE;
import static org.ellipsisjs.runtime.object.Attributes.ALL;
import static org.ellipsisjs.runtime.realm.Intrinsic.PROCESS;

import com.oracle.truffle.api.strings.TruffleString;
import org.ellipsisjs.runtime.binary.BufferView;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.JsArray;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.runtime.value.Undefined;

/** The part of https://nodejs.org/api/process.html that a command-line script needs. */
final class ProcessObject {
  private static final TruffleString EXIT_CODE = Strings.of("exitCode");

  private ProcessObject() {}

  @Builtin(owner = PROCESS, name = "argv", kind = VALUE, attributes = ALL)
  static Object argv() {
    JsArray argv = JsArray.of(Strings.of("ellipsis"));
    for (String argument : Agent.current().env().getApplicationArguments()) {
      argv.append(Strings.of(argument));
    }
    return argv;
  }

  /** The launcher reads it when the program ends by itself. */
  @Builtin(owner = PROCESS, name = "exitCode", kind = VALUE, attributes = ALL)
  static Object exitCode() {
    return Undefined.INSTANCE;
  }

  /** Ends the context, not the JVM. No {@code finally} block runs. */
  @Builtin(owner = PROCESS, name = "exit", length = 1, attributes = ALL)
  static void exit(Object receiver, Object code) {
    Object given =
        code == Undefined.INSTANCE ? Realm.current().intrinsic(PROCESS).get(EXIT_CODE) : code;
    double status = Null.isNullish(given) ? 0 : Conversions.toNumber(given);
    if (status != (int) status) {
      throw Errors.typeError(
          "The \"code\" argument must be an integer. Received %s", Errors.quote(given));
    }
    Agent.current().env().getContext().closeExited(null, (int) status);
  }

  @Builtin(owner = PROCESS, name = "stdout", kind = VALUE, attributes = ALL)
  static Object stdout() {
    return writable(StandardStream.OUT);
  }

  @Builtin(owner = PROCESS, name = "stderr", kind = VALUE, attributes = ALL)
  static Object stderr() {
    return writable(StandardStream.ERR);
  }

  @Builtin(owner = PROCESS, name = "@@toStringTag", kind = VALUE)
  static String toStringTag() {
    return "process";
  }

  private static JsObject writable(StandardStream stream) {
    JsObject object = PlainObject.create();
    object.define(
        Keys.of("write"), NativeClosure.create("write", 3, call -> write(stream, call)), ALL);
    return object;
  }

  private static boolean write(StandardStream stream, Arguments call) {
    Object chunk = call.get(0);
    if (chunk instanceof TruffleString text) {
      stream.write(Strings.toJava(text));
    } else if (chunk instanceof BufferView view) {
      stream.write(view.copyBytes());
    } else {
      throw Errors.typeError(
          "The \"chunk\" argument must be a string, a typed array or a DataView. Received %s",
          chunk);
    }
    Object callback = Calls.isCallable(call.get(1)) ? call.get(1) : call.get(2);
    if (Calls.isCallable(callback)) {
      Microtasks.enqueue(Undefined.INSTANCE, callback);
    }
    return true;
  }
}
