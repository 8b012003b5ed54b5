package org.ellipsisjs.test262host;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.ellipsisjs.host.module.NodeModuleLoader;
import org.ellipsisjs.host.process.StandardStream;
import org.ellipsisjs.runtime.binary.JsArrayBuffer;
import org.ellipsisjs.runtime.call.Arguments;
import org.ellipsisjs.runtime.call.NativeClosure;
import org.ellipsisjs.runtime.error.Errors;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.HtmlDda;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.ObjectKind;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.operation.Conversions;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.Intrinsic;
import org.ellipsisjs.runtime.realm.Realm;
import org.ellipsisjs.runtime.realm.Services;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Null;
import org.ellipsisjs.runtime.value.Undefined;

/** The globals {@code print} and {@code $262}. */
public final class Test262Host {
  private Test262Host() {}

  @TruffleBoundary
  public static void install(Realm realm) {
    // Many tests reject a promise and never look at it again.
    realm.agent().tasks().ignoreUnhandledRejections();
    NodeModuleLoader.importOnlyEsModules(realm.agent());
    Realm previous = realm.agent().enter(realm);
    try {
      JsObject global = realm.globalObject();
      defineMethod(global, "print", 1, Test262Host::print);
      define(global, "$262", createHostObject(realm));
    } finally {
      realm.agent().enter(previous);
    }
  }

  private static JsObject createHostObject(Realm realm) {
    JsObject host = PlainObject.create();
    define(host, "global", realm.globalObject());
    define(host, "IsHTMLDDA", new HtmlDda(realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE)));
    defineMethod(host, "createRealm", 0, call -> createRealm());
    defineMethod(host, "evalScript", 1, call -> evalScript(call.get(0)));
    defineMethod(host, "detachArrayBuffer", 1, call -> detach(call.get(0)));
    defineMethod(host, "gc", 0, call -> collectGarbage());
    JsObject agent = new JsObject(ObjectKind.ORDINARY, realm.intrinsic(Intrinsic.OBJECT_PROTOTYPE));
    agent.defer(() -> AgentMethods.defineOn(agent));
    define(host, "agent", agent);
    return host;
  }

  static void defineMethod(JsObject object, String name, int length, NativeClosure.Body body) {
    define(object, name, NativeClosure.create(name, length, body));
  }

  private static void define(JsObject object, String name, Object value) {
    object.define(Keys.of(name), value, Attributes.NOT_ENUMERABLE);
  }

  private static Object print(Arguments call) {
    StandardStream.OUT.write(Conversions.toJavaString(call.get(0)) + "\n");
    return Undefined.INSTANCE;
  }

  private static Object createRealm() {
    Realm realm = Agent.current().createRealm();
    install(realm);
    return realm.globalObject().get(Keys.of("$262"));
  }

  /** Calling the method has entered the realm that it belongs to. */
  static Object evalScript(Object text) {
    Services services = Agent.current().shared().services();
    return services.evaluateScript(Conversions.toJavaString(text), "evalScript");
  }

  private static Object detach(Object value) {
    if (!(value instanceof JsArrayBuffer buffer) || buffer.isShared()) {
      throw Errors.typeError("%s is not an ArrayBuffer", value);
    }
    buffer.detach();
    return Null.INSTANCE;
  }

  private static Object collectGarbage() {
    System.gc();
    return Undefined.INSTANCE;
  }
}
