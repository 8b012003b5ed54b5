package org.ellipsisjs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;

/** Scripts, bindings, errors and jobs through the polyglot API. */
class EmbeddingTest extends Embedded {
  @Test
  void evalRunsAGlobalScript() {
    eval("var a = 1; let b = 2; function c() { return 3; }");
    assertEquals(6, eval("globalThis.a + b + this.c()").asInt());
    assertFalse(eval("'b' in globalThis").asBoolean());
  }

  @Test
  void bindingsHoldBothKindsOfGlobal() {
    eval("var a = 1; let b = 2; const c = 3; const sum = () => a + b + c + d;");
    Value bindings = context.getBindings(LANGUAGE);
    assertEquals(Set.of("a", "b", "c", "sum"), bindings.getMemberKeys());
    bindings.putMember("b", 20);
    bindings.putMember("d", 400);
    assertEquals(424, bindings.invokeMember("sum").asInt());
    assertTrue(bindings.removeMember("d"));
    assertNull(bindings.getMember("d"));
    assertThrows(RuntimeException.class, () -> bindings.putMember("c", 0));
    assertEquals(3, bindings.getMember("c").asInt());
  }

  @Test
  void bindingsHideADeclarationThatNeverRan() {
    failure("throw 1; let late;");
    assertFalse(context.getBindings(LANGUAGE).hasMember("late"));
  }

  @Test
  void anErrorCarriesItsMessagePlaceAndObject() {
    PolyglotException error = failure("\nthrow Object.assign(new TypeError('no'), { code: 7 });");
    assertEquals("TypeError: no", error.getMessage());
    assertEquals(2, error.getSourceLocation().getStartLine());
    assertEquals(7, error.getGuestObject().getMember("code").asInt());
    assertTrue(eval("TypeError").isMetaInstance(error.getGuestObject()));
    assertFalse(error.isSyntaxError());
  }

  @Test
  void anyValueCanBeThrown() {
    assertEquals("text", failure("throw 'text'").getGuestObject().asString());
    assertEquals(1, failure("throw { a: 1 }").getGuestObject().getMember("a").asInt());
    assertEquals("null", failure("throw null").getMessage());
  }

  @Test
  void onlyAFailureToParseIsASyntaxError() {
    PolyglotException error = failure("1;\nlet let;");
    assertTrue(error.isSyntaxError());
    assertEquals(2, error.getSourceLocation().getStartLine());
    assertFalse(failure("throw new SyntaxError('by hand')").isSyntaxError());
  }

  @Test
  void endlessRecursionIsARangeError() {
    Value recurse = eval("(function recurse() { recurse(); })");
    assertEquals(
        "RangeError: Maximum call stack size exceeded",
        assertThrows(PolyglotException.class, recurse::execute).getMessage());
  }

  @Test
  void jobsRunWhenTheOutermostCallEnds() {
    Value inner = eval("() => queueMicrotask(() => console.log('job'))");
    ProxyExecutable reenter = arguments -> inner.execute();
    eval("(reenter) => { reenter(); console.log('outer'); }").execute(reenter);
    assertEquals("outer\njob\n", out());
  }

  @Test
  void anUnhandledRejectionIsThrownOnce() {
    assertEquals("Error: lost", failure("Promise.reject(new Error('lost'))").getMessage());
    assertEquals(1, eval("1").asInt());
  }

  @Test
  void exitEndsOnlyTheContext() {
    PolyglotException exit = failure("try { process.exit(3); } finally { console.log('no'); }");
    assertEquals(3, exit.getExitStatus());
    assertEquals("", out());
  }

  @Test
  void diagnosticsGoToStandardError() {
    eval("console.warn('w'); console.error('e'); console.assert(false, 'n = %d', 1);");
    eval("(function traced() { console.trace('here'); })()");
    assertTrue(
        err().startsWith("w\ne\nAssertion failed: n = 1\nTrace: here\n    at traced ("), err());
    assertEquals("", out());
  }

  @Test
  void timersPrintTheirLabelAndDuration() {
    eval(
        "console.time('t'); console.timeLog('t', [1]); console.timeEnd('t'); console.timeEnd('t')");
    assertTrue(out().matches("t: [0-9.]+m?s \\[ 1 ]\nt: [0-9.]+m?s\n"), out());
    assertEquals("Warning: No such label 't' for console.timeEnd()\n", err());
  }

  @Test
  void contextsOnOneEngineShareCodeButNotPatches() {
    Source source = Source.create(LANGUAGE, "var list = []; list.push(...[1, 2]); list.join()");
    try (Engine engine = Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
        Context patched = Context.newBuilder().engine(engine).build();
        Context plain = Context.newBuilder().engine(engine).build()) {
      assertEquals("1,2", patched.eval(source).asString());
      patched.eval(LANGUAGE, "Array.prototype[Symbol.iterator] = function* () { yield 'x'; };");
      assertEquals("x", patched.eval(source).asString());
      assertEquals("1,2", plain.eval(source).asString());
      assertEquals("x", patched.eval(source).asString());
    }
  }
}
