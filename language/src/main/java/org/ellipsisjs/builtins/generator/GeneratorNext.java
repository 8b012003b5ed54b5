package org.ellipsisjs.builtins.generator;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.nodes.call.TargetCallNode;
import org.ellipsisjs.nodes.iteration.IteratorResultNode;
import org.ellipsisjs.runtime.builtin.Builtin;
import org.ellipsisjs.runtime.coroutine.Coroutine;
import org.ellipsisjs.runtime.coroutine.JsGenerator;
import org.ellipsisjs.runtime.realm.Intrinsic;

/** https://tc39.es/ecma262/#sec-generator.prototype.next, calling the body from the site. */
@Builtin(owner = Intrinsic.GENERATOR_PROTOTYPE, name = "next", length = 1)
abstract class GeneratorNext extends JsNode {
  abstract Object execute(Object receiver, Object sent);

  @Specialization(
      guards = {"fastPaths()", "generator.isSuspended()", "generator.coroutine().body() == body"},
      limit = "CALLEES")
  static Object knownBody(
      JsGenerator generator,
      Object sent,
      @Cached("generator.coroutine().body()") CallTarget body,
      @Cached("create(body)") TargetCallNode call,
      @Cached IteratorResultNode result) {
    Coroutine coroutine = generator.coroutine();
    Object value;
    try {
      value = call.call(coroutine.prepare(Coroutine.Resumption.NEXT, sent));
    } catch (StackOverflowError overflow) {
      // The stack may have run out before the body was entered.
      CompilerDirectives.transferToInterpreter();
      coroutine.finish();
      throw overflow;
    }
    return coroutine.state() == Coroutine.State.DELEGATE
        ? value
        : result.of(value, coroutine.state() == Coroutine.State.DONE);
  }

  @Specialization
  static Object any(Object receiver, Object sent) {
    return GeneratorPrototype.generator(receiver, "next").resume(Coroutine.Resumption.NEXT, sent);
  }
}
