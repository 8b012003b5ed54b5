package org.ellipsisjs.engine;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Supplier;
import org.ellipsisjs.runtime.call.Calls;
import org.ellipsisjs.runtime.call.Environment;
import org.ellipsisjs.runtime.call.FunctionCode;
import org.ellipsisjs.runtime.call.JsFunction;
import org.ellipsisjs.runtime.module.ModuleCode;
import org.ellipsisjs.runtime.module.Modules;
import org.ellipsisjs.runtime.object.Attributes;
import org.ellipsisjs.runtime.object.JsObject;
import org.ellipsisjs.runtime.object.PlainObject;
import org.ellipsisjs.runtime.realm.Agent;
import org.ellipsisjs.runtime.realm.SharedState;
import org.ellipsisjs.runtime.value.Keys;
import org.ellipsisjs.runtime.value.Strings;
import org.ellipsisjs.syntax.Parser;
import org.ellipsisjs.translate.TranslationUnit;

/** Runs a source that the embedder evaluates: a script, a CommonJS file or a module. */
final class EntryRoot extends RootNode {
  private static final List<String> COMMON_JS_PARAMETERS =
      List.of("exports", "module", "__filename", "__dirname");

  private final Supplier<Object> program;

  EntryRoot(EllipsisLanguage language, Source source) {
    super(language);
    SharedState shared = language.shared();
    if (EllipsisLanguage.MODULE.equals(source.getMimeType())) {
      ModuleCode code = shared.services().compileModule(source);
      program = () -> Modules.evaluateEntry(code);
    } else if (EllipsisLanguage.COMMON_JS.equals(source.getMimeType())) {
      TranslationUnit unit =
          TranslationUnit.parse(
              shared,
              source,
              source,
              (text, validator) -> Parser.parseFunctionBody(text, COMMON_JS_PARAMETERS, validator));
      program = () -> runCommonJs(unit.asFunction(""), source);
    } else {
      FunctionCode code =
          TranslationUnit.parse(shared, source, source, Parser::parseScript).asScript();
      program = () -> TranslationUnit.run(code, Environment.NONE);
    }
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run();
  }

  @TruffleBoundary
  private Object run() {
    return Agent.get(this).runFromHost(program);
  }

  /** The result is the file's exports. */
  private static Object runCommonJs(JsFunction wrapper, Source source) {
    String file = source.getPath() == null ? source.getName() : source.getPath();
    int lastSeparator =
        Math.max(file.lastIndexOf('/'), file.lastIndexOf(java.io.File.separatorChar));
    String folder = lastSeparator < 0 ? "." : file.substring(0, Math.max(lastSeparator, 1));
    JsObject exports = PlainObject.create();
    JsObject module = PlainObject.create();
    module.define(Keys.of("exports"), exports, Attributes.ALL);
    Calls.call(wrapper, exports, exports, module, Strings.of(file), Strings.of(folder));
    return module.get(Keys.of("exports"));
  }

  @Override
  public boolean isInternal() {
    return true;
  }
}
