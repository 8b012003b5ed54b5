package org.ellipsisjs.engine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import org.ellipsisjs.nodes.SourceNode;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.export.Border;
import org.ellipsisjs.runtime.export.VariablesScope;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.translate.TranslationUnit;
import org.jspecify.annotations.Nullable;

/** Evaluates a debugger's text as strict code that can read a paused frame's variables. */
final class FrameEvaluation extends ExecutableNode {
  private static final String EVALUATOR =
      "(function (scope$, text$) { with (scope$) return eval(\"'use strict'; undefined; \" + text$); })";

  private final @Nullable SourceNode location;
  private final String text;

  FrameEvaluation(EllipsisLanguage language, @Nullable Node location, String text) {
    super(language);
    this.location = SourceNode.withViewAround(location);
    this.text = text;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return evaluate(frame.materialize());
  }

  @TruffleBoundary
  private Object evaluate(MaterializedFrame frame) {
    JsObject scope =
        location == null ? new PlainObject(null) : location.variablesIn(frame).toObject();
    Source source =
        Source.newBuilder(EllipsisLanguage.ID, EVALUATOR, "debugger").internal(true).build();
    Object evaluator =
        TranslationUnit.run(
            SharedState.get(this).services().compileScript(source), Environment.NONE);
    Object receiver = scope.get(Keys.of(VariablesScope.RECEIVER));
    return Border.outward(Calls.call(evaluator, receiver, new Object[] {scope, Strings.of(text)}));
  }
}
