package org.ellipsisjs.nodes.property;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.ellipsisjs.nodes.JsNode;
import org.ellipsisjs.runtime.object.JsObject;
import org.jspecify.annotations.Nullable;

/** The one class of object that a site has met, which compiled code tests with a single compare. */
abstract class ReceiverProfile extends JsNode {
  @CompilationFinal private @Nullable Class<? extends JsObject> exact;
  @CompilationFinal private boolean mixed;

  /** For each miss of the site's cache. */
  final void noteReceiver(Object base) {
    mixed |= !(base instanceof JsObject) || (exact != null && exact != base.getClass());
    exact = !mixed && base instanceof JsObject object ? object.getClass() : null;
  }

  /** The same value, of which the compiler may then know the class. */
  final Object profile(Object base) {
    Class<? extends JsObject> expected = exact;
    if (expected == null) {
      return base;
    }
    if (CompilerDirectives.isExact(base, expected)) {
      return CompilerDirectives.inCompiledCode()
          ? CompilerDirectives.castExact(base, expected)
          : base;
    }
    // Compiled code goes back to before this test, so the interpreter has to make it too.
    CompilerDirectives.transferToInterpreterAndInvalidate();
    mixed = true;
    exact = null;
    return base;
  }
}
